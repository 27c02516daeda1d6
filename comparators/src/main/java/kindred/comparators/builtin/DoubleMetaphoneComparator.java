package kindred.comparators.builtin;

import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Phonetic;

/** The same primary Double Metaphone code. */
final class DoubleMetaphoneComparator extends KeyComparator {
    static final MatchClass<?> CLASS = KIND.define("DoubleMetaphoneComparator", DoubleMetaphoneComparator::new)
            .withTokenClass("DoubleMetaphoneMatchToken");

    @Override
    public String prepare(String value) {
        return Phonetic.DOUBLE_METAPHONE.code(value);
    }
}
