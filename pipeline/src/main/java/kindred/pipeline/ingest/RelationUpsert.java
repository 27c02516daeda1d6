package kindred.pipeline.ingest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.entity.Relation;
import kindred.model.entity.Stamp;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.input.CrosswalkInput;
import kindred.model.record.Attributes;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import kindred.pipeline.Change;
import org.jspecify.annotations.Nullable;

/** Writes one relation: a new one, or the next version of a stored one. */
final class RelationUpsert {
    /** What a post says of a relation. */
    record Posted(
            String type,
            ObjectId start,
            ObjectId end,
            List<CrosswalkInput> crosswalks,
            Attributes attributes,
            List<CrosswalkKey> suppliers,
            Period period) {}

    private final Change change;
    private final Draft draft;

    RelationUpsert(Change change, Draft draft) {
        this.change = change;
        this.draft = draft;
    }

    /** The relation that these crosswalks belong to. */
    Optional<Relation> find(String type, List<CrosswalkInput> crosswalks) {
        List<Relation> found = crosswalks.stream()
                .flatMap(crosswalk -> draft.relation(crosswalk.key()).stream())
                .distinct()
                .toList();
        if (found.size() > 1) {
            throw new Refusal(
                    ErrorCode.CROSSWALK_TAKEN,
                    "The crosswalks belong to different relations, "
                            + found.get(0).id().relationUri() + " and "
                            + found.get(1).id().relationUri());
        }
        for (Relation relation : found) {
            if (!relation.type().equals(type)) {
                throw new Refusal(
                        ErrorCode.CROSSWALK_TAKEN,
                        "A crosswalk of this " + type + " belongs to "
                                + relation.id().relationUri() + " of type " + relation.type());
            }
        }
        return found.stream().findFirst();
    }

    /** Returns the stored relation itself if the post changes nothing. */
    Relation apply(@Nullable Relation stored, Posted posted, Overwrite overwrite) {
        Stamp stamp = change.stamp();
        ObjectId id = stored == null ? change.session().ids().newObject() : stored.id();
        Map<CrosswalkKey, CrosswalkInput> unplaced = new LinkedHashMap<>();
        posted.crosswalks.forEach(crosswalk -> unplaced.put(crosswalk.key(), crosswalk));
        if (posted.crosswalks.isEmpty()) {
            unplaced.put(EntityUpsert.defaultKey(id), CrosswalkInput.of(EntityUpsert.defaultKey(id)));
        }
        List<SourceRecord> records = new ArrayList<>();
        for (SourceRecord record : stored == null ? List.<SourceRecord>of() : stored.records()) {
            CrosswalkInput crosswalk = unplaced.remove(record.key());
            records.add(crosswalk == null ? record : overwrite.next(record, crosswalk, posted.attributes, change));
        }
        unplaced.values().forEach(crosswalk -> records.add(overwrite.first(crosswalk, posted.attributes, change)));
        Period period = stored != null && overwrite.partial() && posted.period.equals(Period.ALWAYS)
                ? stored.period()
                : posted.period;
        if (stored != null
                && stored.start().equals(posted.start)
                && stored.end().equals(posted.end)
                && stored.records().equals(records)
                && stored.suppliers().equals(posted.suppliers)
                && stored.period().equals(period)) {
            return stored;
        }
        change.tenant().limits().require(records);
        return save(new Relation(
                id,
                posted.type,
                stored == null ? 1 : stored.version() + 1,
                stored == null ? stamp : stored.created(),
                stamp,
                posted.start,
                posted.end,
                List.copyOf(records),
                posted.suppliers,
                period));
    }

    /** Takes crosswalks off the relation's suppliers; it goes with the last of them. */
    void withdraw(Relation relation, List<CrosswalkKey> suppliers) {
        List<CrosswalkKey> left = relation.suppliers().stream()
                .filter(key -> !suppliers.contains(key))
                .toList();
        if (left.isEmpty()) {
            draft.remove(relation);
        } else {
            revise(relation, relation.records(), left);
        }
    }

    /** Gives it other ends, and lets their holders find it. */
    void move(Relation relation, ObjectId start, ObjectId end) {
        Relation moved = save(relation.next(change.stamp(), start, end, relation.records(), relation.suppliers()));
        Stream.of(start, end).filter(id -> draft.entity(id).isPresent()).forEach(id -> draft.put(moved, id));
    }

    /** Follows a crosswalk of one of its entities to its new key. */
    void rename(Relation relation, CrosswalkKey from, CrosswalkKey to) {
        if (relation.suppliers().contains(from) || Route.THROUGH.names(relation, from)) {
            revise(
                    relation,
                    relation.records().stream()
                            .map(record -> record.holding(Route.THROUGH.renamed(record.attributes(), from, to)))
                            .toList(),
                    relation.suppliers().stream()
                            .map(key -> key.equals(from) ? to : key)
                            .toList());
        }
    }

    /** The next version, in which each record that differs from the stored ones has a new revision. */
    void revise(Relation relation, List<SourceRecord> records, List<CrosswalkKey> suppliers) {
        List<SourceRecord> revised = records.stream()
                .map(record -> relation.records().contains(record)
                        ? record
                        : new SourceRecord(
                                record.id(),
                                change.session().ids().newRevision(),
                                record.crosswalk(),
                                record.attributes()))
                .toList();
        if (!revised.equals(relation.records())) {
            change.tenant().limits().require(revised);
        }
        save(relation.next(change.stamp(), relation.start(), relation.end(), revised, suppliers));
    }

    private Relation save(Relation relation) {
        draft.change(relation);
        return relation;
    }
}
