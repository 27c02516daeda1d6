package kindred.pipeline.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.entity.Relation;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.model.input.CrosswalkInput;
import kindred.model.profile.Profile;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import kindred.pipeline.Change;
import kindred.pipeline.Item;
import kindred.pipeline.Missing;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.pipeline.ingest.Rewrite;
import kindred.pipeline.steward.Deletion;

/** Adds, changes and removes the crosswalks of a stored entity, which any of its ids may name. */
public final class EntityCrosswalks {
    /** The entity afterwards, and for each item its record. */
    public record Added(Profile profile, List<Item<SourceRecord>> records) {}

    private final Transactions transactions;

    public EntityCrosswalks(Transactions transactions) {
        this.transactions = transactions;
    }

    /** A new crosswalk joins the entity's own contributor; one that another entity holds merges the two. */
    public Added add(Tenant tenant, String user, ObjectId id, List<Item<CrosswalkInput>> items) {
        List<CrosswalkKey> keys =
                Item.accepted(items).stream().map(CrosswalkInput::key).toList();
        return transactions.write(tenant, user, change -> {
            Rewrite rewrite = Rewrite.open(change, id, keys, List.of());
            List<Item<CrosswalkKey>> added = new ArrayList<>();
            for (Item<CrosswalkInput> item : items) {
                added.add(item.then(crosswalk -> change.journal().atomically(() -> add(tenant, rewrite, crosswalk))));
            }
            rewrite.finish();
            Entity entity = change.current(rewrite.entity());
            return new Added(
                    rewrite.profile(entity),
                    added.stream()
                            .map(item -> item.then(key -> RelationCrosswalks.record(entity.records(), key)))
                            .toList());
        });
    }

    /**
     * Changes one crosswalk.
     *
     * @param crosswalkId the last segment of its URI; that of a reference value starts with its holder's id and a dot
     */
    public void change(Tenant tenant, String user, ObjectId id, String crosswalkId, CrosswalkEdit edit) {
        transactions.write(tenant, user, change -> {
            Rewrite rewrite = Rewrite.open(change, id, List.of(), List.of());
            Entity owner = rewrite.entity();
            String recordId = crosswalkId.substring(crosswalkId.indexOf('.') + 1);
            List<Reference> references = recordId.equals(crosswalkId) ? List.of() : rewrite.references(owner);
            Optional<Entity> holder = Stream.concat(
                            Stream.of(owner), references.stream().map(Reference::target))
                    .filter(entity ->
                            RelationCrosswalks.find(entity.records(), recordId).isPresent())
                    .findFirst();
            if (holder.isPresent()) {
                Entity entity = rewrite.entity(holder.get().id());
                apply(
                        change,
                        rewrite,
                        entity,
                        RelationCrosswalks.find(entity.records(), recordId).orElseThrow(),
                        edit);
            } else {
                Relation relation = references.stream()
                        .map(Reference::relation)
                        .filter(one ->
                                RelationCrosswalks.find(one.records(), recordId).isPresent())
                        .findFirst()
                        .orElseThrow(() ->
                                Missing.object(id.entityUri() + "/crosswalks/" + Spelling.shortened(crosswalkId)));
                RelationCrosswalks.apply(change, relation, recordId, edit);
            }
            return owner;
        });
    }

    private static CrosswalkKey add(Tenant tenant, Rewrite rewrite, CrosswalkInput crosswalk) {
        Entity holder = rewrite.holder(crosswalk.key()).orElse(null);
        if (holder == null) {
            rewrite.add(crosswalk);
            tenant.limits().require(rewrite.entity().records());
        } else if (!holder.id().equals(rewrite.entity().id())) {
            rewrite.merge(holder);
        }
        return crosswalk.key();
    }

    private static void apply(Change change, Rewrite rewrite, Entity entity, SourceRecord record, CrosswalkEdit edit) {
        if (edit instanceof CrosswalkEdit.Redate redate) {
            if (!redate.of(record.crosswalk()).equals(record.crosswalk())) {
                rewrite.put(entity.id(), record.under(redate.of(record.crosswalk())));
            }
        } else if (edit instanceof CrosswalkEdit.Rename rename) {
            CrosswalkKey key = rename.of(record.key());
            if (!key.equals(record.key())) {
                rewrite.holder(key).ifPresent(holder -> {
                    throw new Refusal(
                            ErrorCode.CROSSWALK_TAKEN,
                            "That crosswalk already belongs to " + holder.id().entityUri());
                });
                rewrite.rename(record, key);
            }
        } else if (!rewrite.remove(record)) {
            change.locks().merging(List.of(entity.type()));
            Deletion.delete(change, List.of(entity));
            return;
        }
        rewrite.finish();
    }
}
