package kindred.files;

import java.nio.file.Path;
import java.util.Locale;

/** A kind of file. */
public enum Format {
    CSV,
    TSV,
    XLSX,
    JSON_LINES;

    /** The format to write under a name. Reading goes by content instead. */
    public static Format of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "tsv", "tab" -> TSV;
            case "xlsx" -> XLSX;
            case "jsonl", "ndjson" -> JSON_LINES;
            case "xls", "ods", "json", "parquet", "gz", "zip" ->
                throw Faults.option("Cannot write " + file + ": end the name in .csv, .tsv, .xlsx or .jsonl");
            default -> CSV;
        };
    }
}
