package kindred.model.profile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.EntityType;
import kindred.model.config.ReferenceAttribute;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.entity.Relation;
import kindred.model.record.Content;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.RelationEnd;
import kindred.model.record.SourceRecord;

/** The values of an entity's reference attributes. References to one entity with equal relation values are one value. */
final class ReferencePool {
    /** {@code target} is an entity's id or, before it has one, anything that is equal to nothing else. */
    private record Sameness(Object target, boolean ended, Map<String, Set<Content>> relationValues) {}

    private final Profiles profiles;
    private final BusinessConfiguration configuration;
    private final EntityType type;
    private final List<Reference> references;
    private final Set<CrosswalkKey> ownKeys;
    private final long now;

    ReferencePool(
            Profiles profiles,
            BusinessConfiguration configuration,
            EntityType type,
            List<SourceRecord> records,
            List<Reference> references,
            long now) {
        this.profiles = profiles;
        this.configuration = configuration;
        this.type = type;
        this.references = new ArrayList<>(references);
        this.references.sort(
                Comparator.comparing(reference -> reference.relation().id()));
        this.now = now;
        ownKeys = records.stream().map(SourceRecord::key).collect(Collectors.toSet());
    }

    Stream<String> names() {
        return references.stream().map(Reference::attribute);
    }

    /** The records of the relations that none of the entity's own records supplied. */
    List<SourceRecord> borrowedRecords() {
        return references.stream()
                .filter(reference -> !isSupplied(reference))
                .flatMap(reference -> reference.relation().records().stream())
                .toList();
    }

    List<Candidate> candidates(String name, Suppliers suppliers) {
        ReferenceAttribute attribute = type.reference(name).orElse(null);
        if (attribute == null) {
            return List.of();
        }
        Map<Sameness, List<Reference>> groups = new LinkedHashMap<>();
        for (Reference reference : references) {
            if (reference.attribute().equals(name)) {
                groups.computeIfAbsent(sameness(reference), key -> new ArrayList<>())
                        .add(reference);
            }
        }
        List<Candidate> candidates = new ArrayList<>();
        groups.forEach((sameness, group) -> candidates.add(candidate(attribute, group, sameness.ended(), suppliers)));
        return candidates;
    }

    private Candidate candidate(ReferenceAttribute attribute, List<Reference> group, boolean ended, Suppliers all) {
        List<SourceRecord> relationRecords = group.stream()
                .flatMap(reference -> reference.relation().records().stream())
                .toList();
        RelationEnd end = attribute.ownerIsStart() ? RelationEnd.START : RelationEnd.END;
        Candidate value = new Candidate(null, end.flag(relationRecords, configuration::stronger));
        value.references = List.copyOf(group);
        value.ended = ended;
        for (Reference reference : group) {
            Relation relation = reference.relation();
            value.suppliers.or(
                    isSupplied(reference)
                            ? all.where(
                                    all.own(), record -> relation.suppliers().contains(record.key()))
                            : all.numbersOf(relation.records()));
        }
        Map<String, List<ProfileValue>> subValues =
                new LinkedHashMap<>(profiles.of(group.get(0).target(), List.of(), now, attribute.targetAttributes())
                        .attributes());
        subValues.putAll(
                profiles.ofRelation(attribute.relationType(), relationRecords, now, attribute.relationAttributes()));
        value.subValues = SubValues.of(Collections.unmodifiableMap(subValues));
        return value;
    }

    private boolean isSupplied(Reference reference) {
        return !Collections.disjoint(ownKeys, reference.relation().suppliers());
    }

    private Sameness sameness(Reference reference) {
        Map<String, Set<Content>> values = new HashMap<>();
        for (SourceRecord record : reference.relation().records()) {
            record.attributes().byName().forEach((name, supplied) -> {
                if (!RelationEnd.isFlag(name)) {
                    Set<Content> contents = values.computeIfAbsent(name, key -> new HashSet<>());
                    supplied.forEach(value -> contents.add(new Content(value)));
                }
            });
        }
        ObjectId target = reference.target().id();
        return new Sameness(
                target.number() == 0 ? new Object() : target,
                reference.relation().endedAt(now),
                values);
    }
}
