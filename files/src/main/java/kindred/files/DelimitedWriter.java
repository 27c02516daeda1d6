package kindred.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** Writes CSV or TSV. */
final class DelimitedWriter implements RowWriter {
    private final CsvWriter writer;

    DelimitedWriter(Format format, OutputStream out) {
        writer = CsvWriter.builder()
                .fieldSeparator(format == Format.TSV ? '\t' : ',')
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(new QuoteStrategy() {
                    /** A spreadsheet that splits at another separator would start a cell, perhaps a formula, there. */
                    @Override
                    public boolean quoteValue(int line, int field, String value) {
                        return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0 || value.indexOf(',') >= 0;
                    }
                })
                .build(out, UTF_8);
    }

    @Override
    public void write(List<String> cells) {
        String[] guarded = new String[cells.size()];
        Arrays.setAll(guarded, i -> SpreadsheetText.guardedUnlessPhone(cells.get(i)));
        writer.writeRecord(guarded);
    }

    @Override
    public void close() throws IOException {
        writer.flush();
    }
}
