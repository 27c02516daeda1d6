package kindred.model.tenant;

import java.util.EnumSet;
import java.util.Set;

/** The types of event that consumers see. */
public enum StreamedType {
    ENTITY_CREATED,
    ENTITY_CHANGED,
    ENTITY_REMOVED,
    ENTITY_LOST_MERGE,
    ENTITIES_MERGED,
    ENTITIES_SPLITTED,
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

    public static final Set<StreamedType> ALL = Set.of(values());

    /** What a destination without a {@code typeFilter} gets: nothing about potential matches and marks. */
    public static final Set<StreamedType> USUAL = Set.copyOf(EnumSet.range(ENTITY_CREATED, POTENTIAL_LINK_FOUND));
}
