package kindred.pipeline.ingest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kindred.model.config.EntityType;
import kindred.model.config.ReferenceAttribute;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Relation;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.input.CrosswalkInput;
import kindred.model.input.DerivedKeys;
import kindred.model.input.EntityInput;
import kindred.model.input.ReferenceInput;
import kindred.model.input.ReferenceRemoval;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import kindred.pipeline.Change;
import kindred.pipeline.References;
import kindred.pipeline.ingest.ReferenceTarget.Link;
import kindred.store.Relations.Side;
import org.jspecify.annotations.Nullable;

/** Writes the reference values of one posted entity: the entities that they refer to, and the relations to those. */
final class ReferenceUpsert {
    private final Change change;
    private final Draft draft;
    private final IngestOptions options;
    private final RelationUpsert relations;
    private final EntityType type;
    private final Placement owner;
    private final Set<ObjectId> posted = new HashSet<>();

    ReferenceUpsert(Change change, Draft draft, IngestOptions options, EntityType type, Placement owner) {
        this.change = change;
        this.draft = draft;
        this.options = options;
        this.relations = new RelationUpsert(change, draft);
        this.type = type;
        this.owner = owner;
    }

    /** Says whether any relation changed. */
    boolean apply(EntityInput input) {
        long before = draft.relationWrites();
        input.references().forEach(this::write);
        for (ReferenceAttribute attribute : type.references()) {
            boolean replaced = replaced(attribute, input);
            if (replaced || !input.removals().isEmpty()) {
                for (Relation relation : supplied(attribute)) {
                    if (replaced
                            || input.removals().stream().anyMatch(removal -> removes(removal, attribute, relation))) {
                        relations.withdraw(relation, owner.providers());
                    }
                }
            }
        }
        boolean changed = draft.relationWrites() != before;
        if (changed && !input.references().isEmpty()) {
            requireRoom();
        }
        return changed;
    }

    Relation write(ReferenceInput value) {
        ReferenceAttribute attribute = type.reference(value.attribute()).orElseThrow();
        Side far = References.ownerSide(attribute).opposite();
        Optional<Relation> previous = previous(attribute, value);
        Link found = new ReferenceTarget(change, draft, options, attribute, owner)
                .find(value.target(), previous, () -> supplied(attribute));
        Entity target = draft.referenced(found.contributor()).orElseThrow();
        // Writing the target may have moved the relation.
        Relation stored = previous.flatMap(relation -> draft.relation(relation.id()))
                .or(() -> value.relationCrosswalks().isEmpty()
                        ? supplied(attribute).stream()
                                .filter(relation -> target.contributorIds().contains(far.of(relation)))
                                .min(Comparator.comparing(
                                        relation -> !Overwrite.holds(relation.records(), value.relationAttributes())))
                        : Optional.empty())
                .orElse(null);
        CrosswalkKey through = through(found, target, value.target(), stored);
        ObjectId farEnd = through == null
                ? found.contributor()
                : draft.contributor(through).orElseThrow();
        boolean sameOwner = stored != null
                && self().contributorIds().contains(far.opposite().of(stored));
        ObjectId near = stored != null && sameOwner ? far.opposite().of(stored) : owner.contributor();
        Relation relation = relations.apply(
                stored,
                new RelationUpsert.Posted(
                        attribute.relationType(),
                        attribute.ownerIsStart() ? near : farEnd,
                        attribute.ownerIsStart() ? farEnd : near,
                        crosswalks(value, stored),
                        Route.INSTEAD_OF.add(
                                Route.THROUGH.add(value.relationAttributes(), through),
                                through == null ? null : found.insteadOf()),
                        suppliers(stored),
                        value.relationPeriod()),
                Overwrite.of(
                        change.tenant(),
                        options,
                        change.tenant().configuration().relationType(attribute.relationType()),
                        options.partialOverride() ? Route.alsoNamed(value.relationNamed()) : value.relationNamed()));
        draft.put(relation, near);
        posted.add(relation.id());
        return relation;
    }

    /** Of a referenced entity only the linked contributor counts, so that others' records never make this post fail. */
    void requireRoom() {
        long values = 0;
        long crosswalks = 0;
        for (ReferenceAttribute attribute : type.references()) {
            for (Relation relation : all(attribute)) {
                ObjectId far = References.ownerSide(attribute).opposite().of(relation);
                List<SourceRecord> records = new ArrayList<>(relation.records());
                for (Contributor contributor :
                        draft.referenced(far).map(Entity::contributors).orElse(List.of())) {
                    if (contributor.id().equals(far)) {
                        records.addAll(contributor.records());
                    }
                }
                crosswalks += records.size();
                for (SourceRecord record : records) {
                    values += record.attributes().size();
                }
            }
        }
        change.tenant().settings().limits().referenceExcess(values, crosswalks).ifPresent(excess -> {
            throw new Refusal(ErrorCode.WOULD_BE_TOO_LARGE, "The entity would have " + excess);
        });
    }

