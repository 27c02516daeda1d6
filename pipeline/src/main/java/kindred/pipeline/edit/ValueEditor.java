package kindred.pipeline.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import kindred.model.config.ReferenceAttribute;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.entity.Relation;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.input.CrosswalkInput;
import kindred.model.input.Edit;
import kindred.model.input.ReferenceInput;
import kindred.model.input.ValuePath;
import kindred.model.profile.Profile;
import kindred.model.record.Attributes;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.Flag;
import kindred.model.record.RelationEnd;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;
import kindred.pipeline.Change;
import kindred.pipeline.ingest.Rewrite;

/** Applies edits of values to the records that supply them: the entity's own, a relation's or a referenced entity's. */
final class ValueEditor {
    /** Finds a value that an edit has written, once all edits are done. */
    interface Written extends Supplier<Optional<ShownValue>> {}

    /** A record, and how to store its next state. */
    private record Slot(SourceRecord record, Object holder, Consumer<SourceRecord> store) {}

    private final Change change;
    private final Rewrite rewrite;
    private final Owners owners;
    private final long now;
    private final Map<List<Object>, RecordEditor> editors = new HashMap<>();

    private final Map<ObjectId, Profile> finished = new HashMap<>();

    ValueEditor(Change change, Rewrite rewrite) {
        this.change = change;
        this.rewrite = rewrite;
        this.owners = new Owners(rewrite);
        this.now = change.stamp().time();
    }

    List<Written> write(Edit.Write edit) {
        Place place = place(edit.path());
        if (!edit.references().isEmpty()) {
            return link(edit, place);
        }
        boolean inReference = !place.references().isEmpty();
        List<String> all = edit.path().names();
        List<String> names = inReference ? all.subList(1, all.size()) : all;
        if (names.isEmpty()) {
            throw new Refusal(ErrorCode.BAD_ATTRIBUTE, "The stored value of " + all.get(0) + " is a reference");
        }
        Slot slot = inReference
                ? referenced(place, names.get(0), edit.crosswalk())
                : own(owners.recordFor(edit.crosswalk()));
        Place within = inReference ? place.inner() : place;
        RecordEditor.Result result = edit.path().namesValue()
                ? editor(slot).update(slot.record, within, edit.values().get(0))
                : editor(slot).insert(slot.record.attributes(), within, names.get(names.size() - 1), edit.values());
        store(slot, result.attributes());
        return result.written().stream()
                .<Written>map(chain -> () -> {
                    Entity holder = inReference
                            ? rewrite.entity()
                            : rewrite.holder(slot.record.key()).orElseThrow();
                    Profile profile = finished(holder);
                    Optional<Place> outer =
                            inReference ? reference(profile, place.references().get(0)) : Optional.of(Place.TOP);
                    return outer.flatMap(start -> start.following(profile, names, chain))
                            .map(found -> ShownValue.of(profile, found));
                })
                .toList();
    }

    void delete(Edit.Delete edit) {
        Place place = place(edit.path());
        List<Reference> references = place.references();
        if (!references.isEmpty() && place.steps().size() == 1) {
            CrosswalkKey key = owners.keyOf(edit.crosswalk());
            List<Relation> relations = references.stream()
                    .map(Reference::relation)
                    .filter(relation -> relation.suppliers().isEmpty()
                            || relation.suppliers().contains(key)
                            || relation.records().stream()
                                    .anyMatch(record -> record.key().equals(key)))
                    .toList();
            if (relations.isEmpty()) {
                owners.find(key);
                throw notSupplied(edit.path());
            }
            relations.forEach(relation ->
                    rewrite.unlink(relation, relation.suppliers().contains(key) ? List.of(key) : relation.suppliers()));
            return;
        }
        Slot slot = references.isEmpty()
                ? own(owners.find(owners.keyOf(edit.crosswalk())).orElseThrow(() -> notSupplied(edit.path())))
                : referenced(place, place.steps().get(1).name(), edit.crosswalk());
        Attributes left = editor(slot).delete(slot.record.attributes(), references.isEmpty() ? place : place.inner());
        if (left.equals(slot.record.attributes())) {
            throw notSupplied(edit.path());
        }
        store(slot, left);
    }

