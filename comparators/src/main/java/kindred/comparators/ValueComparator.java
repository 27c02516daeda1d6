package kindred.comparators;

import kindred.cleansers.plugin.ClassKind;
import org.jspecify.annotations.Nullable;

/**
 * Says whether two values are equal, and how alike they are. Costly work belongs in {@link #prepare}, which runs once
 * per value. Implementations are thread-safe, symmetric and never throw while comparing.
 *
 * @param <P> a prepared value, which is immutable
 */
public interface ValueComparator<P> {
    ClassKind<ValueComparator<?>> KIND = new ClassKind<>("comparator");

    /**
     * Prepares a normalised value. Null says that it counts as missing, like a junk phone number.
     *
     * @throws kindred.cleansers.plugin.RegexLimitException if a configured regex gives up on the value
     */
    @Nullable
    P prepare(String value);

    boolean matches(P first, P second);

    /** From 0 to 1. It need not be 0 where {@link #matches} is false. */
    default double relevance(P first, P second) {
        return matches(first, second) ? 1 : 0;
    }

    /** True if a missing value fails even {@code exactOrNull} and {@code exactOrAllNull}. */
    default boolean rejectsNulls() {
        return false;
    }

    /** For callers that hold prepared values as objects, and hand back only what this comparator prepared. */
    @SuppressWarnings("unchecked")
    static ValueComparator<Object> erased(ValueComparator<?> comparator) {
        return (ValueComparator<Object>) comparator;
    }
}
