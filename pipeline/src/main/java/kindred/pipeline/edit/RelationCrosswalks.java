package kindred.pipeline.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Relation;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.model.input.CrosswalkInput;
import kindred.model.record.Attributes;
import kindred.model.record.Crosswalk;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import kindred.model.wire.ValueIds;
import kindred.pipeline.Change;
import kindred.pipeline.Item;
import kindred.pipeline.Missing;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;

/** Adds, changes and removes the crosswalks of a stored relation. */
public final class RelationCrosswalks {

    private final Transactions transactions;

    public RelationCrosswalks(Transactions transactions) {
        this.transactions = transactions;
    }

    /** Relations do not merge, so a crosswalk that another one holds is refused. */
    public List<Item<SourceRecord>> add(Tenant tenant, String user, ObjectId id, List<Item<CrosswalkInput>> items) {
        return transactions.write(tenant, user, change -> {
            Relation relation = load(change, id);
            Map<CrosswalkKey, ObjectId> holders = change.session()
                    .crosswalks()
                    .relations(Item.accepted(items).stream()
                            .map(CrosswalkInput::key)
                            .toList());
            List<SourceRecord> records = new ArrayList<>(relation.records());
            List<Item<SourceRecord>> added = new ArrayList<>();
            for (Item<CrosswalkInput> item : items) {
                added.add(item.then(crosswalk -> {
                    ObjectId holder = holders.get(crosswalk.key());
                    if (holder == null) {
                        long revision = change.session().ids().newRevision();
                        SourceRecord record = new SourceRecord(
                                revision,
                                revision,
                                crosswalk.loadedAt(change.stamp().time()),
                                Attributes.NONE);
                        tenant.limits()
                                .require(Stream.concat(records.stream(), Stream.of(record))
                                        .toList());
                        records.add(record);
                        holders.put(crosswalk.key(), id);
                    } else if (!holder.equals(id)) {
                        throw taken(holder);
                    }
                    return record(records, crosswalk.key());
                }));
            }
            save(change, relation, records, List.of());
            return added;
        });
    }

    public void change(Tenant tenant, String user, ObjectId id, String crosswalkId, CrosswalkEdit edit) {
        transactions.write(tenant, user, change -> apply(change, load(change, id), crosswalkId, edit));
    }

    static Relation apply(Change change, Relation relation, String crosswalkId, CrosswalkEdit edit) {
        SourceRecord record = find(relation.records(), crosswalkId)
                .orElseThrow(() ->
                        Missing.object(relation.id().relationUri() + "/crosswalks/" + Spelling.shortened(crosswalkId)));
        List<SourceRecord> records = new ArrayList<>(relation.records());
        if (edit instanceof CrosswalkEdit.Remove) {
            records.remove(record);
            if (records.isEmpty()) {
                change.removed(relation);
                return relation;
            }
            return save(change, relation, records, List.of(record.key()));
        }
        Crosswalk next = edit instanceof CrosswalkEdit.Redate redate
                ? redate.of(record.crosswalk())
                : record.crosswalk().under(((CrosswalkEdit.Rename) edit).of(record.key()));
        boolean renamed = !next.key().equals(record.key());
        ObjectId holder = renamed
                ? change.session().crosswalks().relations(List.of(next.key())).get(next.key())
                : null;
        if (holder != null) {
            throw taken(holder);
        }
        if (!next.equals(record.crosswalk())) {
            records.set(
                    records.indexOf(record),
                    new SourceRecord(record.id(), change.session().ids().newRevision(), next, record.attributes()));
        }
        return save(change, relation, records, renamed ? List.of(record.key()) : List.of());
    }

    static Optional<SourceRecord> find(List<SourceRecord> records, String crosswalkId) {
        return records.stream()
                .filter(record -> ValueIds.of(record).equals(crosswalkId))
                .findFirst();
    }

    static SourceRecord record(List<SourceRecord> records, CrosswalkKey key) {
        return records.stream()
                .filter(record -> record.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    private static Relation load(Change change, ObjectId id) {
        return change.session().relations().load(List.of(id)).stream()
                .findFirst()
                .orElseThrow(() -> Missing.object(id.relationUri()));
    }

    private static Relation save(
            Change change, Relation relation, List<SourceRecord> records, List<CrosswalkKey> released) {
        if (records.equals(relation.records())) {
            return relation;
        }
        Relation next = relation.next(change.stamp(), relation.start(), relation.end(), records, relation.suppliers());
        change.saved(next, released);
        return next;
    }

    private static Refusal taken(ObjectId holder) {
        return new Refusal(ErrorCode.CROSSWALK_TAKEN, "That crosswalk already belongs to " + holder.relationUri());
    }
}
