package kindred.pipeline.steward;

import java.util.List;
import java.util.Map;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.pipeline.Change;
import kindred.pipeline.Missing;

/** Reads entities under their types' merge locks and their own row locks. */
public final class Locked {
    private Locked() {}

    /** The entity that holds each id, in the same order; a refusal if one is unknown. */
    public static List<Entity> entities(Change change, List<ObjectId> ids) {
        change.locks().merging(load(change, ids).stream().map(Entity::type).toList());
        change.locks().entities(ids);
        return load(change, ids);
    }

    private static List<Entity> load(Change change, List<ObjectId> ids) {
        Map<ObjectId, Entity> holders = change.session().entities().holding(ids);
        return ids.stream().map(id -> Missing.require(holders, id)).toList();
    }
}
