package kindred.learning;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows of text under named columns. A missing value is null or blank, or lies beyond the end of a short row. */
public record Table(List<String> columns, List<@Nullable String[]> rows) {
    public Table {
        columns = List.copyOf(columns);
    }

    public int size() {
        return rows.size();
    }

    /** Null for a missing value. */
    public @Nullable String value(int row, int column) {
        return value(rows.get(row), column);
    }

    static @Nullable String value(@Nullable String[] cells, int column) {
        String cell = column < cells.length ? cells[column] : null;
        return cell == null || cell.isBlank() ? null : cell;
    }
}
