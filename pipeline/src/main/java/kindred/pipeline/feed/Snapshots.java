package kindred.pipeline.feed;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import kindred.model.entity.Entity;
import kindred.model.entity.Reference;
import kindred.model.entity.Relation;
import kindred.model.profile.Profiles;
import kindred.model.wire.EntityView;
import kindred.model.wire.EntityWriter;
import kindred.model.wire.RelationWriter;
import kindred.pipeline.References;
import kindred.pipeline.References.Owner;
import kindred.pipeline.Tenant;
import kindred.store.AsOf;
import kindred.store.EventType;
import kindred.store.Outbox.Entry;
import kindred.store.Session;
import kindred.store.Timeline;
import kindred.store.VersionKey;

/** The objects that a run of events is about, as they were when each event happened. */
final class Snapshots {
    private static final Set<EventType> OF_ENTITIES = EnumSet.of(
            EventType.ENTITY_CREATED, EventType.ENTITY_CHANGED, EventType.ENTITY_REMOVED, EventType.ENTITY_LOST_MERGE, EventType.ENTITIES_SPLITTED);
    private static final Set<EventType> OF_RELATIONS =
            EnumSet.of(EventType.RELATIONSHIP_CREATED, EventType.RELATIONSHIP_CHANGED, EventType.RELATIONSHIP_REMOVED);

    private final Tenant tenant;
    private final Map<Long, Supplier<ObjectNode>> bySequence = new HashMap<>();

    Snapshots(Tenant tenant, Session session, List<Entry> entries) {
        this.tenant = tenant;
        loadEntities(
                session,
                entries.stream()
                        .filter(entry -> OF_ENTITIES.contains(entry.event().type()))
                        .toList());
        loadRelations(
                session,
                entries.stream()
                        .filter(entry -> aboutRelation(entry.event().type()))
                        .toList());
    }

    static boolean aboutRelation(EventType type) {
        return OF_RELATIONS.contains(type);
    }

    static boolean hasObject(EventType type) {
        return OF_ENTITIES.contains(type) || aboutRelation(type) || type == EventType.ENTITY_ERASED;
    }

    /** Empty for events that carry only URIs, and where an erasure has taken the version. */
    Optional<ObjectNode> object(Entry entry) {
        return Optional.ofNullable(bySequence.get(entry.sequence())).map(Supplier::get);
    }

    private void loadEntities(Session session, List<Entry> all) {
        Map<VersionKey, Entity> versions = session.history().versions(subjects(all));
        List<Entry> entries = all.stream().filter(entry -> versions.containsKey(entry.event().subject())).toList();
        List<Owner> owners = entries.stream()
                .map(entry ->
                        new Owner(requireNonNull(versions.get(entry.event().subject())), moment(entry)))
                .toList();
        List<List<Reference>> references = new References(tenant, session).asOf(Timeline.CHANGE, owners);
        Profiles profiles = tenant.profiles();
        EntityWriter writer = tenant.writer();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            Entity entity = owners.get(i).entity();
            List<Reference> own = references.get(i);
            bySequence.put(
                    entry.sequence(), () -> writer.write(profiles.of(entity, own, entry.time()), EntityView.FULL));
        }
    }

    private void loadRelations(Session session, List<Entry> all) {
        Map<VersionKey, Relation> versions = session.relations().versions(subjects(all));
        List<Entry> entries = all.stream().filter(entry -> versions.containsKey(entry.event().subject())).toList();
        Set<AsOf> wanted = new HashSet<>();
        for (Entry entry : entries) {
            Relation relation = requireNonNull(versions.get(entry.event().subject()));
            wanted.add(new AsOf(relation.start(), entry.change()));
            wanted.add(new AsOf(relation.end(), entry.change()));
        }
        Map<AsOf, Entity> ends = session.history().lastKnown(Timeline.CHANGE, wanted);
        RelationWriter writer = new RelationWriter(tenant.configuration(), tenant.lookups());
        for (Entry entry : entries) {
            Relation relation = requireNonNull(versions.get(entry.event().subject()));
            Entity start = ends.get(new AsOf(relation.start(), entry.change()));
            Entity end = ends.get(new AsOf(relation.end(), entry.change()));
            if (start != null && end != null) {
                bySequence.put(entry.sequence(), () -> writer.write(relation, start, end, entry.time()));
            }
        }
    }

    /** A deleted entity is shown with the references that went with it. */
    private static long moment(Entry entry) {
        return entry.event().type() == EventType.ENTITY_REMOVED ? entry.change() - 1 : entry.change();
    }

    private static List<VersionKey> subjects(List<Entry> entries) {
        return entries.stream().map(entry -> entry.event().subject()).toList();
    }
}
