package kindred.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the table lies among a file's rows, and what its columns are called. */
final class Layout {
    private static final int ROWS_JUDGED = 200;
    private static final long CHARACTERS_JUDGED = 4_000_000;

    private final Row header;
    private final int first;
    private final int end;
    private final boolean spaced;
    private final List<String> columns = new ArrayList<>();

    /** In text, a cell beyond the header's last is a fault, mostly a separator that was not quoted. A sheet has none such. */
    Layout(RowSource source, @Nullable Integer headerLine, boolean text, List<String> notes) throws IOException {
        List<Row> rows = sample(source, Objects.requireNonNullElse(headerLine, 0));
        if (headerLine != null
                && headerLine > 0
                && (rows.isEmpty() || rows.get(0).line() != headerLine)) {
            throw Faults.option(Faults.named("headerLine") + ": no row with values starts on line " + headerLine);
        }
        if (rows.isEmpty()) {
            throw RowFile.empty();
        }
        int place = headerLine == null ? HeaderSearch.in(rows) : 0;
        boolean headless = headerLine != null && headerLine == 0;
        header = headless ? new Row(0, new String[0]) : rows.get(place);
        if (place > 0) {
            notes.add("Line " + header.line() + " was taken as the header, and what is above it skipped; "
                    + Faults.named("headerLine") + " names another");
        }
        List<Row> table = rows.subList(place, rows.size());
        int reach = table.stream().mapToInt(Row::reach).max().orElseThrow();
        end = text && !headless ? Math.min(reach, header.cells().length) : reach;
        first = IntStream.range(0, end)
                .filter(column -> table.stream().anyMatch(row -> row.has(column)))
                .findFirst()
                .orElseThrow();
        spaced = text
                && header.reach() > 1
                && IntStream.range(1, header.reach())
                        .allMatch(column -> header.cell(column).startsWith(" "));
        for (int column = first; column < end; column++) {
            String name = Cells.clean(header.cell(column)).replaceAll("\\s+", " ");
            columns.add(Columns.unique(columns, name.isEmpty() ? "column_" + (column + 1) : name));
        }
    }

    List<String> columns() {
        return List.copyOf(columns);
    }

    /** The row with one cell per column; null for one that is not part of the table. */
    @Nullable
    Row shape(Row row) {
        if (row.line() <= header.line() || isFiller(row) || repeatsHeader(row)) {
            return null;
        }
        int reach = row.reach();
        if (reach > end || (first > 0 && IntStream.range(0, first).anyMatch(row::has))) {
            String fault = reach > end
                    ? "has " + (reach - first) + " cells, but the header has " + columns.size()
                            + "; a cell with the separator in it must be quoted"
                    : "has a value to the left of the first column";
            return new Row(
                    row.line(),
                    Arrays.copyOfRange(row.cells(), reach > end ? first : 0, Math.min(reach, row.cells().length)),
                    fault,
                    null);
        }
        if (first == 0 && row.cells().length == end && !spaced) {
            return row;
        }
        String[] cells = new String[end - first];
        Arrays.setAll(cells, i -> spaced ? row.cell(first + i).stripLeading() : row.cell(first + i));
        return new Row(row.line(), cells);
    }

    /** As in files that were joined end to end. With one column it may as well be a value. */
    private boolean repeatsHeader(Row row) {
        return columns.size() > 1
                && header.line() > 0
                && row.cell(end - 1).equals(header.cell(end - 1))
                && IntStream.range(first, end)
                        .allMatch(i -> Cells.clean(row.cell(i)).equals(Cells.clean(header.cell(i))));
    }

    private static boolean isFiller(Row row) {
        int reach = row.reach();
        return reach == 0 || (reach == 1 && row.cell(0).startsWith(RowFile.FENCE));
    }

    private static List<Row> sample(RowSource source, int fromLine) throws IOException {
        List<Row> rows = new ArrayList<>();
        long[] characters = {0};
        source.read(row -> {
            if (row.line() >= fromLine && !isFiller(row)) {
                rows.add(row);
                characters[0] += Stream.of(row.cells()).mapToInt(String::length).sum();
            }
            return rows.size() < ROWS_JUDGED && characters[0] < CHARACTERS_JUDGED;
        });
        return rows;
    }
}
