package kindred.files;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Predicate;
import kindred.model.error.Refusal;

/** The rows of CSV, whatever separates its cells. */
record DelimitedRows(Content content, Encoding encoding, Dialect dialect) implements RowSource {
    @Override
    public void read(Predicate<Row> sink) throws IOException {
        Handler handler = new Handler();
        try (CsvReader<Row> rows = dialect.reader().build(handler, encoding.open(content))) {
            for (Row row : rows) {
                if (!(dialect.declared() && row.line() == 1) && !sink.test(row)) {
                    return;
                }
            }
        } catch (CsvParseException quotesTheText) {
            if (quotesTheText.getCause() instanceof Refusal refusal) {
                throw refusal;
            }
            throw Faults.file("Line " + handler.line + ", cell " + (handler.count + 1)
                    + ": a quote is not closed, text follows a closing quote, or the cell is too long."
                    + " A cell with a quote in it must be quoted, and that quote doubled");
        }
    }

    private static final class Handler extends CsvCallbackHandler<Row> {
        private final String[] cells = new String[Row.MOST_COLUMNS];
        private long line = 1;
        private int count;
        private int characters;

        @Override
        protected void beginRecord(long startingLine) {
            line = startingLine;
            count = 0;
            characters = 0;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            characters += length;
            if (characters > Row.MOST_CHARACTERS || (count == cells.length && length > 0)) {
                throw RowFile.tooLarge(line);
            }
            if (count < cells.length) {
                cells[count++] = length == 0 ? "" : new String(buffer, offset, length);
            }
        }

        @Override
        protected Row buildRecord() {
            return new Row(line, Arrays.copyOf(cells, count));
        }

        @Override
        protected RecordType getRecordType() {
            return count == 0 ? RecordType.EMPTY : RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return count;
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            throw new IllegalStateException("Comments are switched off");
        }

        @Override
        protected void setEmpty() {
            count = 0;
        }
    }
}
