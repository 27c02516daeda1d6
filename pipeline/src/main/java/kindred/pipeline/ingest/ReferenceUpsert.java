package kindred.pipeline.ingest;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kindred.model.config.EntityType;
import kindred.model.config.ReferenceAttribute;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Relation;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.input.EntityInput;
import kindred.model.input.ReferenceInput;
import kindred.model.record.Attributes;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import kindred.pipeline.Change;
import kindred.pipeline.References;
import kindred.store.Relations.Side;

/** Writes the reference values of one posted entity: the entities that they refer to, and the relations to those. */
final class ReferenceUpsert {
    private final Change change;
    private final Draft draft;
    private final IngestOptions options;
    private final EntityUpsert entities;
    private final RelationUpsert relations;
    private final EntityType type;
    private final Placement owner;
    private final Set<ObjectId> posted = new HashSet<>();
    private boolean changed;

    ReferenceUpsert(Change change, Draft draft, IngestOptions options, EntityType type, Placement owner) {
        this.change = change;
        this.draft = draft;
        this.options = options;
        this.entities = new EntityUpsert(change, draft);
        this.relations = new RelationUpsert(change, draft);
        this.type = type;
        this.owner = owner;
    }

    /** Says whether any relation changed. */
    boolean apply(EntityInput input) {
        for (ReferenceInput value : input.references()) {
            write(type.reference(value.attribute()).orElseThrow(), value);
        }
        for (ReferenceAttribute attribute : type.references()) {
            if (replaced(attribute, input)) {
                for (Relation dropped : supplied(attribute)) {
                    relations.withdraw(dropped, owner.providers());
                    changed = true;
                }
            }
        }
        return changed;
    }

    /** A partial override adds references, and drops them only where it names the attribute and gives no value. */
    private boolean replaced(ReferenceAttribute attribute, EntityInput input) {
        if (!input.named().contains(attribute.name())) {
            return !Overwrite.of(options, type, input.named()).kept().test(attribute.name());
        }
        return !options.partialOverride()
                || input.references().stream()
                        .noneMatch(value -> value.attribute().equals(attribute.name()));
    }

    private void write(ReferenceAttribute attribute, ReferenceInput value) {
        Side far = References.ownerSide(attribute).opposite();
        Optional<Relation> named = relations.find(attribute.relationType(), value.relationCrosswalks());
        ObjectId target = target(attribute, value, named);
        List<ObjectId> sameTarget = draft.referenced(target).orElseThrow().contributorIds();
        Relation stored = named.or(() -> value.relationCrosswalks().isEmpty()
                        ? supplied(attribute).stream()
                                .filter(relation -> sameTarget.contains(far.of(relation)))
                                .min(Comparator.comparing(
                                        relation -> !holds(relation.records(), value.relationAttributes())))
                        : Optional.empty())
                .orElse(null);

        List<CrosswalkKey> ownKeys =
                self().records().stream().map(SourceRecord::key).toList();
        List<CrosswalkKey> suppliers = Stream.concat(
                        stored == null
                                ? Stream.empty()
                                : stored.suppliers().stream().filter(ownKeys::contains),
                        owner.providers().stream())
                .distinct()
                .toList();
        boolean sameOwner = stored != null
                && self().contributorIds().contains(far.opposite().of(stored));
        ObjectId near = stored != null && sameOwner ? far.opposite().of(stored) : owner.contributor();
        Relation relation = relations.apply(
                stored,
                new RelationUpsert.Posted(
                        attribute.relationType(),
                        attribute.ownerIsStart() ? near : target,
                        attribute.ownerIsStart() ? target : near,
                        value.relationCrosswalks(),
                        value.relationAttributes(),
                        suppliers,
                        value.relationPeriod()),
                Overwrite.of(
                        options,
                        change.tenant().configuration().relationType(attribute.relationType()),
                        value.relationAttributes().byName().keySet()));
        draft.put(relation, near);
        posted.add(relation.id());
        changed |= stored == null || relation.version() != stored.version();
    }

    /** Writes the referenced entity, or only finds it, and returns the contributor to link to. */
    private ObjectId target(ReferenceAttribute attribute, ReferenceInput value, Optional<Relation> named) {
        EntityInput target = value.target();
        List<ObjectId> known = entities.known(target);
        if (target.crosswalks().isEmpty() && known.isEmpty()) {
            // Nothing identifies it. Posting the same value again must not make a second entity.
            Side far = References.ownerSide(attribute).opposite();
            Optional<ObjectId> same = Stream.concat(named.stream(), supplied(attribute).stream())
                    .map(far::of)
                    .filter(id -> draft.referenced(id)
                            .filter(entity -> holds(entity.records(), target.attributes()))
                            .isPresent())
                    .findFirst();
            if (same.isPresent()) {
                return same.get();
            }
        }
        boolean immutable = owner.providers().stream().anyMatch(key -> attribute.immutableFor(key.source()));
        if (!known.isEmpty() && (immutable || target.attributes().isEmpty())) {
            Entity found = draft.entity(known.get(0)).orElseThrow();
            if (!change.tenant().isA(found.type(), attribute.targetType())) {
                throw new Refusal(
                        ErrorCode.TYPES_DIFFER,
                        attribute.name() + " refers to " + attribute.targetType() + ", but "
                                + found.id().entityUri() + " is of type " + found.type());
            }
            return known.get(0);
        }
        Overwrite overwrite = Overwrite.of(
                        options, change.tenant().configuration().entityType(target.type()), target.named())
                .alsoKeeping(name -> options.partialOverrideForReference()
                        && !attribute.targetAttributes().contains(name));
        return entities.apply(target, overwrite).contributor();
    }

    /** The relations that the item's crosswalks supplied before and that it has not posted again so far. */
    private List<Relation> supplied(ReferenceAttribute attribute) {
        return draft.relations(self(), References.ownerSide(attribute)).stream()
                .filter(relation -> relation.type().equals(attribute.relationType()) && !posted.contains(relation.id()))
                .filter(relation -> !Collections.disjoint(relation.suppliers(), owner.providers()))
                .toList();
    }

    private Entity self() {
        return draft.entity(owner.contributor()).orElseThrow();
    }

    private static boolean holds(List<SourceRecord> records, Attributes values) {
        return records.stream().anyMatch(record -> Overwrite.same(record.attributes(), values));
    }
}
