package kindred.pipeline.ingest;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.entity.Relation;
import kindred.model.record.CrosswalkKey;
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

    Draft(Change change) {
        this.change = change;
        this.journal = change.journal();
    }

    /** Returns the keys that no entity holds. */
    Set<CrosswalkKey> findEntityKeys(Set<CrosswalkKey> keys) {
        contributorByKey.putAll(change.session().crosswalks().contributors(keys));
        return keys.stream().filter(key -> !contributorByKey.containsKey(key)).collect(Collectors.toSet());
    }

    /** Locks and reads the holders of the keys found, and of these contributors. */
    void lockEntities(Collection<ObjectId> named) {
        Set<ObjectId> contributors = new HashSet<>(named);
        contributors.addAll(contributorByKey.values());
        change.locks().entities(contributors);
        stored.putAll(change.session().entities().holding(contributors));
        entityByContributor.putAll(stored);
        contributorByKey.forEach((key, contributor) -> {
            if (entity(contributor).stream()
                    .flatMap(entity -> entity.records().stream())
                    .noneMatch(record -> record.key().equals(key))) {
                // The crosswalk was deleted between the look-up and the lock.
                throw new Conflict(Set.of());
            }
        });
    }

    /** Reads the relations with these keys, and those behind the locked entities' reference attributes. */
    void loadRelations(Set<CrosswalkKey> keys) {
        Collection<ObjectId> named =
                change.session().crosswalks().relations(keys).values();
        change.session().relations().load(named).forEach(this::put);
        List<Entity> owners = entityByContributor.entrySet().stream()
                .filter(holder -> holder.getKey().equals(holder.getValue().id()))
                .map(Map.Entry::getValue)
                .toList();
        List<List<Reference>> references = new References(change.tenant(), change.session()).of(owners);
        for (int i = 0; i < owners.size(); i++) {
            for (Reference reference : references.get(i)) {
                put(reference.relation(), owners.get(i).id());
                reference.target().contributorIds().forEach(id -> seenOnly.put(id, reference.target()));
            }
        }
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

    /** The relations that have the entity on the given side, oldest first. */
    List<Relation> relations(Entity owner, Relations.Side side) {
        List<ObjectId> contributors = owner.contributorIds();
        return contributors.stream()
                .flatMap(id -> relationsByOwner.getOrDefault(id, List.of()).stream())
                .sorted()
                .distinct()
                .map(relations::get)
                .filter(relation -> relation != null && contributors.contains(side.of(relation)))
                .toList();
    }

    void put(Relation relation) {
        journal.put(relations, relation.id(), relation);
        relation.records().forEach(record -> journal.put(relationByKey, record.key(), relation.id()));
    }

    void put(Relation relation, ObjectId owner) {
        put(relation);
        journal.add(relationsByOwner.computeIfAbsent(owner, id -> new ArrayList<>()), relation.id());
    }

    void remove(Relation relation) {
        journal.put(relations, relation.id(), null);
    }
}
