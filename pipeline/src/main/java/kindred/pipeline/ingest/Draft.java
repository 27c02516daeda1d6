package kindred.pipeline.ingest;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.model.config.ReferenceAttribute;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.entity.Relation;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import kindred.pipeline.Change;
import kindred.pipeline.Journal;
import kindred.pipeline.References;
import kindred.store.Conflict;
import kindred.store.Relations;

/** The stored objects that a batch names, locked and read once, with the changes of its items so far laid over them. */
final class Draft {
    private final Change change;
    private final Journal journal;
    private final Map<CrosswalkKey, ObjectId> contributorByKey = new HashMap<>();
    private final Map<ObjectId, Entity> stored = new HashMap<>();
    private final Map<ObjectId, Entity> entityByContributor = new HashMap<>();
    private final Map<CrosswalkKey, ObjectId> relationByKey = new HashMap<>();
    private final Map<ObjectId, Relation> relations = new HashMap<>();
    private final Map<ObjectId, List<ObjectId>> relationsByOwner = new HashMap<>();
    /** Referenced entities that the batch does not name. They are not locked, and so are only read. */
    private final Map<ObjectId, Entity> seenOnly = new HashMap<>();

    /** Keys that the store has been asked about, so that their absence here means that they are free. */
    private final Set<CrosswalkKey> asked = new HashSet<>();
    /** Contributors whose stored relations have all been read. */
    private final Set<ObjectId> explored = new HashSet<>();

    private final Map<ObjectId, Relation> removed = new HashMap<>();
    private long relationWrites;

    Draft(Change change) {
        this.change = change;
        this.journal = change.journal();
    }

    /** Returns the keys that no entity holds. */
    Set<CrosswalkKey> findEntityKeys(Set<CrosswalkKey> keys) {
        asked.addAll(keys);
        contributorByKey.putAll(change.session().crosswalks().contributors(keys));
        return keys.stream().filter(key -> !contributorByKey.containsKey(key)).collect(Collectors.toSet());
    }

    /** Locks and reads the holders of the keys found, and of these contributors. */
    void lockEntities(Collection<ObjectId> named) {
        Set<ObjectId> contributors = new HashSet<>(named);
        contributors.addAll(contributorByKey.values());
        change.locks().entities(contributors);
        Map<CrosswalkKey, ObjectId> found = new HashMap<>(contributorByKey);
        contributorByKey.clear();
        change.session().entities().load(contributors).forEach(this::adopt);
        requireHeld(found.keySet());
    }

    /** Looks up keys that only the work itself has brought to light, and locks their holders. */
    void reach(Collection<CrosswalkKey> keys) {
        List<CrosswalkKey> unasked = keys.stream()
                .filter(key -> !contributorByKey.containsKey(key) && !asked.contains(key))
                .toList();
        asked.addAll(unasked);
        Map<CrosswalkKey, ObjectId> found = change.session().crosswalks().contributors(unasked);
        lockLate(change.session().entities().load(found.values()));
        requireHeld(found.keySet());
    }

    /** Waiting for a lock out of order could deadlock, so the work starts again if one is busy or has changed. */
    void lockLate(List<Entity> entities) {
        List<Entity> unlocked = entities.stream()
                .filter(entity -> !stored.containsKey(entity.id()))
                .toList();
        if (!unlocked.isEmpty()) {
            change.session().locks().confirm(unlocked.stream().collect(Collectors.toMap(Entity::id, Entity::version)));
            unlocked.forEach(this::adopt);
            loadReferences(unlocked);
        }
    }

    /** Reads the relations with these keys, and those behind the locked entities' reference attributes. */
    void loadRelations(Set<CrosswalkKey> keys) {
        Collection<ObjectId> named =
                change.session().crosswalks().relations(keys).values();
        change.session().relations().load(named).forEach(this::adopt);
        loadReferences(stored.entrySet().stream()
                .filter(holder -> holder.getKey().equals(holder.getValue().id()))
                .map(Map.Entry::getValue)
                .toList());
    }

    /** The relations of any type that have one of these contributors at either end, oldest first. */
    List<Relation> touching(Set<ObjectId> contributors) {
        List<ObjectId> unread = contributors.stream()
                .filter(id -> stored.containsKey(id) && !explored.contains(id))
                .toList();
        if (explored.addAll(unread)) {
            change.session().relations().touching(unread).forEach(this::adopt);
        }
        return relations.values().stream()
                .filter(relation -> contributors.contains(relation.start()) || contributors.contains(relation.end()))
                .sorted(Comparator.comparing(Relation::id))
                .toList();
    }

