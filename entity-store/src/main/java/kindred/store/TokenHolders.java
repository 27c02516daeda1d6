package kindred.store;

import java.util.List;
import java.util.Map;
import kindred.model.entity.ObjectId;

/** Knows which entities hold which phrase. */
public interface TokenHolders {
    /**
     * The holders of each hash that has any. Gives {@code limit + 1} at most, which means "too many". The caller may
     * change the map and its lists.
     */
    Map<Long, List<ObjectId>> holders(long[] hashes, int limit);
}
