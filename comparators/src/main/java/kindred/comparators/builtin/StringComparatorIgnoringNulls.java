package kindred.comparators.builtin;

import kindred.cleansers.plugin.MatchClass;
import org.jspecify.annotations.Nullable;

/** Identical text; the text "null" is a missing value, and a missing value never passes. */
final class StringComparatorIgnoringNulls extends KeyComparator {
    static final MatchClass<?> CLASS = KIND.define("StringComparatorIgnoringNulls", StringComparatorIgnoringNulls::new)
            .withTokenClass("ExactTextMatchToken");

    @Override
    public @Nullable String prepare(String value) {
        return value.isEmpty() || value.equals("null") ? null : value;
    }

    @Override
    public boolean rejectsNulls() {
        return true;
    }
}
