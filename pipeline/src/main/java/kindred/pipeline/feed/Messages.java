package kindred.pipeline.feed;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import kindred.model.entity.ObjectId;
import kindred.model.json.Json;
import kindred.store.Event;
import kindred.store.EventType;
import kindred.store.Outbox;

/** The wire form of events. */
final class Messages {
    private Messages() {}

    static Message of(String tenantId, Outbox.Entry entry, Snapshots snapshots) {
        Event event = entry.event();
        ObjectId subject = event.subject().id();
        String uri = Snapshots.aboutRelation(event.type()) ? subject.relationUri() : subject.entityUri();
        EventType type = switch (event.type()) {
            case ENTITIES_MERGED_MANUALLY, ENTITIES_MERGED_ON_THE_FLY -> EventType.ENTITIES_MERGED;
            case ENTITY_ERASED -> EventType.ENTITY_REMOVED;
            default -> event.type();
        };

        ObjectNode body = Json.object().put("type", type.name());
        if (Snapshots.hasObject(type)) {
            snapshots.object(entry).ifPresentOrElse(object -> body.set("object", object), () -> body.put("erased", true).putObject("object").put("uri", uri));
        }
        if (!Snapshots.hasObject(type) || type == EventType.ENTITIES_SPLITTED || event.type() == EventType.ENTITY_ERASED) {
            ArrayNode uris = body.putArray("uris").add(uri);
            event.others().forEach(other -> uris.add(other.entityUri()));
        }
        if (type == EventType.ENTITIES_MERGED || !event.rules().isEmpty()) {
            event.rules().forEach(body.putArray("matchRules")::add);
        }
        switch (type) {
            case ENTITIES_MERGED ->
                body.put("mergeType", event.type().name()).put("configurationVersion", entry.configurationVersion());
            case ENTITY_LOST_MERGE -> body.put("winner", event.others().get(0).entityUri());
            case ENTITIES_MERGE_FAILED -> body.put("reason", "OBJECT_TOO_LARGE_TO_SAVE_IT");
            default -> {}
        }

        Map<String, String> headers = new LinkedHashMap<>();
        // The object's id keeps event ids apart from those of an earlier tenant of the same name.
        headers.put("eventId", subject + "-" + entry.sequence());
        headers.put("tenantId", tenantId);
        headers.put("eventType", type.name());
        headers.put("sourceObjectUri", uri);
        headers.put("objectVersion", Long.toString(event.subject().version()));
        return new Message(entry.sequence(), subject.toString(), headers, body);
    }
}
