package kindred.comparators.builtin;

import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.text.Fingerprint;

/** The same set of character runs, whatever the spaces, punctuation and accents. */
final class NGramFingerprintComparator extends KeyComparator {
    static final MatchClass<?> CLASS = KIND.define(
                    "NGramFingerprintComparator", (parameters, context) -> new NGramFingerprintComparator(parameters))
            .withParameters("size")
            .withTokenClass("NGramFingerprintMatchToken");

    private final int size;

    private NGramFingerprintComparator(Parameters parameters) {
        size = parameters.integer("size", 1, 8, 2);
    }

    @Override
    public String prepare(String value) {
        return Fingerprint.ofGrams(value, size);
    }
}
