package kindred.store;

import kindred.model.entity.MergeReason;

/** What an event reports. Stored by name. */
public enum EventType {
    ENTITY_CREATED,
    ENTITY_CHANGED,
    ENTITY_REMOVED,
    ENTITY_ERASED,
    ENTITY_LOST_MERGE,
    ENTITIES_SPLITTED,
    ENTITIES_MERGED,
    ENTITIES_MERGED_MANUALLY,
    ENTITIES_MERGED_ON_THE_FLY,
    ENTITIES_MERGE_FAILED,
    RELATIONSHIP_CREATED,
    RELATIONSHIP_CHANGED,
    RELATIONSHIP_REMOVED,
    AUTO_LINK_FOUND,
    POTENTIAL_LINK_FOUND,
    POTENTIAL_MATCHES_FOUND,
    POTENTIAL_MATCHES_REMOVED,
    ENTITIES_MATCHES_CHANGED,
    NOT_MATCHES_SET,
    NOT_MATCHES_RESET,
    AS_MATCHES_SET,
    AS_MATCHES_RESET;

    public static EventType ofMerge(MergeReason reason) {
        return switch (reason) {
            case BY_RULES -> ENTITIES_MERGED;
            case BY_HAND -> ENTITIES_MERGED_MANUALLY;
            case ON_THE_FLY, BY_CROSSWALKS -> ENTITIES_MERGED_ON_THE_FLY;
        };
    }
}
