package kindred.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an XLSX workbook. */
record SheetRows(Path path, int sheet) implements RowSource {
    private static final int ROWS_JUDGED = 50;

    /** The sheet of that name or else, of the visible ones, the first with the most of a table: a cover sheet has less. */
    static SheetRows of(Content content, @Nullable String name, List<String> notes) throws IOException {
        List<Sheet> sheets;
        try {
            WorkbookLimits.check(content);
            try (ReadableWorkbook workbook = open(content.path())) {
                sheets = workbook.getSheets().toList();
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException unreadable) {
            throw Faults.file(
                    "The file is a zip archive, but no whole XLSX workbook; unpack it, or save it as XLSX or CSV");
        }
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        if (name != null) {
            int named = Columns.find(names, name);
            if (named < 0) {
                throw Faults.option(Faults.named("sheet") + ": " + Spelling.unknown("sheet", name, names));
            }
            return new SheetRows(content.path(), named);
        }
        List<SheetRows> visible = IntStream.range(0, sheets.size())
                .filter(i -> sheets.get(i).getVisibility() == null
                        || sheets.get(i).getVisibility() == SheetVisibility.VISIBLE)
                .limit(ROWS_JUDGED)
                .mapToObj(i -> new SheetRows(content.path(), i))
                .toList();
        if (visible.isEmpty()) {
            throw Faults.file("The workbook has no visible sheet");
        }
        SheetRows best = visible.get(0);
        if (visible.size() > 1) {
            int most = 0;
            for (SheetRows candidate : visible) {
                int rows = candidate.tableRows();
                best = rows > most ? candidate : best;
                most = Math.max(most, rows);
            }
            notes.add("Of " + visible.size() + " sheets, '" + names.get(best.sheet) + "' was read; "
                    + Faults.named("sheet") + " names another");
        }
        return best;
    }

    @Override
    public void read(Predicate<Row> sink) throws IOException {
        try (ReadableWorkbook workbook = open(path);
                Stream<org.dhatim.fastexcel.reader.Row> stream =
                        guarded(0, () -> workbook.getSheet(sheet).orElseThrow().openStream())) {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
            SheetCell cells = new SheetCell(workbook.isDate1904());
            long line = 0;
            while (guarded(line, rows::hasNext)) {
                long last = line;
                Row row = guarded(line, () -> row(rows.next(), last, cells));
                line = row.line();
                if (!sink.test(row)) {
                    return;
                }
            }
        }
    }

    private int tableRows() throws IOException {
        int[] seen = new int[2];
        read(row -> {
            seen[1] += row.reach() > 1 ? 2 : row.reach();
            return ++seen[0] < ROWS_JUDGED;
        });
        return seen[1];
    }

    private static Row row(org.dhatim.fastexcel.reader.Row stored, long previous, SheetCell reader) {
        long line = Math.max(previous + 1, stored.getRowNum());
        String[] cells = new String[Math.min(Row.MOST_COLUMNS, stored.getCellCount())];
        long characters = 0;
        for (int i = 0; i < stored.getCellCount(); i++) {
            Cell cell = stored.getCell(i);
            String text = cell == null ? "" : reader.text(cell);
            characters += text.length();
            if (characters > Row.MOST_CHARACTERS || (i >= cells.length && !text.isEmpty())) {
                throw RowFile.tooLarge(line);
            }
            if (i < cells.length) {
                cells[i] = text;
            }
        }
        return new Row(line, cells);
    }

    private static ReadableWorkbook open(Path path) throws IOException {
        return new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true));
    }

    /** The library's messages quote values. */
    private static <T> T guarded(long line, Callable<T> step) {
        try {
            return step.call();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (Exception unreadable) {
            throw Faults.file("The sheet cannot be read beyond row " + line + "; save it again as XLSX or CSV");
        }
    }
}
