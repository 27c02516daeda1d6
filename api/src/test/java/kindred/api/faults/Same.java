package kindred.api.faults;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compares large collections quickly, and reports only the first differences. */
final class Same {
    private static final int SHOWN = 5;

    private Same() {}

    /** In any order, each as often. */
    static <T> void items(String what, Collection<T> actual, Collection<T> expected) {
        report(what, surplus(expected, actual), surplus(actual, expected));
    }

    static <T> void atLeast(String what, Collection<T> actual, Collection<T> expected) {
        report(what, surplus(expected, actual), List.of());
    }

    private static <T> List<T> surplus(Collection<T> items, Collection<T> over) {
        Map<T, Integer> left = new HashMap<>();
        over.forEach(item -> left.merge(item, 1, Integer::sum));
        return items.stream()
                .filter(item -> left.merge(item, -1, Integer::sum) < 0)
                .toList();
    }

    private static void report(String what, List<?> missing, List<?> unexpected) {
        if (!missing.isEmpty() || !unexpected.isEmpty()) {
            throw new AssertionError("%s: %d missing %s, %d unexpected %s"
                    .formatted(what, missing.size(), first(missing), unexpected.size(), first(unexpected)));
        }
    }

    private static List<?> first(List<?> items) {
        return items.subList(0, Math.min(SHOWN, items.size()));
    }
}
