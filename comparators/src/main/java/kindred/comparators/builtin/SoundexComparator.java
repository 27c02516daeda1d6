package kindred.comparators.builtin;

import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Phonetic;

/** The same Soundex code. */
final class SoundexComparator extends KeyComparator {
    static final MatchClass<?> CLASS =
            KIND.define("SoundexComparator", SoundexComparator::new).withTokenClass("SoundexTextMatchToken");

    @Override
    public String prepare(String value) {
        return Phonetic.SOUNDEX.code(value);
    }
}
