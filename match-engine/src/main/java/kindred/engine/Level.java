package kindred.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The slots of one kind of row: the entity's own, or that of each value of a nested attribute. Equal slots are shared
 * between groups. A slot may read the slots before it.
 */
final class Level {
    private static final System.Logger LOG = System.getLogger(Level.class.getName());

    private final List<Slot> slots = new ArrayList<>();
    private final List<Set<Use>> uses = new ArrayList<>();
    private final Map<Slot, Integer> numbers = new HashMap<>();
    private final Map<List<Object>, Level> children = new HashMap<>();
    private volatile @Nullable Object emptyRow;

    /** One operand of one group. */
    static final class Use {
        private final String group;
        private final String attribute;
        private final AtomicBoolean logged = new AtomicBoolean();

        Use(String group, String attribute) {
            this.group = group;
            this.attribute = attribute;
        }

        Shortfall fellShort(Shortfall.Kind kind) {
            if (logged.compareAndSet(false, true)) {
                LOG.log(System.Logger.Level.WARNING, "{0} on {1} in {2}; logged once", kind, attribute, group);
            }
            return new Shortfall(kind, group, attribute);
        }
    }

    int size() {
        return slots.size();
    }

    int add(Slot slot) {
        return numbers.computeIfAbsent(slot, key -> {
            slots.add(key);
            uses.add(new LinkedHashSet<>());
            return slots.size() - 1;
        });
    }

    int add(Slot slot, Use use) {
        int number = add(slot);
        uses.get(number).add(use);
        return number;
    }

    /** The level of the values of these nested attributes, which are several only under {@code attributesMapping}. */
    Slot.Rows rows(List<List<String>> paths, boolean ovOnly) {
        return new Slot.Rows(children.computeIfAbsent(List.of(paths, ovOnly), key -> new Level()), paths, ovOnly);
    }

    @Nullable
    Object[] row(Origin origin, Draft draft) {
        @Nullable Object[] row = new Object[slots.size()];
        for (int i = 0; i < row.length; i++) {
            draft.fillFor(uses.get(i));
            row[i] = slots.get(i).fill(origin, row, draft);
        }
        return row;
    }

    /** What an entity without a value of the nested attribute is given. All documents share it. */
    Object emptyRow(List<String> path, Draft draft) {
        Object row = emptyRow;
        if (row == null) {
            row = row(new Origin(path, Map.of()), draft);
            emptyRow = row;
        }
        return row;
    }
}
