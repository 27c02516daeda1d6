package kindred.files;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Writes rows in UTF-8, so that no cell becomes a formula. Closing finishes the file and leaves the stream open. */
public interface RowWriter extends Closeable {
    void write(List<String> cells) throws IOException;

    /** Starts a file with its header. */
    static RowWriter of(Format format, List<String> columns, OutputStream out) throws IOException {
        if (format == Format.JSON_LINES) {
            return new JsonLinesWriter(columns, out);
        }
        RowWriter writer = format == Format.XLSX ? new SheetWriter(out) : new DelimitedWriter(format, out);
        writer.write(columns);
        return writer;
    }

    /** Rows of CSV, for a file that is written piece by piece. */
    static byte[] csv(List<List<String>> rows) {
        return delimited(Format.CSV, rows);
    }

    /** Likewise for CSV or TSV. */
    static byte[] delimited(Format format, List<List<String>> rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (RowWriter writer = new DelimitedWriter(format, bytes)) {
            for (List<String> row : rows) {
                writer.write(row);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}
