package kindred.comparators.builtin;

import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Phonetic;
import kindred.comparators.ValueComparator;

/** A Daitch-Mokotoff code in common; they are made for Slavic and Yiddish names. */
final class DaitchMokotoffComparator implements ValueComparator<WordSet> {
    static final MatchClass<?> CLASS = KIND.define("DaitchMokotoffComparator", DaitchMokotoffComparator::new)
            .withTokenClass("DaitchMokotoffMatchToken");

    @Override
    public WordSet prepare(String value) {
        return new WordSet(value, Phonetic.DAITCH_MOKOTOFF.codes(value));
    }

    @Override
    public boolean matches(WordSet first, WordSet second) {
        return first.common(second) > 0;
    }
}
