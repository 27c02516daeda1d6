package kindred.pipeline.feed;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import kindred.store.Session;

/** Loads what a list of items refers to in slices that fit in memory, however large the objects turn out to be. */
public final class Slices {
    private static final long STORED_BYTES = 2 << 20;
    private static final int LARGEST = 1000;

    private final Session session;
    private int size;

    /** {@code expected} is how many items are likely to be needed. */
    public Slices(Session session, int expected) {
        this.session = session;
        this.size = Math.min(expected, LARGEST);
    }

    /**
     * Hands each slice and what {@code load} made of it to {@code use}, until that says false. Loading may be cut short
     * and tried again with fewer items; a single item is loaded whatever its size.
     *
     * @return whether {@code use} never said false
     */
    public <I, T> boolean each(List<I> items, Function<List<I>, T> load, BiPredicate<List<I>, T> use) {
        int from = 0;
        while (from < items.size()) {
            List<I> slice = items.subList(from, Math.min(items.size(), from + size));
            Optional<T> loaded = slice.size() == 1
                    ? Optional.of(load.apply(slice))
                    : session.readAtMost(STORED_BYTES, () -> load.apply(slice));
            if (loaded.isEmpty()) {
                size = Math.max(1, slice.size() / 4);
            } else if (use.test(slice, loaded.get())) {
                from += slice.size();
                size = Math.min(LARGEST, size + (size + 1) / 2);
            } else {
                return false;
            }
        }
        return true;
    }
}
