package kindred.pipeline.search;

import java.util.Collection;
import kindred.model.entity.ObjectId;
import kindred.store.IdSet;

/**
 * The objects that an indexer which is far behind has already seen as they were after events that it has yet to read.
 * Those events need no second look, which spares it most of the merges of a load. Not thread-safe.
 */
final class Foresight {
    private static final int SHARE_UNKNOWN = 8;

    private final long upTo;
    private final IdSet seen = new IdSet();

    /** {@code upTo} is the number of an event that had committed before any of the objects was read. */
    Foresight(long upTo) {
        this.upTo = upTo;
    }

    /** Whether it knows of most of the events between these two. */
    boolean reaches(long delivered, long head) {
        return delivered < upTo && SHARE_UNKNOWN * (head - upTo) <= upTo - delivered;
    }

    boolean covers(long sequence, ObjectId id) {
        return sequence <= upTo && seen.contains(id);
    }

    void note(Collection<ObjectId> indexed) {
        indexed.forEach(seen::add);
    }
}
