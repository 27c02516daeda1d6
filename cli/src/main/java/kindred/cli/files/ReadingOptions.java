package kindred.cli.files;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** Overrules what is detected about a file. */
final class ReadingOptions {
    private final Map<String, String> given = new LinkedHashMap<>();

    @Option(
            names = "--date-order",
            order = 50,
            paramLabel = "ORDER",
            description = "day-first or month-first, for columns whose dates do not tell.")
    void dateOrder(String value) {
        given.put("dateOrder", value);
    }

    @Option(
            names = "--encoding",
            order = 51,
            paramLabel = "NAME",
            description = "Such as windows-1251 (default: detected).")
    void encoding(String value) {
        given.put("encoding", value);
    }

    @Option(
            names = "--separator",
            order = 52,
            paramLabel = "C",
            description = "A character, or tab (default: detected).")
    void separator(String value) {
        given.put("separator", value);
    }

    @Option(
            names = "--header-line",
            order = 53,
            paramLabel = "N",
            description = "The header's line, or 0 for none (default: detected).")
    void headerLine(String value) {
        given.put("headerLine", value);
    }

    @Option(
            names = "--sheet",
            order = 54,
            paramLabel = "NAME",
            description = "The workbook's sheet (default: the first with a table).")
    void sheet(String value) {
        given.put("sheet", value);
    }

    /** Under the names that the REST API gives them. */
    Map<String, String> given() {
        return given;
    }
}
