package kindred.comparators.builtin;

import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Phonetic;

/** The same Metaphone code. */
final class MetaphoneComparator extends KeyComparator {
    static final MatchClass<?> CLASS = KIND.define("MetaphoneComparator", MetaphoneComparator::new)
            .withTokenClass("DictionaryStatsPhoneticFuzzyToken");

    @Override
    public String prepare(String value) {
        return Phonetic.METAPHONE.code(value);
    }
}
