package kindred.engine;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The same as {@link Tuples} for members that are not nested. Where none has several texts, it takes them from the
 * slots that have read them already.
 */
record FlatTuples(List<Integer> texts, Tuples general) implements Slot {
    static boolean serve(Tuples tuples) {
        return tuples.limit() > 0
                && tuples.members().stream()
                        .allMatch(member -> member.containers().isEmpty());
    }

    @Override
    public @Nullable Object fill(Origin origin, @Nullable Object[] row, Draft draft) {
        @Nullable String[] tuple = new String[texts.size()];
        boolean any = false;
        for (int place = 0; place < tuple.length; place++) {
            Object cell = row[texts.get(place)];
            if (cell instanceof Cell) {
                return general.fill(origin, row, draft);
            }
            tuple[place] = (String) cell;
            any |= cell != null;
        }
        return any ? Arrays.asList(tuple) : null;
    }
}
