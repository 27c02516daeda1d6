package kindred.comparators.builtin;

import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Phonetic;
import kindred.comparators.ValueComparator;

/** A Beider-Morse code in common; they follow the languages that a name may come from. */
final class BeiderMorseComparator implements ValueComparator<WordSet> {
    static final MatchClass<?> CLASS =
            KIND.define("BeiderMorseComparator", BeiderMorseComparator::new).withTokenClass("BeiderMorseMatchToken");

    @Override
    public WordSet prepare(String value) {
        return new WordSet(value, Phonetic.BEIDER_MORSE.codes(value));
    }

    @Override
    public boolean matches(WordSet first, WordSet second) {
        return first.common(second) > 0;
    }
}
