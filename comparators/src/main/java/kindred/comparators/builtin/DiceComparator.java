package kindred.comparators.builtin;

import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.text.Fingerprint;
import kindred.comparators.ValueComparator;

/** Twice the shared character pairs over those of both values, at least {@code similarityThreshold}. */
final class DiceComparator implements ValueComparator<WordSet> {
    static final MatchClass<?> CLASS = KIND.define(
                    "DiceComparator", (parameters, context) -> new DiceComparator(parameters))
            .withParameters("similarityThreshold", "size")
            .withTokenClass("DiceMatchToken");

    private final double threshold;
    private final int size;

    private DiceComparator(Parameters parameters) {
        threshold = parameters.number("similarityThreshold", 0.1, 1, 0.8);
        size = parameters.integer("size", 1, 8, 2);
    }

    @Override
    public WordSet prepare(String value) {
        return new WordSet(value, Fingerprint.grams(value, size));
    }

    @Override
    public boolean matches(WordSet first, WordSet second) {
        return Scores.reaches(relevance(first, second), threshold);
    }

    @Override
    public double relevance(WordSet first, WordSet second) {
        return 2.0 * first.common(second) / (first.size() + second.size());
    }
}
