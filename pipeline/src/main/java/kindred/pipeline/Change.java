package kindred.pipeline;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.Merge;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Relation;
import kindred.model.entity.RuleScore;
import kindred.model.entity.Stamp;
import kindred.model.record.CrosswalkKey;
import kindred.store.EntityVersion;
import kindred.store.EntityVersion.Cause;
import kindred.store.Event;
import kindred.store.EventType;
import kindred.store.RelationVersion;
import kindred.store.Session;
import kindred.store.VersionKey;

/**
 * What one transaction changes. It is the only way to a new version, so each comes with its events and with the
 * re-matching of whoever refers to it. Versions gather in memory and are stored in bulk.
 */
public final class Change {
    private final Tenant tenant;
    private final Session session;
    private final String user;
    private final Clock clock;
    private final LockPlan.Held locks;
    private final List<Runnable> afterCommit;
    private final Journal journal = new Journal();

    private final List<EntityVersion> entityVersions = new ArrayList<>();
    private final List<RelationVersion> relationVersions = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private final Map<ObjectId, EntityVersion> latest = new LinkedHashMap<>();
    private final Set<ObjectId> phantoms = new HashSet<>();
    private final Set<ObjectId> created = new HashSet<>();
    private final Requeue requeue;

    Change(Tenant tenant, Session session, String user, Clock clock, LockPlan.Held locks, List<Runnable> afterCommit) {
        this.tenant = tenant;
        this.session = session;
        this.user = user;
        this.clock = clock;
        this.locks = locks;
        this.afterCommit = afterCommit;
        this.requeue = new Requeue(tenant, session);
    }

    public Tenant tenant() {
        return tenant;
    }

    public Session session() {
        return session;
    }

    public LockPlan.Held locks() {
        return locks;
    }

    public Journal journal() {
        return journal;
    }

    public Requeue requeue() {
        return requeue;
    }

    public Stamp stamp() {
        return new Stamp(user, clock.millis());
    }

    public void afterCommit(Runnable action) {
        afterCommit.add(action);
    }

    public void created(Entity entity) {
        created.add(entity.id());
        add(new EntityVersion(entity, Cause.CREATED), EventType.ENTITY_CREATED);
    }

    public void changed(Entity entity) {
        changed(entity, List.of());
    }

    /** Also frees crosswalks that the entity no longer has; a record that was given another key claims that. */
    public void changed(Entity entity, List<CrosswalkKey> released) {
        add(new EntityVersion(entity, Cause.CHANGED, null, released), EventType.ENTITY_CHANGED);
    }

    public void changedByReference(Entity entity) {
        add(new EntityVersion(entity, Cause.CHANGED_BY_REFERENCE), EventType.ENTITY_CHANGED);
    }

    public void removed(Entity entity) {
        add(new EntityVersion(entity.touched(stamp()), Cause.REMOVED), EventType.ENTITY_REMOVED);
    }

    /** Records a merge; {@code merged} is what {@link Entity#absorb} made of the winner and {@code loser}. */
    public void merged(Entity merged, Entity loser) {
        Merge merge = merged.contributors().stream()
                .filter(contributor -> contributor.id().equals(loser.id()))
                .map(contributor -> requireNonNull(contributor.merge()))
                .findFirst()
                .orElseThrow();
        EventType type = EventType.ofMerge(merge.reason());
        add(new EntityVersion(merged, Cause.WON_MERGE), EventType.ENTITY_CHANGED);
        publish(new Event(
                type,
                VersionKey.of(merged),
                List.of(loser.id()),
                merge.rules().stream().map(RuleScore::uri).toList()));
        Entity last = lost(loser, merged);
        if (merge.reason() == MergeReason.ON_THE_FLY) {
            phantoms.add(loser.id());
        }
        publish(new Event(EventType.ENTITY_LOST_MERGE, VersionKey.of(last), List.of(merged.id()), List.of()));
    }

    /** Notes that a contributor's id now leads to the winner, and returns the last version under that id. */
    public Entity lost(Entity loser, Entity winner) {
        Entity last = loser.touched(winner.updated());
        add(new EntityVersion(last, Cause.LOST_MERGE, winner.id()));
        return last;
    }

