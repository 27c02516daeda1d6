package kindred.engine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The content of a slot: null for nothing, the item itself for one, and a list wrapper only for more. */
final class Cell {
    private final Object[] items;

    private Cell(Object[] items) {
        this.items = items;
    }

    static @Nullable Object of(List<?> items) {
        if (items.size() > 1) {
            return new Cell(items.toArray());
        }
        return items.isEmpty() ? null : items.get(0);
    }

    static int size(@Nullable Object cell) {
        if (cell == null) {
            return 0;
        }
        return cell instanceof Cell several ? several.items.length : 1;
    }

    static Object item(@Nullable Object cell, int index) {
        return cell instanceof Cell several ? several.items[index] : Objects.requireNonNull(cell);
    }

    static @Nullable Object[] row(@Nullable Object cell, int index) {
        return (Object[]) item(cell, index);
    }
}
