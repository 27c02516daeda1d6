package kindred.store;

import java.util.List;
import kindred.model.entity.ObjectId;

/**
 * Something that happened to a version of an entity or relation. Its payload is made from that version when it is read.
 *
 * @param others the loser of a merge, the winner for {@code ENTITY_LOST_MERGE}, or the matches
 * @param rules the URIs of the match groups that caused it
 */
public record Event(EventType type, VersionKey subject, List<ObjectId> others, List<String> rules) {
    public Event(EventType type, VersionKey subject) {
        this(type, subject, List.of(), List.of());
    }
}