    /** A partial override adds references, and drops all only where it names the attribute and gives nothing. */
    private boolean replaced(ReferenceAttribute attribute, EntityInput input) {
        String name = attribute.name();
        if (!input.named().contains(name)) {
            return !Overwrite.of(change.tenant(), options, type, input.named())
                    .kept()
                    .test(name);
        }
        return !options.partialOverride()
                || (input.references().stream()
                                .noneMatch(value -> value.attribute().equals(name))
                        && input.removals().stream()
                                .noneMatch(removal -> removal.attribute().equals(name)));
    }

    private boolean removes(ReferenceRemoval removal, ReferenceAttribute attribute, Relation relation) {
        if (!removal.attribute().equals(attribute.name())) {
            return false;
        }
        if (removal.relationId() != null || !removal.relationKeys().isEmpty()) {
            return relation.id().equals(removal.relationId()) || hasAny(relation.records(), removal.relationKeys());
        }
        return removal.targetKeys().stream().anyMatch(key -> Route.INSTEAD_OF.names(relation, key))
                || draft.referenced(References.ownerSide(attribute).opposite().of(relation))
                        .filter(target -> hasAny(target.records(), removal.targetKeys())
                                || target.contributorIds().stream().anyMatch(id -> id.equals(removal.targetId())))
                        .isPresent();
    }

    /** The relation that the value names; without a name, an immutable one that was made for the same crosswalk. */
    private Optional<Relation> previous(ReferenceAttribute attribute, ReferenceInput value) {
        Optional<Relation> named = relations.find(attribute.relationType(), value.relationCrosswalks());
        if (named.isEmpty() && value.relationId() != null) {
            named = all(attribute).stream()
                    .filter(relation -> relation.id().equals(value.relationId()))
                    .findFirst();
        }
        if (named.isPresent() || !value.relationCrosswalks().isEmpty() || !options.partialOverride()) {
            return named;
        }
        return supplied(attribute).stream()
                .filter(relation -> value.target().crosswalks().stream()
                        .filter(CrosswalkInput::dataProvider)
                        .anyMatch(crosswalk -> Route.THROUGH.names(relation, crosswalk.key())
                                || Route.INSTEAD_OF.names(relation, crosswalk.key())))
                .min(Comparator.comparing(
                        relation -> !Overwrite.holds(relation.records(), value.relationAttributes())));
    }

    /** The crosswalk that the relation is to follow, if its record can ever move. */
    private @Nullable CrosswalkKey through(Link link, Entity target, EntityInput input, @Nullable Relation stored) {
        DerivedKeys derived = change.tenant()
                .configuration()
                .findEntityType(target.type())
                .map(DerivedKeys::new)
                .orElse(null);
        if (derived == null || derived.type().surrogates().isEmpty()) {
            return null;
        }
        List<CrosswalkKey> keys = link.keys().stream()
                .filter(key -> derived.enforcedFor(key)
                        && draft.contributor(key)
                                .filter(target.contributorIds()::contains)
                                .isPresent())
                .toList();
        // A value that was read and is posted back lists every crosswalk of its entity, and so says nothing new.
        boolean several = input.crosswalks().stream()
                        .filter(CrosswalkInput::dataProvider)
                        .flatMap(crosswalk -> draft.contributor(crosswalk.key()).stream())
                        .distinct()
                        .count()
                > 1;
        if (stored != null && (several || input.id() != null || link.keys().isEmpty())) {
            Optional<CrosswalkKey> followed = target.records().stream()
                    .map(SourceRecord::key)
                    .filter(key -> Route.THROUGH.names(stored, key)
                            && draft.contributor(key).isPresent())
                    .findFirst();
            if (followed.isPresent()) {
                return followed.get();
            }
        }
        return several || keys.isEmpty() ? null : keys.get(0);
    }

    private static List<CrosswalkInput> crosswalks(ReferenceInput value, @Nullable Relation stored) {
        return stored == null || !value.relationCrosswalks().isEmpty() || value.relationId() == null
                ? value.relationCrosswalks()
                : stored.records().stream()
                        .filter(record -> record.crosswalk().dataProvider())
                        .map(record -> CrosswalkInput.of(record.key()))
                        .toList();
    }

    private List<CrosswalkKey> suppliers(@Nullable Relation stored) {
        if (stored == null) {
            return owner.providers();
        }
        List<CrosswalkKey> ownKeys =
                self().records().stream().map(SourceRecord::key).toList();
        return Stream.concat(stored.suppliers().stream().filter(ownKeys::contains), owner.providers().stream())
                .distinct()
                .toList();
    }

    /** The relations that the item's crosswalks supplied before and that it has not posted again so far. */
    private List<Relation> supplied(ReferenceAttribute attribute) {
        return all(attribute).stream()
                .filter(relation -> !posted.contains(relation.id())
                        && !Collections.disjoint(relation.suppliers(), owner.providers()))
                .toList();
    }

    private List<Relation> all(ReferenceAttribute attribute) {
        return draft.relations(self(), attribute);
    }

    private Entity self() {
        return draft.entity(owner.contributor()).orElseThrow();
    }

    private static boolean hasAny(List<SourceRecord> records, List<CrosswalkKey> keys) {
        return records.stream().map(SourceRecord::key).anyMatch(keys::contains);
    }
}
