package kindred.comparators.builtin;

import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.text.Words;
import kindred.comparators.ValueComparator;

/** From one edit in short values to five in long ones, under every operator. */
final class DynamicDamerauLevenshteinDistance implements ValueComparator<int[]> {
    static final MatchClass<?> CLASS = KIND.define(
                    "DynamicDamerauLevenshteinDistance",
                    (parameters, context) -> new DynamicDamerauLevenshteinDistance(parameters))
            .withParameters("thresholds")
            .withTokenClass("FuzzyTextAndNumberMatchToken");

    private final EditLimits limits;

    private DynamicDamerauLevenshteinDistance(Parameters parameters) {
        limits = new EditLimits(parameters, DynamicDamerauLevenshteinDistance::limit);
    }

    @Override
    public int[] prepare(String value) {
        return Words.codePoints(value);
    }

    @Override
    public boolean matches(int[] first, int[] second) {
        return limits.allow(first, second);
    }

    @Override
    public double relevance(int[] first, int[] second) {
        return score(EditDistance.WITH_SWAPS.between(first, second), Math.max(first.length, second.length));
    }

    /** The relevance of two words that are within the built-in limits, else 0. */
    static double closeness(int[] first, int[] second) {
        int length = Math.max(first.length, second.length);
        int distance = EditDistance.WITH_SWAPS.upTo(first, second, limit(length));
        return distance <= limit(length) ? score(distance, length) : 0;
    }

    private static int limit(int length) {
        return length <= 6 ? 1 : length <= 10 ? 2 : length <= 20 ? 3 : length <= 30 ? 4 : 5;
    }

    private static double score(int distance, int length) {
        double share = (double) distance / Math.max(1, length);
        return 1 - share * share;
    }
}