    /** The flag goes into every record that supplies the value, so that it stays with each of them after an unmerge. */
    Written flag(Edit.Flagging edit) {
        Place place = place(edit.path());
        List<Reference> references = place.references();
        Flag flag = edit.set() ? edit.flag() : Flag.NEUTRAL;
        UnaryOperator<Value> flagging =
                value -> edit.set() || value.flag() == edit.flag() ? value.flagged(flag) : value;
        RecordEditor editor = new RecordEditor(now);
        if (references.isEmpty()) {
            flag(rewrite.entity(), values -> editor.flag(values, place, flagging));
        } else if (place.steps().size() == 1) {
            RelationEnd end = attribute(references.get(0)).ownerIsStart() ? RelationEnd.START : RelationEnd.END;
            references.forEach(reference -> flag(
                    reference.relation(),
                    values -> edit.set() || end.flag(values) == edit.flag() ? end.flagged(values, flag) : values));
        } else if (attribute(references.get(0))
                .relationAttributes()
                .contains(place.steps().get(1).name())) {
            references.forEach(
                    reference -> flag(reference.relation(), values -> editor.flag(values, place.inner(), flagging)));
        } else {
            flag(
                    rewrite.entity(references.get(0).target().id()),
                    values -> editor.flag(values, place.inner(), flagging));
        }
        ValuePath path = place.path(rewrite.entity());
        return () -> {
            Profile profile = finished(rewrite.entity());
            return Optional.of(ShownValue.of(profile, Place.find(profile, path)));
        };
    }

    private List<Written> link(Edit.Write edit, Place place) {
        CrosswalkKey key = owners.recordFor(edit.crosswalk()).key();
        List<Written> written = new ArrayList<>();
        for (ReferenceInput posted : edit.references()) {
            ReferenceInput value = posted;
            for (Reference reference : place.references()) {
                List<CrosswalkKey> suppliers = reference.relation().suppliers();
                if (suppliers.stream().allMatch(key::equals)) {
                    value = posted.updating(reference.relation().id());
                } else if (suppliers.contains(key)) {
                    rewrite.unlink(reference.relation(), List.of(key));
                }
            }
            ObjectId relation = rewrite.link(key, value).id();
            written.add(() -> {
                Profile profile = finished(rewrite.entity());
                return Place.ofRelation(profile, posted.attribute(), relation)
                        .map(found -> ShownValue.of(profile, found));
            });
        }
        return written;
    }

    private void flag(Entity entity, UnaryOperator<Attributes> flagging) {
        for (SourceRecord record : entity.records()) {
            Attributes values = flagging.apply(record.attributes());
            if (!values.equals(record.attributes())) {
                rewrite.put(entity.id(), record.holding(values));
            }
        }
    }

    private void flag(Relation relation, UnaryOperator<Attributes> flagging) {
        rewrite.put(
                relation,
                relation.records().stream()
                        .map(record -> record.holding(flagging.apply(record.attributes())))
                        .toList());
    }

    private Slot own(SourceRecord record) {
        ObjectId id = rewrite.entity().id();
        return new Slot(record, id, next -> rewrite.put(id, next));
    }

    /** The record behind a sub-attribute of a reference value. */
    private Slot referenced(Place place, String name, CrosswalkInput crosswalk) {
        CrosswalkKey key = owners.keyOf(crosswalk);
        Reference reference = Collections.min(
                place.references(),
                Comparator.comparing(one -> !one.relation().suppliers().contains(key)));
        ReferenceAttribute attribute = attribute(reference);
        if (!attribute.relationAttributes().contains(name)) {
            ObjectId target = reference.target().id();
            return new Slot(owners.ofTarget(reference, attribute, key), target, next -> rewrite.put(target, next));
        }
        Relation relation = reference.relation();
        return new Slot(
                Owners.ofRelation(relation, key),
                relation.id(),
                next -> rewrite.put(
                        relation,
                        relation.records().stream()
                                .map(record -> record.id() == next.id() ? next : record)
                                .toList()));
    }

    private void store(Slot slot, Attributes values) {
        slot.store.accept(
                slot.record.holding(values).under(slot.record.crosswalk().loadedAt(now)));
    }

    private RecordEditor editor(Slot slot) {
        return editors.computeIfAbsent(List.of(slot.holder, slot.record.key()), key -> new RecordEditor(now));
    }

    private Profile finished(Entity entity) {
        return finished.computeIfAbsent(entity.id(), id -> rewrite.profile(entity));
    }

    private Place place(ValuePath path) {
        return Place.find(rewrite.profile(rewrite.entity()), path);
    }

    private ReferenceAttribute attribute(Reference reference) {
        return change.tenant()
                .configuration()
                .entityType(rewrite.entity().type())
                .reference(reference.attribute())
                .orElseThrow();
    }

    private static Optional<Place> reference(Profile profile, Reference reference) {
        return Place.ofRelation(
                profile, reference.attribute(), reference.relation().id());
    }

    private static Refusal notSupplied(ValuePath path) {
        return new Refusal(
                ErrorCode.BAD_PARAMETER, "The crosswalk does not supply " + path.uri() + "; name one that does");
    }
}
