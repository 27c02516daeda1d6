package kindred.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import kindred.model.error.Refusal;

/** A file read as a table. Its content decides the format, whatever its name. Memory does not grow with its length. */
public final class RowFile {
    /** Joins the items of a JSON array in one cell. */
    public static final String LIST_SEPARATOR = "|";

    static final String FENCE = "```";

    private static final Pattern JSON = Pattern.compile("\\s*+(?:```\\w*+\\s*+)?\\{\\s*+[\"}]");
    private static final Pattern JSON_ARRAY = Pattern.compile("\\s*+\\[\\s*+\\{");
    private static final Pattern OTHER_FORMAT =
            Pattern.compile("(?i)%PDF-|PAR1|SQLite format|\\s*+<(?:\\?xml|!doctype|html)");

    private final List<String> notes = new ArrayList<>();
    private final Format format;
    private final List<String> columns;
    private final Set<String> lists;
    private final RowSource rows;

    private RowFile(Content content, ReadOptions options) throws IOException {
        String magic = new String(content.head(64), ISO_8859_1);
        if (magic.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw Faults.file(
                    "The file is an old Excel workbook (XLS) or one with a password; save it as XLSX or CSV without one");
        }
        if (OTHER_FORMAT.matcher(magic).lookingAt()) {
            throw unknownFormat();
        }
        RowSource source;
        if (magic.startsWith("PK\3\4")) {
            format = Format.XLSX;
            source = SheetRows.of(content, options.sheet(), notes);
        } else {
            Encoding encoding = Encoding.of(content, options.encoding(), notes);
            String start = start(content, encoding);
            if (JSON_ARRAY.matcher(start).lookingAt()) {
                throw Faults.file(
                        "The file is a JSON array; JSON Lines has one object on each line, as jq -c '.[]' writes");
            }
            if (JSON.matcher(start).lookingAt()) {
                JsonRows json = new JsonRows(content, encoding);
                format = Format.JSON_LINES;
                columns = json.columns();
                lists = json.lists();
                rows = json;
                return;
            }
            Dialect dialect = Dialect.of(start, options.separator());
            format = dialect.separator() == '\t' ? Format.TSV : Format.CSV;
            source = new DelimitedRows(content, encoding, dialect);
        }
        Layout layout = new Layout(source, options.headerLine(), format != Format.XLSX, notes);
        columns = layout.columns();
        lists = Set.of();
        rows = sink -> source.read(row -> {
            Row shaped = layout.shape(row);
            return shaped == null || sink.test(shaped);
        });
    }

    /** The file must stay in place, since it is read again for every walk through its rows. */
    public static RowFile open(Path file, ReadOptions options) {
        try {
            return new RowFile(new Content(file), options);
        } catch (ZipException | EOFException broken) {
            throw Faults.file("The file is gzipped, but damaged or cut off");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public Format format() {
        return format;
    }

    /** Distinct and trimmed. */
    public List<String> columns() {
        return columns;
    }

    /** The columns that hold JSON arrays. */
    public Set<String> lists() {
        return lists;
    }

    /** The choices that were made for the user, each with the option that overrules it. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** A sound row has one cell per column. Refuses the file where it cannot tell the start of the next row. */
    public void forEach(Consumer<Row> sink) {
        try {
            rows.read(row -> {
                sink.accept(row);
                return true;
            });
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** As {@link #forEach}, but refuses the file at its first malformed row. */
    public void forEachSound(Consumer<Row> sink) {
        forEach(row -> {
            if (row.fault() != null) {
                throw Faults.file("Line " + row.line() + " " + row.fault());
            }
            sink.accept(row);
        });
    }

    static Refusal empty() {
        return Faults.file("The file is empty");
    }

    static Refusal unknownFormat() {
        return Faults.file("The file is not CSV, TSV, XLSX or JSON Lines");
    }

    static Refusal tooLarge(long line) {
        return Faults.file("Line " + line + " goes beyond " + Row.MOST_COLUMNS + " columns or " + Row.MOST_CHARACTERS
                + " characters, or opens a quote that is not closed");
    }

    private static String start(Content content, Encoding encoding) throws IOException {
        CharBuffer start = CharBuffer.allocate(1 << 16);
        try (Reader reader = encoding.open(content)) {
            int read;
            do {
                read = reader.read(start);
            } while (read >= 0 && start.hasRemaining());
        }
        return start.flip().toString();
    }
}
