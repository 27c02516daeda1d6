package kindred.store;

import java.util.List;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.record.CrosswalkKey;
import org.jspecify.annotations.Nullable;

/**
 * One entry of an entity's history.
 *
 * @param mergedInto the entity that the id leads to from now on; null while it stands for itself
 * @param released the crosswalks that the version before had and this one gives up
 */
public record EntityVersion(
        Entity entity, Cause cause, @Nullable ObjectId mergedInto, List<CrosswalkKey> released) {
    /** Stored by name. */
    public enum Cause {
        CREATED,
        CHANGED,
        CHANGED_BY_REFERENCE,
        WON_MERGE,
        LOST_MERGE,
        /** Gave up contributors in an unmerge. */
        SPLIT,
        /** Became an entity again in an unmerge. */
        SPAWNED,
        /** Only notes where an unmerge left a contributor that stays merged. It is no change that a client sees. */
        MOVED,
        REMOVED
    }

    public EntityVersion(Entity entity, Cause cause) {
        this(entity, cause, null);
    }

    public EntityVersion(Entity entity, Cause cause, @Nullable ObjectId mergedInto) {
        this(entity, cause, mergedInto, List.of());
    }
}
