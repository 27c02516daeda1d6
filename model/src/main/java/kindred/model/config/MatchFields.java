package kindred.model.config;

import java.util.List;

/**
 * The sub-attributes on which two nested values must agree to be shown as one. Each is named from the value downwards.
 *
 * @param equalOrMissing may be missing on either side
 * @param equalOrBothMissing may be missing, but only on both sides
 * @param ovOnly compares operational sub-values alone
 */
public record MatchFields(
        List<List<String>> equal,
        List<List<String>> equalOrMissing,
        List<List<String>> equalOrBothMissing,
        boolean ovOnly) {
    public static final MatchFields NONE = new MatchFields(List.of(), List.of(), List.of(), false);

    public boolean isEmpty() {
        return equal.isEmpty() && equalOrMissing.isEmpty() && equalOrBothMissing.isEmpty();
    }
}
