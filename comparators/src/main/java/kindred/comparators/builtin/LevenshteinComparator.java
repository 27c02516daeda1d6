package kindred.comparators.builtin;

import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.text.Words;
import kindred.comparators.ValueComparator;

/** At most {@code maxDistance} insertions, deletions and replacements, whatever the length. */
final class LevenshteinComparator implements ValueComparator<int[]> {
    static final MatchClass<?> CLASS = KIND.define(
                    "LevenshteinComparator", (parameters, context) -> new LevenshteinComparator(parameters))
            .withParameters("maxDistance")
            .withTokenClass("EditDistanceMatchToken");

    private final int maxDistance;

    private LevenshteinComparator(Parameters parameters) {
        maxDistance = parameters.integer("maxDistance", 0, 4, 1);
    }

    @Override
    public int[] prepare(String value) {
        return Words.codePoints(value);
    }

    @Override
    public boolean matches(int[] first, int[] second) {
        return EditDistance.LEVENSHTEIN.within(first, second, maxDistance);
    }

    @Override
    public double relevance(int[] first, int[] second) {
        return EditDistance.LEVENSHTEIN.similarity(first, second);
    }
}
