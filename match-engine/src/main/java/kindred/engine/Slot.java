package kindred.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import kindred.cleansers.plugin.RegexLimitException;
import org.jspecify.annotations.Nullable;

/** How one cell of a row is worked out. Slots are values: two that are equal give the same content. */
interface Slot {
    @Nullable
    Object fill(Origin origin, @Nullable Object[] row, Draft draft);

    /** Normalised and cleansed texts. */
    record Texts(ValueSource source) implements Slot {
        @Override
        public @Nullable Object fill(Origin origin, @Nullable Object[] row, Draft draft) {
            return Cell.of(source.read(origin, draft));
        }
    }

    /** The texts or tuples of another slot, as a comparator prepared them. */
    record Prepared(int raw, Comparer comparer) implements Slot {
        @Override
        public @Nullable Object fill(Origin origin, @Nullable Object[] row, Draft draft) {
            Object cell = row[raw];
            int size = Cell.size(cell);
            if (size < 2) {
                return cell == null ? null : prepare(cell, draft);
            }
            List<Object> prepared = new ArrayList<>(size);
            for (int i = 0; i < size; i++) {
                Object item = prepare(Cell.item(cell, i), draft);
                if (item != null) {
                    prepared.add(item);
                }
            }
            return Cell.of(prepared);
        }

        private @Nullable Object prepare(Object item, Draft draft) {
            try {
                return comparer.prepare(item);
            } catch (RegexLimitException e) {
                draft.report(Shortfall.Kind.REGEX_OVERRUN);
                return null;
            }
        }
    }

    /** Not null where a constraint holds. */
    record Test(int texts, Set<String> listed, boolean negated, boolean checkNulls) implements Slot {
        @Override
        public @Nullable Object fill(Origin origin, @Nullable Object[] row, Draft draft) {
            Object cell = row[texts];
            boolean found = cell == null && (checkNulls || listed.isEmpty());
            for (int i = 0; i < Cell.size(cell) && !found; i++) {
                found = listed.contains((String) Cell.item(cell, i));
            }
            return found == negated ? null : Boolean.TRUE;
        }
    }

    /** One row per value of a nested attribute, and never fewer than one. */
    record Rows(Level level, List<List<String>> paths, boolean ovOnly) implements Slot {
        @Override
        public @Nullable Object fill(Origin origin, @Nullable Object[] row, Draft draft) {
            List<Origin> children = origin.children(paths, ovOnly);
            if (children.isEmpty()) {
                return level.emptyRow(paths.get(0), draft);
            }
            List<Object> rows = new ArrayList<>(children.size());
            for (Origin child : children) {
                rows.add(level.row(child, draft));
            }
            return Cell.of(rows);
        }
    }

    /** One slot's content over all the nested rows that pass the given tests. */
    record Pooled(int rows, List<Integer> tests, int inner) implements Slot {
        @Override
        public @Nullable Object fill(Origin origin, @Nullable Object[] row, Draft draft) {
            List<Object> pooled = new ArrayList<>();
            for (int i = 0; i < Cell.size(row[rows]); i++) {
                @Nullable Object[] nested = Cell.row(row[rows], i);
                if (tests.stream().allMatch(test -> nested[test] != null)) {
                    for (int j = 0; j < Cell.size(nested[inner]); j++) {
                        pooled.add(Cell.item(nested[inner], j));
                    }
                }
            }
            return Cell.of(pooled);
        }
    }
}
