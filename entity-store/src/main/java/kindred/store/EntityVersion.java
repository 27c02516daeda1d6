package kindred.store;

import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import org.jspecify.annotations.Nullable;

/**
 * One entry of an entity's history.
 *
 * @param mergedInto the winner, when the cause is {@link Cause#LOST_MERGE}
 */
public record EntityVersion(
        Entity entity, Cause cause, @Nullable ObjectId mergedInto) {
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
        REMOVED
    }

    public EntityVersion(Entity entity, Cause cause) {
        this(entity, cause, null);
    }
}
