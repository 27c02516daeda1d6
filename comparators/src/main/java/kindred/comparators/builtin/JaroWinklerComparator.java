package kindred.comparators.builtin;

import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.comparators.ValueComparator;

/** A Jaro-Winkler similarity of at least {@code similarityThreshold}. */
final class JaroWinklerComparator implements ValueComparator<String> {
    static final MatchClass<?> CLASS = KIND.define(
                    "JaroWinklerComparator", (parameters, context) -> new JaroWinklerComparator(parameters))
            .withParameters("similarityThreshold")
            .withTokenClass("FuzzyTextAndNumberMatchToken");

    /** The measure is quadratic, and finds any two long texts of one language alike. */
    private static final int LONGEST = 1_000;

    private final double threshold;

    private JaroWinklerComparator(Parameters parameters) {
        threshold = parameters.number("similarityThreshold", 0, 1, 0.9);
    }

    @Override
    public String prepare(String value) {
        return value;
    }

    @Override
    public boolean matches(String first, String second) {
        return Scores.reaches(relevance(first, second), threshold);
    }

    @Override
    public double relevance(String first, String second) {
        if (Math.max(first.length(), second.length()) > LONGEST) {
            return first.equals(second) ? 1 : 0;
        }
        // A fixed order of the arguments makes the result symmetric to the last bit.
        return first.compareTo(second) <= 0
                ? JaroWinkler.similarity(first, second)
                : JaroWinkler.similarity(second, first);
    }
}