    Optional<Entity> holder(CrosswalkKey key) {
        return contributor(key).flatMap(this::entity);
    }

    Optional<SourceRecord> record(CrosswalkKey key) {
        return holder(key).stream()
                .flatMap(entity -> entity.records().stream())
                .filter(record -> record.key().equals(key))
                .findFirst();
    }

    /** The record under that key, if it owns values. */
    Optional<SourceRecord> provider(CrosswalkKey key) {
        return record(key).filter(record -> record.crosswalk().dataProvider());
    }

    /** Takes a new version of an entity, which no longer has the released keys. */
    void change(Entity entity, List<CrosswalkKey> released) {
        change.changed(entity, released);
        asked.addAll(released);
        released.forEach(key -> journal.put(contributorByKey, key, null));
        put(entity);
    }

    Optional<ObjectId> contributor(CrosswalkKey key) {
        return Optional.ofNullable(contributorByKey.get(key));
    }

    Optional<Entity> entity(ObjectId contributor) {
        return Optional.ofNullable(entityByContributor.get(contributor));
    }

    /** The entity that held the contributor before the batch. */
    Optional<Entity> before(ObjectId contributor) {
        return Optional.ofNullable(stored.get(contributor));
    }

    Optional<Entity> referenced(ObjectId contributor) {
        return entity(contributor).or(() -> Optional.ofNullable(seenOnly.get(contributor)));
    }

    void put(Entity entity) {
        for (Contributor contributor : entity.contributors()) {
            journal.put(entityByContributor, contributor.id(), entity);
            contributor.records().forEach(record -> journal.put(contributorByKey, record.key(), contributor.id()));
        }
    }

    Optional<Relation> relation(CrosswalkKey key) {
        return Optional.ofNullable(relationByKey.get(key)).map(relations::get);
    }

    Optional<Relation> relation(ObjectId id) {
        return Optional.ofNullable(relations.get(id));
    }

    /** Rises with every version of a relation. */
    long relationWrites() {
        return relationWrites;
    }

    /** The relations that a reference attribute of the entity is built on, oldest first. */
    List<Relation> relations(Entity owner, ReferenceAttribute attribute) {
        Relations.Side side = References.ownerSide(attribute);
        List<ObjectId> contributors = owner.contributorIds();
        return contributors.stream()
                .flatMap(id -> relationsByOwner.getOrDefault(id, List.of()).stream())
                .sorted()
                .distinct()
                .map(relations::get)
                .filter(relation -> relation != null
                        && relation.type().equals(attribute.relationType())
                        && contributors.contains(side.of(relation)))
                .toList();
    }

    /** Takes a new version of a relation. */
    void change(Relation relation) {
        change.saved(relation);
        relationWrites++;
        put(relation);
    }

    private void put(Relation relation) {
        journal.put(relations, relation.id(), relation);
        relation.records().forEach(record -> journal.put(relationByKey, record.key(), relation.id()));
    }

    void put(Relation relation, ObjectId owner) {
        put(relation);
        journal.add(relationsByOwner.computeIfAbsent(owner, id -> new ArrayList<>()), relation.id());
    }

    void remove(Relation relation) {
        change.removed(relation);
        relationWrites++;
        journal.put(relations, relation.id(), null);
        journal.put(removed, relation.id(), relation);
    }

    private void loadReferences(List<Entity> owners) {
        List<List<Reference>> references = new References(change.tenant(), change.session()).of(owners);
        for (int i = 0; i < owners.size(); i++) {
            for (Reference reference : references.get(i)) {
                adopt(reference.relation());
                relationsByOwner
                        .computeIfAbsent(owners.get(i).id(), id -> new ArrayList<>())
                        .add(reference.relation().id());
                reference.target().contributorIds().forEach(id -> seenOnly.put(id, reference.target()));
            }
        }
    }

    /** What has been read stays known when an item is refused, so it bypasses the journal. */
    private void adopt(Entity entity) {
        for (Contributor contributor : entity.contributors()) {
            stored.put(contributor.id(), entity);
            entityByContributor.put(contributor.id(), entity);
            contributor.records().forEach(record -> contributorByKey.put(record.key(), contributor.id()));
        }
    }

    private void adopt(Relation relation) {
        if (!removed.containsKey(relation.id()) && relations.putIfAbsent(relation.id(), relation) == null) {
            relation.records().forEach(record -> relationByKey.put(record.key(), relation.id()));
        }
    }

    private void requireHeld(Set<CrosswalkKey> keys) {
        if (!contributorByKey.keySet().containsAll(keys)) {
            // A crosswalk was deleted or moved between the look-up and the lock.
            throw new Conflict(Set.of());
        }
    }
}
