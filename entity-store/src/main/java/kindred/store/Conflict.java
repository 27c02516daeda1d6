package kindred.store;

import java.util.Set;
import kindred.model.entity.ObjectId;

/** Another transaction got there first. Nothing was stored, and the work should run again. */
public final class Conflict extends RuntimeException {
    private final Set<ObjectId> entities;

    public Conflict(Set<ObjectId> entities) {
        super("A concurrent change got in the way", null, false, false);
        this.entities = Set.copyOf(entities);
    }

    /** Entities to lock before the next attempt reads them, so that it cannot lose to the same writers again. */
    public Set<ObjectId> entities() {
        return entities;
    }
}
