package kindred.files;

import org.jspecify.annotations.Nullable;

/**
 * One row of a file.
 *
 * @param line where it starts, counted from 1; in a workbook, the row's number
 * @param cells as written, and empty where there is no value
 * @param fault why the row is malformed, in words that follow "the row"; null if it is sound
 * @param json the line itself, in JSON Lines
 */
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared, and millions are held.
public record Row(
        long line,
        String[] cells,
        @Nullable String fault,
        @Nullable String json) {
    static final int MOST_COLUMNS = 1_000;
    static final int MOST_CHARACTERS = 1_000_000;

    public Row(long line, String[] cells) {
        this(line, cells, null, null);
    }

    String cell(int column) {
        return column < cells.length ? cells[column] : "";
    }

    boolean has(int column) {
        return !Cells.blank(cell(column));
    }

    /** The number of cells up to the last that has a value. */
    int reach() {
        int reach = cells.length;
        while (reach > 0 && !has(reach - 1)) {
            reach--;
        }
        return reach;
    }
}
