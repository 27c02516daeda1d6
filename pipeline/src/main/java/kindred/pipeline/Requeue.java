package kindred.pipeline;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kindred.model.config.EntityType;
import kindred.model.config.ReferenceAttribute;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Relation;
import kindred.store.EntityVersion;
import kindred.store.EntityVersion.Cause;
import kindred.store.MatchQueue;
import kindred.store.Session;

/** Puts into the match queue whatever a transaction's changes may have affected. */
public final class Requeue {
    /** A change through a reference is not passed on, so entities that refer to each other come to rest. */
    private static final Set<Cause> SEEN_BY_OWNERS =
            EnumSet.of(Cause.CHANGED, Cause.WON_MERGE, Cause.SPLIT, Cause.SPAWNED);

    private final Tenant tenant;
    private final MatchQueue queue;
    private final Map<String, Set<ObjectId>> changed = new TreeMap<>();
    private final Set<String> types = new HashSet<>();

    Requeue(Tenant tenant, Session session) {
        this.tenant = tenant;
        this.queue = session.queue();
    }

    /** Queues an entity that has a new version in this transaction. */
    public void changed(Entity entity) {
        changed.computeIfAbsent(entity.type(), type -> new HashSet<>()).add(entity.id());
    }

    /** Queues entities that are as they were, but may match differently now. */
    public void again(String type, Collection<ObjectId> entities) {
        if (!entities.isEmpty()) {
            queue.add(type, entities);
            types.add(type);
        }
    }

    /** Queues the entities that show these relations in a reference attribute, unless they were written with them. */
    void endsOf(List<Relation> relations, Set<ObjectId> written) {
        for (EntityType owner : tenant.configuration().entityTypes().values()) {
            Set<ObjectId> ends = new HashSet<>();
            for (ReferenceAttribute reference : owner.references()) {
                relations.stream()
                        .filter(relation -> relation.type().equals(reference.relationType()))
                        .map(References.ownerSide(reference)::of)
                        .filter(end -> !written.contains(end))
                        .forEach(ends::add);
            }
            if (!ends.isEmpty() && queue.addHolders(owner.name(), ends, written)) {
                types.add(owner.name());
            }
        }
    }

    void ownersOf(List<EntityVersion> versions) {
        List<Entity> targets = versions.stream()
                .filter(version -> SEEN_BY_OWNERS.contains(version.cause()))
                .map(EntityVersion::entity)
                .toList();
        if (targets.isEmpty()) {
            return;
        }
        for (EntityType owner : tenant.configuration().entityTypes().values()) {
            for (ReferenceAttribute reference : owner.references()) {
                Set<ObjectId> contributors = targets.stream()
                        .filter(target -> tenant.isA(target.type(), reference.targetType()))
                        .flatMap(target -> target.contributorIds().stream())
                        .collect(Collectors.toSet());
                if (!contributors.isEmpty()
                        && queue.addOwners(
                                owner.name(),
                                reference.relationType(),
                                References.ownerSide(reference),
                                contributors,
                                changed.getOrDefault(owner.name(), Set.of()))) {
                    types.add(owner.name());
                }
            }
        }
    }

    /** Returns the entity types that have new entries. */
    Set<String> finish() {
        changed.forEach(this::again);
        return types;
    }
}
