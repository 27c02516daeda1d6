package kindred.comparators.builtin;

import kindred.cleansers.plugin.MatchClass;
import kindred.comparators.ValueComparator;

/** Identical text. */
final class BasicStringComparator implements ValueComparator<String> {
    static final MatchClass<?> CLASS = KIND.define("BasicStringComparator", BasicStringComparator::new)
            .withAliases("ExactMatchComparator")
            .withTokenClass("ExactMatchToken");

    @Override
    public String prepare(String value) {
        return value;
    }

    @Override
    public boolean matches(String first, String second) {
        return first.equals(second);
    }
}
