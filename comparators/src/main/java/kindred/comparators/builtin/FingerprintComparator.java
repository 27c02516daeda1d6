package kindred.comparators.builtin;

import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Fingerprint;

/** The same words, whatever their order, repeats, punctuation and accents. */
final class FingerprintComparator extends KeyComparator {
    static final MatchClass<?> CLASS =
            KIND.define("FingerprintComparator", FingerprintComparator::new).withTokenClass("FingerprintMatchToken");

    @Override
    public String prepare(String value) {
        return Fingerprint.ofWords(value);
    }
}
