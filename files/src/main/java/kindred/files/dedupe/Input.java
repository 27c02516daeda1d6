package kindred.files.dedupe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kindred.files.Cells;
import kindred.files.DateSurvey;
import kindred.files.Faults;
import kindred.files.ReadOptions;
import kindred.files.Row;
import kindred.files.RowFile;
import kindred.model.error.Refusal;

/** One file, in memory. */
record Input(Path path, RowFile file, List<Row> rows, List<DateSurvey> dates) {
    private static final int CACHE = 1 << 16;
    private static final int MOST_CACHED = 1 << 22;

    /** A value that repeats in its column is mostly held once. */
    static Input read(Path path, Path readable, ReadOptions options, boolean keepJson) {
        try {
            RowFile file = RowFile.open(readable, options);
            int width = file.columns().size();
            List<DateSurvey> dates = DateSurvey.of(file.columns(), options);
            int slots = Math.min(CACHE, Integer.highestOneBit(MOST_CACHED / width));
            String[][] recent = new String[width][slots];
            List<Row> rows = new ArrayList<>();
            file.forEachSound(row -> {
                String[] cells = row.cells();
                for (int column = 0; column < width; column++) {
                    int hash = cells[column].hashCode();
                    int slot = (hash ^ hash >>> 16) & (slots - 1);
                    if (cells[column].equals(recent[column][slot])) {
                        cells[column] = recent[column][slot];
                    }
                    recent[column][slot] = cells[column];
                    dates.get(column).add(Cells.clean(cells[column]));
                }
                rows.add(keepJson || row.json() == null ? row : new Row(row.line(), cells));
            });
            if (rows.isEmpty()) {
                throw Faults.file("The file has a header but no rows");
            }
            return new Input(path, file, rows, dates);
        } catch (Refusal refusal) {
            throw new Refusal(refusal.code(), path + ": " + refusal.detail());
        }
    }
}
