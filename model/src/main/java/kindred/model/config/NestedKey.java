package kindred.model.config;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import kindred.model.record.Attributes;
import kindred.model.record.Value;
import org.jspecify.annotations.Nullable;

/**
 * How a partial override finds the stored nested value that a posted one updates.
 *
 * @param enabled the attribute's {@code enableNestedPartialOverride}; null leaves it to the tenant
 * @param fields first-level simple sub-attributes
 */
public record NestedKey(@Nullable Boolean enabled, MatchFields fields, boolean ignoreCase) {
    public static final NestedKey NONE = new NestedKey(null, MatchFields.NONE, false);

    /** Whether the two have the same key. Without key attributes no two have. */
    public boolean agree(Attributes one, Attributes other) {
        return !fields.isEmpty()
                && agree(fields.equal(), one, other, (first, second) -> false)
                && agree(fields.equalOrMissing(), one, other, (first, second) -> first.isEmpty() || second.isEmpty())
                && agree(fields.equalOrBothMissing(), one, other, Set::equals);
    }

    private boolean agree(
            List<List<String>> names, Attributes one, Attributes other, BiPredicate<Set<String>, Set<String>> excused) {
        return names.stream().allMatch(name -> {
            Set<String> first = texts(one, name.get(0));
            Set<String> second = texts(other, name.get(0));
            return !Collections.disjoint(first, second) || excused.test(first, second);
        });
    }

    private Set<String> texts(Attributes attributes, String name) {
        Set<String> texts = new HashSet<>();
        for (Value value : attributes.get(name)) {
            if (value instanceof Value.Simple simple) {
                texts.add(ignoreCase ? simple.text().toLowerCase(Locale.ROOT) : simple.text());
            }
        }
        return texts;
    }
}
