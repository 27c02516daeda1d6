package kindred.comparators.builtin;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.cleansers.plugin.MatchClass;
import kindred.comparators.MultiComparator;
import org.jspecify.annotations.Nullable;

/** Both tuples hold one and the same value, in whichever members. */
final class ExactMultiComparator implements MultiComparator<Set<String>> {
    static final MatchClass<?> CLASS =
            KIND.define("ExactMultiComparator", ExactMultiComparator::new).withTokenClass("ExactMultiToken");

    @Override
    public @Nullable Set<String> prepare(List<@Nullable String> tuple) {
        Set<String> values = tuple.stream().filter(Objects::nonNull).collect(Collectors.toUnmodifiableSet());
        return values.isEmpty() ? null : values;
    }

    @Override
    public boolean matches(Set<String> first, Set<String> second) {
        return first.size() == 1 && first.equals(second);
    }
}
