package kindred.pipeline.ingest;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kindred.model.config.EntityType;
import kindred.model.config.ReferenceAttribute;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.entity.Reference;
import kindred.model.entity.Relation;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.input.CrosswalkInput;
import kindred.model.input.DerivedKeys;
import kindred.model.input.EntityInput;
import kindred.model.input.ReferenceInput;
import kindred.model.profile.Profile;
import kindred.model.record.Attributes;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import kindred.pipeline.Change;
import kindred.pipeline.Missing;
import kindred.pipeline.References;

/**
 * One stored entity while it is changed step by step, with those that it refers to. The steps work on a draft, and
 * {@link #finish} makes one version of each entity, placed and matched as if its records had been posted.
 */
public final class Rewrite {
    private static final IngestOptions PARTIAL = new IngestOptions(true, true, false);

    private final Change change;
    private final Draft draft;
    private final ObjectId id;
    /** Each entity that has changes which are not a version yet, as it was before them. */
    private final Map<ObjectId, Entity> before = new LinkedHashMap<>();
    /** Those of them that get a version even if their own records stay as they are. */
    private final Map<ObjectId, Boolean> relinked = new HashMap<>();

    private Rewrite(Change change, Draft draft, ObjectId id) {
        this.change = change;
        this.draft = draft;
        this.id = id;
    }

    /** Locks the entity that holds the id, the holders of the keys, and whatever the references name. */
    public static Rewrite open(
            Change change, ObjectId id, Collection<CrosswalkKey> keys, List<ReferenceInput> references) {
        List<EntityInput> targets =
                references.stream().map(ReferenceInput::target).toList();
        Set<CrosswalkKey> all = new HashSet<>(keys);
        all.addAll(Ingest.keys(targets.stream().flatMap(target -> target.crosswalks().stream())));
        Draft draft = new Draft(change);
        draft.findEntityKeys(all);
        draft.lockEntities(Stream.concat(
                        Stream.of(id), targets.stream().flatMap(target -> Stream.ofNullable(target.id())))
                .toList());
        if (draft.entity(id).isEmpty()) {
            throw Missing.entity(id);
        }
        draft.loadRelations(Ingest.keys(references.stream().flatMap(value -> value.relationCrosswalks().stream())));
        return new Rewrite(change, draft, id);
    }

    public Entity entity() {
        return entity(id);
    }

    /** The holder of a contributor of this entity or of one that it refers to, which is locked from now on. */
    public Entity entity(ObjectId contributor) {
        if (draft.entity(contributor).isEmpty()) {
            draft.lockLate(List.of(draft.referenced(contributor).orElseThrow(() -> Missing.entity(contributor))));
        }
        return draft.entity(contributor).orElseThrow();
    }

    public Optional<Entity> holder(CrosswalkKey key) {
        draft.reach(List.of(key));
        return draft.holder(key);
    }

    public Profile profile(Entity entity) {
        return change.tenant()
                .profiles()
                .of(entity, references(entity), change.stamp().time());
    }

    public List<Reference> references(Entity entity) {
        List<Reference> references = new ArrayList<>();
        for (ReferenceAttribute attribute : change.tenant().references(entity.type())) {
            for (Relation relation : draft.relations(entity, attribute)) {
                draft.referenced(References.ownerSide(attribute).opposite().of(relation))
                        .filter(target -> change.tenant().isA(target.type(), attribute.targetType()))
                        .ifPresent(target -> references.add(new Reference(attribute.name(), relation, target)));
            }
        }
        return references;
    }

    /** Takes other roles, tags or dates. */
    public void put(Entity next) {
        remember(next.id());
        draft.put(next);
    }

    /** Takes the next state of one of an entity's records. */
    public void put(ObjectId contributor, SourceRecord next) {
        put(Records.with(entity(contributor), revised(next)));
    }

    /** Gives the entity's own contributor a record without values; its key must be free. */
    public void add(CrosswalkInput crosswalk) {
        long revision = change.session().ids().newRevision();
        put(Records.adding(
                entity(),
                new SourceRecord(
                        revision, revision, crosswalk.loadedAt(change.stamp().time()), Attributes.NONE)));
    }

    /** Gives a record a key that must be free. The relations that know it by the old one learn the new one. */
    public void rename(SourceRecord record, CrosswalkKey key) {
        Entity entity = draft.holder(record.key()).orElseThrow();
        SourceRecord next = revised(record.under(record.crosswalk().under(key)));
        draft.change(Records.replacing(entity, record.key(), next).touched(change.stamp()), List.of(record.key()));
        for (Relation relation : draft.touching(Set.copyOf(entity.contributorIds()))) {
            relations().rename(relation, record.key(), key);
        }
    }

