package kindred.comparators.builtin;

import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Phonetic;

/** The same Cologne code, which is made for German names. */
final class CologneComparator extends KeyComparator {
    static final MatchClass<?> CLASS =
            KIND.define("CologneComparator", CologneComparator::new).withTokenClass("CologneMatchToken");

    @Override
    public String prepare(String value) {
        return Phonetic.COLOGNE.code(value);
    }
}
