package kindred.comparators.builtin;

import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Words;

/** 60% of the words are shared, legal forms included. */
final class OrganizationNamesComparator extends SharedWordsComparator {
    static final MatchClass<?> CLASS = KIND.define("OrganizationNamesComparator", OrganizationNamesComparator::new)
            .withTokenClass("OrganizationNameMatchToken");

    @Override
    public WordSet prepare(String value) {
        return new WordSet(value, Words.of(value));
    }
}