    /**
     * Removes a record, the references that only it supplied and the key that only it derived.
     *
     * @return false, and does nothing, if the entity would have no record left
     */
    public boolean remove(SourceRecord record) {
        Entity entity = draft.holder(record.key()).orElseThrow();
        List<CrosswalkKey> released = new ArrayList<>(List.of(record.key()));
        derived(entity)
                .filter(keys -> keys.enforcedFor(record.key()))
                .ifPresent(keys -> new Departure(change, draft, keys)
                        .unused(
                                entity,
                                Set.of(record.key()),
                                Stream.ofNullable(keys.of(record)).toList())
                        .forEach(released::add));
        Entity rest = Records.without(entity, released);
        if (rest.records().isEmpty()) {
            return false;
        }
        draft.change(rest.touched(change.stamp()), released);
        for (Relation relation : draft.touching(Set.copyOf(entity.contributorIds()))) {
            if (relation.suppliers().contains(record.key())) {
                relations().withdraw(relation, List.of(record.key()));
            }
        }
        return true;
    }

    public void merge(Entity other) {
        commit(any -> true);
        new EntityUpsert(change, draft).merge(List.of(entity(), entity(other.id())));
    }

    /** Adds or updates a reference value, as a partial override under that crosswalk would. */
    public Relation link(CrosswalkKey supplier, ReferenceInput value) {
        // What the value says of its entity must be laid over a version, and not over edits that are still to be
        // placed.
        commit(other -> !other.equals(entity().id()));
        long writes = draft.relationWrites();
        Placement owner = new Placement(entity(), draft.contributor(supplier).orElseThrow(), List.of(supplier), false);
        EntityType type = change.tenant().configuration().entityType(entity().type());
        ReferenceUpsert references = new ReferenceUpsert(change, draft, PARTIAL, type, owner);
        Relation relation = references.write(value);
        if (draft.relationWrites() != writes) {
            references.requireRoom();
            relinked();
        }
        return relation;
    }

    /** The relation goes with its last supplier, and at once if it has none. */
    public void unlink(Relation relation, List<CrosswalkKey> suppliers) {
        relations().withdraw(relation, suppliers);
        relinked();
    }

    /** Takes the next states of the records of one of the entity's relations. */
    public void put(Relation relation, List<SourceRecord> records) {
        if (!records.equals(relation.records())) {
            relations().revise(relation, records, relation.suppliers());
            relinked();
        }
    }

    public void finish() {
        commit(any -> true);
        new Handover(change).toMatching(draft::before);
    }

    private void commit(Predicate<ObjectId> which) {
        for (Entity old :
                before.values().stream().filter(one -> which.test(one.id())).toList()) {
            change.journal().put(before, old.id(), null);
            commit(old, entity(old.id()));
        }
    }

    private void commit(Entity old, Entity edited) {
        change.tenant().limits().require(edited.records());
        Map<CrosswalkKey, SourceRecord> was = new HashMap<>();
        old.records().forEach(record -> was.put(record.key(), record));
        List<SourceRecord> rekeyed = new ArrayList<>();
        Entity next = edited;
        for (SourceRecord record : edited.records()) {
            SourceRecord previous = was.get(record.key());
            if (previous != null && changesKey(edited, previous, record)) {
                rekeyed.add(record);
                next = Records.with(next, previous);
            }
        }
        draft.put(next);
        if (relinked.remove(old.id()) != null || !next.equals(old)) {
            draft.change(next.touched(change.stamp()), List.of());
        }
        for (SourceRecord record : rekeyed) {
            DerivedKeys keys = derived(edited).orElseThrow();
            EntityInput input = new EntityInput(
                    edited.type(),
                    null,
                    List.of(CrosswalkInput.of(record.key())),
                    record.attributes(),
                    List.of(),
                    Set.of(),
                    null,
                    null,
                    Period.ALWAYS);
            new Relocation(change, draft, keys)
                    .apply(
                            input,
                            Overwrite.of(change.tenant(), PARTIAL, keys.type(), Set.of()),
                            Map.of(record.key(), record));
        }
    }

    private boolean changesKey(Entity entity, SourceRecord previous, SourceRecord next) {
        DerivedKeys keys =
                derived(entity).filter(found -> found.enforcedFor(next.key())).orElse(null);
        if (keys == null || Objects.equals(keys.of(previous), keys.of(next))) {
            return false;
        }
        if (next.key().equals(keys.of(previous))) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER,
                    "The crosswalk's value is derived from the values that this would change; name another crosswalk");
        }
        return true;
    }

    /** A record that has not been stored yet claims its key by having its revision as its id. */
    private SourceRecord revised(SourceRecord record) {
        long revision = change.session().ids().newRevision();
        boolean unstored = draft.holder(record.key())
                .map(holder -> before.get(holder.id()))
                .filter(old -> old.records().stream().noneMatch(stored -> stored.id() == record.id()))
                .isPresent();
        return new SourceRecord(unstored ? revision : record.id(), revision, record.crosswalk(), record.attributes());
    }

    private void remember(ObjectId entity) {
        if (!before.containsKey(entity)) {
            change.journal().put(before, entity, entity(entity));
        }
    }

    private void relinked() {
        remember(entity().id());
        change.journal().put(relinked, entity().id(), true);
    }

    private RelationUpsert relations() {
        return new RelationUpsert(change, draft);
    }

    private Optional<DerivedKeys> derived(Entity entity) {
        return change.tenant().configuration().findEntityType(entity.type()).map(DerivedKeys::new);
    }
}
