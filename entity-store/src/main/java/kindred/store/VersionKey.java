package kindred.store;

import java.util.Collection;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;

/** Names one version of an entity or a relation. */
public record VersionKey(ObjectId id, long version) {
    public static VersionKey of(Entity entity) {
        return new VersionKey(entity.id(), entity.version());
    }

    static Object[] columns(Collection<VersionKey> keys) {
        return new Object[] {
            keys.stream().mapToLong(key -> key.id.number()).toArray(),
            keys.stream().mapToLong(VersionKey::version).toArray()
        };
    }
}
