package kindred.store;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The rows of a keyset query, fetched a page at a time. */
final class Paged<T> implements Iterator<T> {
    /** Answers the rows that follow {@code last}, which is null at the start; none at the end. */
    interface Query<T> {
        List<T> after(@Nullable T last);
    }

    private final Query<T> query;
    private final Deque<T> fetched = new ArrayDeque<>();
    private @Nullable T last;
    private boolean ended;

    Paged(Query<T> query) {
        this.query = query;
    }

    @Override
    public boolean hasNext() {
        if (fetched.isEmpty() && !ended) {
            fetched.addAll(query.after(last));
            ended = fetched.isEmpty();
        }
        return !fetched.isEmpty();
    }

    @Override
    public T next() {
        T row = peek();
        last = fetched.remove();
        return row;
    }

    T peek() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return fetched.element();
    }
}