    /** Records an unmerge. {@code origin} keeps its id; each of {@code spawns} has an earlier one back. */
    public void split(Entity origin, List<Entity> spawns) {
        publish(new Event(
                EventType.ENTITIES_SPLITTED,
                VersionKey.of(origin),
                spawns.stream().map(Entity::id).toList(),
                List.of()));
        add(new EntityVersion(origin, Cause.SPLIT), EventType.ENTITY_CHANGED);
        spawns.forEach(spawn -> add(new EntityVersion(spawn, Cause.SPAWNED), EventType.ENTITY_CREATED));
    }

    /** Notes which entity a contributor that stays merged is in after an unmerge. */
    public void moved(Entity contributor, ObjectId holder) {
        add(new EntityVersion(contributor, Cause.MOVED, holder));
    }

    /** Like a deletion, but consumers are also told to forget the entity and all the ids that led to it. */
    public void erased(Entity entity, boolean live) {
        Entity last = live ? entity.touched(stamp()) : entity;
        if (live) {
            add(new EntityVersion(last, Cause.REMOVED));
        }
        publish(new Event(
                EventType.ENTITY_ERASED,
                VersionKey.of(last),
                entity.contributorIds().subList(1, entity.contributors().size()),
                List.of()));
    }

    public void saved(Relation relation) {
        saved(relation, List.of());
    }

    public void saved(Relation relation, List<CrosswalkKey> released) {
        add(
                new RelationVersion(relation, false, released),
                relation.version() == 1 ? EventType.RELATIONSHIP_CREATED : EventType.RELATIONSHIP_CHANGED);
    }

    public void removed(Relation relation) {
        Relation last = new Relation(
                relation.id(),
                relation.type(),
                relation.version() + 1,
                relation.created(),
                stamp(),
                relation.start(),
                relation.end(),
                relation.records(),
                relation.suppliers(),
                relation.period());
        add(new RelationVersion(last, true), EventType.RELATIONSHIP_REMOVED);
    }

    public void publish(Event event) {
        journal.add(events, event);
    }

    /** The last version of each entity that this transaction has changed, in order of first change. */
    public Map<ObjectId, EntityVersion> latest() {
        return Collections.unmodifiableMap(latest);
    }

    public boolean createdHere(ObjectId id) {
        return created.contains(id);
    }

    /** The relations that have been written or removed since the last flush. */
    public List<Relation> changedRelations() {
        return relationVersions.stream().map(RelationVersion::relation).toList();
    }

    /** What has become of an entity in this transaction. */
    public Entity current(Entity entity) {
        Entity current = entity;
        for (EntityVersion next = latest.get(entity.id());
                next != null;
                next = next.mergedInto() == null ? null : latest.get(next.mergedInto())) {
            current = next.entity();
        }
        return current;
    }

    /** Stores the versions so far, so that this transaction's reads see them. */
    public void flush() {
        List<VersionKey> replaced = changedRelations().stream()
                .filter(relation -> relation.version() > 1)
                .map(relation -> new VersionKey(relation.id(), relation.version() - 1))
                .toList();
        session.save(entityVersions, relationVersions);
        requeue.ownersOf(entityVersions);
        // A relation may have moved, so the ends that it had count too.
        requeue.endsOf(
                Stream.concat(changedRelations().stream(), session.relations().versions(replaced).values().stream())
                        .toList(),
                latest.keySet());
        entityVersions.clear();
        relationVersions.clear();
    }

    List<Event> events() {
        return Collections.unmodifiableList(events);
    }

    void finish(Consumer<Set<String>> announce) {
        flush();
        Set<String> queuedTypes = requeue.finish();
        // A record that was merged on the fly was never an entity as far as consumers know.
        events.removeIf(event -> phantoms.contains(event.subject().id()));
        session.outbox().append(events, stamp(), tenant.configurationVersion());
        if (!events.isEmpty() || !queuedTypes.isEmpty()) {
            afterCommit(() -> announce.accept(queuedTypes));
        }
    }

    private void add(EntityVersion version, EventType type) {
        add(version);
        publish(new Event(type, VersionKey.of(version.entity())));
    }

    private void add(EntityVersion version) {
        journal.add(entityVersions, version);
        journal.put(latest, version.entity().id(), version);
    }

    private void add(RelationVersion version, EventType type) {
        journal.add(relationVersions, version);
        publish(new Event(
                type, new VersionKey(version.relation().id(), version.relation().version())));
    }
}
