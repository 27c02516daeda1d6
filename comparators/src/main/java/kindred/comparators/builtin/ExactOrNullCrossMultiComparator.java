package kindred.comparators.builtin;

import java.util.List;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.comparators.MultiComparator;
import kindred.comparators.ValueComparator;
import org.jspecify.annotations.Nullable;

/** As {@link CrossMultiComparator}, but a null passes against anything, provided that two real values meet. */
final class ExactOrNullCrossMultiComparator implements MultiComparator<CrossTuple> {
    static final MatchClass<?> CLASS = KIND.define(
                    "ExactOrNullCrossMultiComparator",
                    (parameters, context) -> new ExactOrNullCrossMultiComparator(context))
            .withTokenClass("NoMultiToken");

    private final List<ValueComparator<Object>> members;

    private ExactOrNullCrossMultiComparator(ClassContext context) {
        members = CrossTuple.members(context);
    }

    @Override
    public @Nullable CrossTuple prepare(List<@Nullable String> tuple) {
        return CrossTuple.of(members, tuple);
    }

    @Override
    public boolean matches(CrossTuple first, CrossTuple second) {
        return bestMean(first, second, (i, j) -> first.matches(i, second, j) ? 1 : 0) >= 1;
    }

    @Override
    public double relevance(CrossTuple first, CrossTuple second) {
        return bestMean(first, second, (i, j) -> first.relevance(i, second, j));
    }

    /** Tries each pair of real values as the one that must meet, and arranges the other slots as well as possible. */
    private static double bestMean(CrossTuple first, CrossTuple second, CrossTuple.SlotScore score) {
        double[][] scores = first.table((i, j) -> first.isNull(i) || second.isNull(j) ? 1 : score.of(i, j));
        double best = 0;
        for (int slot = 0; slot < first.size(); slot++) {
            for (int other = 0; other < second.size(); other++) {
                if (!first.isNull(slot) && !second.isNull(other)) {
                    best = Math.max(best, scores[slot][other] + bestWithout(slot, other, first, scores));
                }
            }
        }
        return best / first.size();
    }

    private static double bestWithout(int row, int column, CrossTuple tuple, double[][] scores) {
        return Assignment.bestTotal(tuple.table((i, j) -> i == row || j == column ? 0 : scores[i][j]));
    }
}
