package kindred.comparators.builtin;

import kindred.cleansers.plugin.MatchClass;
import kindred.comparators.ValueComparator;

/** Any two values. */
final class AlwaysTrueComparator implements ValueComparator<String> {
    static final MatchClass<?> CLASS =
            KIND.define("AlwaysTrueComparator", AlwaysTrueComparator::new).withTokenClass("NoMatchToken");

    @Override
    public String prepare(String value) {
        return value;
    }

    @Override
    public boolean matches(String first, String second) {
        return true;
    }
}
