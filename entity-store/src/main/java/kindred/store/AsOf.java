package kindred.store;

import java.util.Collection;
import kindred.model.entity.ObjectId;

/** A contributor at a moment, which is a time or a change number. */
public record AsOf(ObjectId contributor, long moment) {
    static Object[] columns(Collection<AsOf> wanted) {
        return new Object[] {
            wanted.stream().mapToLong(asOf -> asOf.contributor.number()).toArray(),
            wanted.stream().mapToLong(AsOf::moment).toArray()
        };
    }
}
