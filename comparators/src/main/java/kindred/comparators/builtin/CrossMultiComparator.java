package kindred.comparators.builtin;

import java.util.List;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.comparators.MultiComparator;
import kindred.comparators.ValueComparator;
import org.jspecify.annotations.Nullable;

/** The tuples hold equal values in some order, as with a given name and a surname that changed places. */
final class CrossMultiComparator implements MultiComparator<CrossTuple> {
    static final MatchClass<?> CLASS = KIND.define(
                    "CrossMultiComparator", (parameters, context) -> new CrossMultiComparator(context))
            .withTokenClass("CrossMultiToken");

    private final List<ValueComparator<Object>> members;

    private CrossMultiComparator(ClassContext context) {
        members = CrossTuple.members(context);
    }

    @Override
    public @Nullable CrossTuple prepare(List<@Nullable String> tuple) {
        return CrossTuple.of(members, tuple);
    }

    @Override
    public boolean matches(CrossTuple first, CrossTuple second) {
        return Assignment.bestTotal(first.table((i, j) -> first.matches(i, second, j) ? 1 : 0)) >= first.size();
    }

    @Override
    public double relevance(CrossTuple first, CrossTuple second) {
        return Assignment.bestTotal(first.table((i, j) -> first.relevance(i, second, j))) / first.size();
    }
}
