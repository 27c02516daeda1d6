package kindred.pipeline.task;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import kindred.files.SpreadsheetText;

/** Writes CSV rows that are safe to open in a spreadsheet: a cell that begins like a formula gets a leading apostrophe. */
public final class CsvRows {
    private CsvRows() {}

    /** UTF-8, with its line ending. */
    public static byte[] row(List<String> cells) {
        StringWriter text = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder().bufferSize(0).build(text)) {
            writer.writeRecord(cells.stream().map(SpreadsheetText::guarded).toList());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return text.toString().getBytes(UTF_8);
    }
}
