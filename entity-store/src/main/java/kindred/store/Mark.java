package kindred.store;

import kindred.model.entity.ObjectId;
import kindred.model.entity.Stamp;

/** A steward's word on two contributors, seen from {@code own}. It holds between the entities that contain them. */
public record Mark(ObjectId own, ObjectId other, Kind kind, Stamp stamp) {
    /** Stored by name. */
    public enum Kind {
        NOT_A_MATCH,
        A_MATCH
    }
}
