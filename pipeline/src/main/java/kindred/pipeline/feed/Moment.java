package kindred.pipeline.feed;

import java.util.EnumSet;
import java.util.Set;
import kindred.model.entity.ObjectId;
import kindred.store.Event;
import kindred.store.EventType;
import kindred.store.Outbox;
import kindred.store.VersionKey;

/** The version that an event is about, and the change number and time as of which its references are shown. */
public record Moment(EventType type, VersionKey subject, long change, long time) {
    private static final Set<EventType> OF_RELATIONS =
            EnumSet.of(EventType.RELATIONSHIP_CREATED, EventType.RELATIONSHIP_CHANGED, EventType.RELATIONSHIP_REMOVED);

    static Moment of(Outbox.Entry entry) {
        return new Moment(entry.event().type(), entry.event().subject(), entry.change(), entry.time());
    }

    public static boolean aboutRelation(EventType type) {
        return OF_RELATIONS.contains(type);
    }

    /** The URI of an event's subject. */
    public static String uri(Event event) {
        ObjectId id = event.subject().id();
        return aboutRelation(event.type()) ? id.relationUri() : id.entityUri();
    }

    boolean aboutRelation() {
        return aboutRelation(type);
    }

    /** Whether it changes an object that was there before and is there afterwards. */
    boolean isUpdate() {
        return type == EventType.ENTITY_CHANGED || type == EventType.RELATIONSHIP_CHANGED;
    }

    VersionKey previous() {
        return new VersionKey(subject.id(), subject.version() - 1);
    }
}
