package kindred.pipeline.ingest;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.config.ReferenceAttribute;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;
import kindred.model.tenant.MarkRemoval;
import kindred.model.tenant.MatchingSettings;
import kindred.pipeline.Change;
import kindred.pipeline.References;
import kindred.store.EntityVersion;
import kindred.store.Event;
import kindred.store.EventType;
import kindred.store.Mark;
import kindred.store.VersionKey;

/** Lifts the marks of updated entities, where the tenant's {@code conditionToRemove} says so. */
final class MarkExpiry {
    private final Change change;
    private final MatchingSettings settings;

    MarkExpiry(Change change) {
        this.change = change;
        this.settings = change.tenant().settings().matching();
    }

    /** {@code before} gives the entity that held a contributor when the transaction began. */
    void lift(Function<ObjectId, Optional<Entity>> before) {
        if (settings.notMatchRemoval() == MarkRemoval.NONE && settings.asMatchRemoval() == MarkRemoval.NONE) {
            return;
        }
        Map<ObjectId, Entity> updated = new HashMap<>();
        for (EntityVersion version : change.latest().values()) {
            if (version.cause() == EntityVersion.Cause.CHANGED) {
                version.entity().contributorIds().forEach(id -> updated.put(id, version.entity()));
            }
        }
        Map<Set<ObjectId>, Mark> lifted = new LinkedHashMap<>();
        for (Mark mark : change.session().marks().of(updated.keySet())) {
            Entity after = requireNonNull(updated.get(mark.own()));
            boolean notMatch = mark.kind() == Mark.Kind.NOT_A_MATCH;
            if (met(
                            notMatch ? settings.notMatchRemoval() : settings.asMatchRemoval(),
                            before.apply(mark.own()).orElse(after),
                            after)
                    && lifted.putIfAbsent(Set.of(mark.own(), mark.other()), mark) == null) {
                EventType type = notMatch ? EventType.NOT_MATCHES_RESET : EventType.AS_MATCHES_RESET;
                change.publish(new Event(type, VersionKey.of(after), List.of(mark.other()), List.of()));
            }
        }
        change.session().marks().remove(lifted.values());
    }

    private boolean met(MarkRemoval condition, Entity before, Entity after) {
        return switch (condition) {
            case NONE -> false;
            case ANY -> true;
            case ANY_ATTRIBUTE -> !changedAttributes(before, after).isEmpty();
            case ANY_MATCHING_ATTRIBUTE ->
                !Collections.disjoint(
                        changedAttributes(before, after),
                        change.tenant().rules().forType(after.type()).attributeNames());
        };
    }

    private Set<String> changedAttributes(Entity before, Entity after) {
        Map<String, Set<Value>> old = values(before);
        Map<String, Set<Value>> now = values(after);
        Set<String> names = Stream.concat(old.keySet().stream(), now.keySet().stream())
                .filter(name -> !Objects.equals(old.get(name), now.get(name)))
                .collect(Collectors.toCollection(HashSet::new));
        for (ReferenceAttribute reference : change.tenant().references(after.type())) {
            if (change.changedRelations().stream()
                    .anyMatch(relation -> relation.type().equals(reference.relationType())
                            && after.contributorIds()
                                    .contains(References.ownerSide(reference).of(relation)))) {
                names.add(reference.name());
            }
        }
        return names;
    }

    private static Map<String, Set<Value>> values(Entity entity) {
        Map<String, Set<Value>> values = new HashMap<>();
        for (SourceRecord record : entity.records()) {
            record.attributes()
                    .byName()
                    .forEach((name, supplied) ->
                            values.computeIfAbsent(name, key -> new HashSet<>()).addAll(supplied));
        }
        return values;
    }
}
