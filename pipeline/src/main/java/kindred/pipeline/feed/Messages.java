package kindred.pipeline.feed;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kindred.model.json.Json;
import kindred.model.tenant.Destination;
import kindred.model.tenant.Payload;
import kindred.model.tenant.StreamedType;
import kindred.pipeline.Tenant;
import kindred.store.Event;
import kindred.store.EventType;
import kindred.store.Outbox.Entry;
import kindred.store.Session;
import org.jspecify.annotations.Nullable;

/** The wire form of a run of events for one destination, under one configuration. Thread-safe. */
final class Messages {
    private static final Set<StreamedType> WITH_OBJECT = EnumSet.of(
            StreamedType.ENTITY_CREATED,
            StreamedType.ENTITY_CHANGED,
            StreamedType.ENTITY_REMOVED,
            StreamedType.ENTITY_LOST_MERGE,
            StreamedType.ENTITIES_SPLITTED,
            StreamedType.RELATIONSHIP_CREATED,
            StreamedType.RELATIONSHIP_CHANGED,
            StreamedType.RELATIONSHIP_REMOVED);

    private final Tenant tenant;
    private final Payload payload;
    private final @Nullable ObjectFilter filter;
    private final Snapshots snapshots;
    private final Envelopes envelopes;

    Messages(Tenant tenant, Session session, Destination destination, Envelopes envelopes, List<Entry> entries) {
        this.tenant = tenant;
        this.payload = destination.payload();
        this.filter = destination.objectFilter() == null ? null : new ObjectFilter(tenant, destination.objectFilter());
        this.envelopes = envelopes;
        this.snapshots = new Snapshots(
                tenant,
                session,
                entries.stream()
                        .filter(entry -> filter != null || WITH_OBJECT.contains(type(entry)))
                        .map(Moment::of)
                        .toList(),
                payload.analyzeOvChanges()
                        || payload.type() != Payload.Type.SNAPSHOT
                        || (filter != null && filter.needsDeltas()));
    }

    static StreamedType type(Entry entry) {
        return switch (entry.event().type()) {
            case ENTITIES_MERGED_MANUALLY, ENTITIES_MERGED_ON_THE_FLY -> StreamedType.ENTITIES_MERGED;
            case ENTITY_ERASED -> StreamedType.ENTITY_REMOVED;
            default -> StreamedType.valueOf(entry.event().type().name());
        };
    }

    /** Empty if the object filter holds it back. What has been erased cannot be tested, and passes. */
    Optional<Message> of(Entry entry) {
        Event event = entry.event();
        Moment moment = Moment.of(entry);
        StreamedType type = type(entry);
        Snapshot object = event.type() == EventType.ENTITY_ERASED
                ? null
                : snapshots.object(moment).orElse(null);
        if (filter != null && object != null && !filter.admits(object, () -> snapshots.deltas(moment, object))) {
            return Optional.empty();
        }

        ObjectNode body = Json.object().put("type", type.name());
        if (WITH_OBJECT.contains(type)) {
            if (payload.type() != Payload.Type.SNAPSHOT) {
                body.put("uri", Moment.uri(event));
            }
            if (object == null) {
                body.put("erased", true).putObject("object").put("uri", Moment.uri(event));
            } else {
                show(body, moment, object);
            }
        }
        if (!WITH_OBJECT.contains(type)
                || type == StreamedType.ENTITIES_SPLITTED
                || event.type() == EventType.ENTITY_ERASED) {
            ArrayNode uris = body.putArray("uris").add(Moment.uri(event));
            event.others().forEach(other -> uris.add(other.entityUri()));
        }
        explain(body, entry, type);
        return Optional.of(envelopes.seal(tenant.id(), entry, body));
    }

    private void show(ObjectNode body, Moment moment, Snapshot object) {
        boolean analyzed = payload.analyzeOvChanges() && moment.isUpdate();
        boolean withDeltas = payload.type() != Payload.Type.SNAPSHOT;
        Optional<Deltas> deltas = analyzed || withDeltas ? snapshots.deltas(moment, object) : Optional.empty();
        // Where the version before is erased, the object is all that a consumer of deltas can go on.
        if (payload.type() != Payload.Type.DELTAS || deltas.isEmpty()) {
            body.set("object", object.write(payload));
        }
        boolean ovChanged = deltas.map(Deltas::ovChanged).orElse(true);
        if (analyzed) {
            body.put("ovChanged", ovChanged);
        }
        if (withDeltas) {
            ObjectNode json = body.putObject("deltas").put("ovChanged", ovChanged);
            deltas.ifPresentOrElse(
                    known -> json.set("delta", known.write(payload.ovOnly())),
                    () -> json.put("erased", true).putArray("delta"));
        }
    }

    private void explain(ObjectNode body, Entry entry, StreamedType type) {
        Event event = entry.event();
        if (type == StreamedType.ENTITIES_MERGED || !event.rules().isEmpty()) {
            event.rules().forEach(body.putArray("matchRules")::add);
        }
        switch (type) {
            case ENTITIES_MERGED -> {
                body.put("mergeType", event.type().name()).put("configurationVersion", entry.configurationVersion());
                if (payload.includeMergeTime()) {
                    body.put("updatedTime", entry.time());
                }
            }
            case ENTITY_LOST_MERGE -> body.put("winner", event.others().get(0).entityUri());
            case ENTITIES_MERGE_FAILED -> body.put("reason", "OBJECT_TOO_LARGE_TO_SAVE_IT");
            default -> {}
        }
    }
}
