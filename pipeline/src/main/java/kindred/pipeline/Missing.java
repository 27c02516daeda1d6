package kindred.pipeline;

import java.util.Map;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/** The refusals for objects that do not exist. */
public final class Missing {
    private Missing() {}

    public static Refusal entity(ObjectId id) {
        return object(id.entityUri());
    }

    public static Refusal object(String uri) {
        return new Refusal(ErrorCode.NOT_FOUND, "Object with id=" + uri + " not found");
    }

    /** The entity that holds the contributor. */
    public static Entity require(Map<ObjectId, Entity> holders, ObjectId contributor) {
        Entity entity = holders.get(contributor);
        if (entity == null) {
            throw entity(contributor);
        }
        return entity;
    }
}
