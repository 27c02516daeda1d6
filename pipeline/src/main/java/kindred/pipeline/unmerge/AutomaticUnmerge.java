package kindred.pipeline.unmerge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kindred.engine.TypeRules;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.pipeline.Change;
import kindred.pipeline.References;
import kindred.pipeline.Tenant;
import kindred.pipeline.match.Rematch;
import kindred.store.MatchQueue;

/** Splits off contributors that no automatic rule ties to the rest any more. No mark is set. */
public final class AutomaticUnmerge {
    private final Change change;
    private final Tenant tenant;
    private final String type;
    private final TypeRules rules;

    public AutomaticUnmerge(Change change, String type) {
        this.change = change;
        this.tenant = change.tenant();
        this.type = type;
        this.rules = tenant.rules().forType(type);
    }

    /** Whether the entity type has {@code unmerge.enabled}. */
    public boolean enabled() {
        return tenant.configuration()
                .findEntityType(type)
                .filter(found -> found.unmerge().enabled())
                .isPresent();
    }

    /** Those of these entities of the type that would come apart; changes nothing. */
    public List<Entity> loose(List<Entity> entities) {
        return List.copyOf(divisions(entities).keySet());
    }

    /** Splits those that come apart, whether or not the type enables it, matches the results and says how many it split. */
    public int run(List<Entity> entities) {
        change.locks().merging(List.of(type));
        Map<Entity, List<Set<ObjectId>>> divisions = divisions(entities);
        if (!divisions.isEmpty()) {
            new Rematch(change, type).run(split(divisions));
        }
        return divisions.size();
    }

    /**
     * The matcher's step before a batch. Only a change of values starts an unmerge; a rebuild does not.
     *
     * @return the batch and whatever was split off from it
     */
    public Set<ObjectId> afterChanges(MatchQueue.Batch batch) {
        if (!enabled() || !tenant.settings().matching().strategy().matchesOnWrite()) {
            return batch.entities();
        }
        List<Entity> entities = change.session().entities().load(batch.entities());
        Map<ObjectId, Long> matched = change.session()
                .tokens()
                .matchedVersions(entities.stream().map(Entity::id).toList());
        Set<ObjectId> ids = new HashSet<>(batch.entities());
        ids.addAll(split(divisions(entities.stream()
                .filter(entity -> entity.version() != matched.getOrDefault(entity.id(), 0L)
                        || !Collections.disjoint(entity.contributorIds(), batch.viaReference()))
                .toList())));
        return ids;
    }

    private Map<Entity, List<Set<ObjectId>>> divisions(List<Entity> entities) {
        Map<Entity, List<Set<ObjectId>>> divisions = new TreeMap<>(Comparator.comparing(Entity::id));
        // A rule that is out of order proves nothing about the records that it merged.
        if (rules.groups().stream()
                .anyMatch(group -> group.fault() != null
                        || group.bypassed()
                        || !group.missingDictionaries().isEmpty())) {
            return divisions;
        }
        List<Entity> merged = entities.stream()
                .filter(entity -> entity.contributors().size() > 1)
                .toList();
        List<List<Reference>> references = new References(tenant, change.session(), rules).of(merged);
        Cohesion cohesion =
                new Cohesion(tenant, rules, uri -> true, change.stamp().time());
        for (int i = 0; i < merged.size(); i++) {
            List<Set<ObjectId>> parts =
                    cohesion.of(merged.get(i), references.get(i)).parts();
            if (parts.size() > 1) {
                divisions.put(merged.get(i), parts);
            }
        }
        return divisions;
    }

    private List<ObjectId> split(Map<Entity, List<Set<ObjectId>>> divisions) {
        change.session()
                .locks()
                .confirm(divisions.keySet().stream().collect(Collectors.toMap(Entity::id, Entity::version)));
        List<ObjectId> results = new ArrayList<>();
        divisions.forEach(
                (entity, parts) -> Splitting.split(change, entity, parts).forEach(result -> results.add(result.id())));
        return results;
    }
}
