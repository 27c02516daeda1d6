package kindred.comparators.builtin;

import java.util.Arrays;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.text.Words;
import kindred.comparators.ValueComparator;

/** Under {@code fuzzy}, one edit in up to four characters and two in more. Under an exact operator, none. */
final class DamerauLevenshteinDistance implements ValueComparator<int[]> {
    static final MatchClass<?> CLASS = KIND.define("DamerauLevenshteinDistance", DamerauLevenshteinDistance::new)
            .withParameters("thresholds")
            .withTokenClass("FuzzyTextAndNumberMatchToken");

    private final EditLimits limits;
    private final boolean fuzzy;

    private DamerauLevenshteinDistance(Parameters parameters, ClassContext context) {
        limits = new EditLimits(parameters, length -> length <= 4 ? 1 : 2);
        fuzzy = context.fuzzy();
    }

    @Override
    public int[] prepare(String value) {
        return Words.codePoints(value);
    }

    @Override
    public boolean matches(int[] first, int[] second) {
        return fuzzy ? limits.allow(first, second) : Arrays.equals(first, second);
    }

    @Override
    public double relevance(int[] first, int[] second) {
        return EditDistance.WITH_SWAPS.similarity(first, second);
    }
}
