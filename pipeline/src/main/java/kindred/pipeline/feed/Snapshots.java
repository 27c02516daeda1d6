package kindred.pipeline.feed;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.Reference;
import kindred.model.entity.Relation;
import kindred.model.json.Json;
import kindred.model.wire.EntityWriter;
import kindred.model.wire.RelationWriter;
import kindred.pipeline.References;
import kindred.pipeline.References.Owner;
import kindred.pipeline.Tenant;
import kindred.store.AsOf;
import kindred.store.EntityVersion.Cause;
import kindred.store.EventType;
import kindred.store.Session;
import kindred.store.Timeline;
import kindred.store.VersionKey;
import kindred.store.VersionLog.Origin;

/**
 * The objects that a run of events is about, as they were when each event happened. What an erasure has taken is
 * absent. Loaded in a fixed number of statements; thread-safe afterwards.
 */
public final class Snapshots {
    private final Tenant tenant;
    private final Map<Moment, Supplier<Snapshot>> loaded = new HashMap<>();
    private final Map<Moment, Moment> previous = new HashMap<>();
    private final Map<VersionKey, Origin> origins;

    /** {@code withDeltas} also loads the version before each update. */
    public Snapshots(Tenant tenant, Session session, List<Moment> moments, boolean withDeltas) {
        this.tenant = tenant;
        List<Moment> updates = moments.stream()
                .filter(moment -> withDeltas && moment.isUpdate())
                .toList();
        origins = session.versionLog()
                .origins(updates.stream()
                        .filter(moment -> !moment.aboutRelation())
                        .flatMap(moment -> Stream.of(moment.subject(), moment.previous()))
                        .toList());
        for (Moment moment : updates) {
            Origin origin = origins.get(moment.previous());
            previous.put(
                    moment,
                    origin == null
                            ? new Moment(moment.type(), moment.previous(), moment.change(), moment.time())
                            : new Moment(moment.type(), moment.previous(), origin.change(), origin.time()));
        }
        List<Moment> all = Stream.concat(moments.stream(), previous.values().stream())
                .distinct()
                .toList();
        loadEntities(
                session, all.stream().filter(moment -> !moment.aboutRelation()).toList());
        loadRelations(session, all.stream().filter(Moment::aboutRelation).toList());
    }

    /** Empty if an erasure has taken the version or the one before it. */
    public Optional<Deltas> deltas(Moment moment) {
        return object(moment).flatMap(snapshot -> deltas(moment, snapshot));
    }

    Optional<Snapshot> object(Moment moment) {
        return Optional.ofNullable(loaded.get(moment)).map(Supplier::get);
    }

    Optional<Deltas> deltas(Moment moment, Snapshot object) {
        return switch (moment.type()) {
            case ENTITY_CREATED, RELATIONSHIP_CREATED -> Optional.of(new Deltas(Json.object(), object.whole(), false));
            case ENTITY_REMOVED, ENTITY_LOST_MERGE, RELATIONSHIP_REMOVED ->
                Optional.of(new Deltas(object.whole(), Json.object(), false));
            case ENTITY_CHANGED, RELATIONSHIP_CHANGED -> {
                Origin origin = origins.get(moment.subject());
                boolean byReference = origin != null && origin.cause() == Cause.CHANGED_BY_REFERENCE;
                yield object(requireNonNull(previous.get(moment)))
                        .map(before -> new Deltas(before.whole(), object.whole(), byReference));
            }
            default -> Optional.of(new Deltas(Json.object(), Json.object(), false));
        };
    }

    private void loadEntities(Session session, List<Moment> wanted) {
        Map<VersionKey, Entity> versions = session.history().versions(subjects(wanted));
        List<Moment> moments = wanted.stream()
                .filter(moment -> versions.containsKey(moment.subject()))
                .toList();
        List<Owner> owners = moments.stream()
                .map(moment -> new Owner(requireNonNull(versions.get(moment.subject())), referencesAsOf(moment)))
                .toList();
        List<List<Reference>> references = new References(tenant, session).asOf(Timeline.CHANGE, owners);
        EntityWriter writer = tenant.writer();
        for (int i = 0; i < moments.size(); i++) {
            Moment moment = moments.get(i);
            Entity entity = owners.get(i).entity();
            List<Reference> own = references.get(i);
            loaded.put(
                    moment,
                    () -> new Snapshot.OfEntity(writer, tenant.profiles().of(entity, own, moment.time())));
        }
    }

    private void loadRelations(Session session, List<Moment> wanted) {
        Map<VersionKey, Relation> versions = session.relations().versions(subjects(wanted));
        List<Moment> moments = wanted.stream()
                .filter(moment -> versions.containsKey(moment.subject()))
                .toList();
        if (moments.isEmpty()) {
            return;
        }
        Set<AsOf> contributors = new HashSet<>();
        for (Moment moment : moments) {
            Relation relation = requireNonNull(versions.get(moment.subject()));
            contributors.add(new AsOf(relation.start(), moment.change()));
            contributors.add(new AsOf(relation.end(), moment.change()));
        }
        Map<AsOf, Entity> ends = session.history().lastKnown(Timeline.CHANGE, contributors);
        RelationWriter writer = new RelationWriter(tenant.configuration(), tenant.lookups());
        for (Moment moment : moments) {
            Relation relation = requireNonNull(versions.get(moment.subject()));
            Entity start = ends.get(new AsOf(relation.start(), moment.change()));
            Entity end = ends.get(new AsOf(relation.end(), moment.change()));
            if (start != null && end != null) {
                loaded.put(moment, () -> new Snapshot.OfRelation(writer, relation, start, end, moment.time()));
            }
        }
    }

    /** A deleted entity is shown with the references that went with it. */
    private static long referencesAsOf(Moment moment) {
        return moment.type() == EventType.ENTITY_REMOVED ? moment.change() - 1 : moment.change();
    }

    private static List<VersionKey> subjects(List<Moment> moments) {
        return moments.stream().map(Moment::subject).toList();
    }
}
