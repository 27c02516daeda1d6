package kindred.comparators.builtin;

import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Words;

/** The same letters in the same order. */
final class StringCharactersComparator extends KeyComparator {
    static final MatchClass<?> CLASS = KIND.define("StringCharactersComparator", StringCharactersComparator::new)
            .withTokenClass("FuzzyTextMatchToken");

    @Override
    public String prepare(String value) {
        return Words.letters(value);
    }
}
