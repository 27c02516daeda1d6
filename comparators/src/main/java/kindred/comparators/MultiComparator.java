package kindred.comparators;

import java.util.List;
import kindred.cleansers.plugin.ClassKind;
import org.jspecify.annotations.Nullable;

/**
 * Compares the tuples of a {@code multi} operand, under the contract of {@link ValueComparator}. The members'
 * comparators are in {@code context.members(ValueComparator.KIND)} when it is built.
 *
 * @param <P> a prepared tuple, which is immutable
 */
public interface MultiComparator<P> {
    ClassKind<MultiComparator<?>> KIND = new ClassKind<>("multi comparator");

    /** Prepares one normalised value, or null, per member. Null says that the tuple counts as missing. */
    @Nullable
    P prepare(List<@Nullable String> tuple);

    boolean matches(P first, P second);

    default double relevance(P first, P second) {
        return matches(first, second) ? 1 : 0;
    }

    /** For callers that hold prepared tuples as objects, and hand back only what this comparator prepared. */
    @SuppressWarnings("unchecked")
    static MultiComparator<Object> erased(MultiComparator<?> comparator) {
        return (MultiComparator<Object>) comparator;
    }
}
