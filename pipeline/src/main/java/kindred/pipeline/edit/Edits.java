package kindred.pipeline.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.input.Edit;
import kindred.model.profile.Profile;
import kindred.pipeline.Change;
import kindred.pipeline.Item;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.pipeline.edit.ValueEditor.Written;
import kindred.pipeline.ingest.Rewrite;

/** Changes single values, flags, tags, roles and dates of a stored entity, which any of its ids may name. */
public final class Edits {
    private final Transactions transactions;

    public Edits(Transactions transactions) {
        this.transactions = transactions;
    }

    /** Applies all edits in order, or none, and returns the entity. */
    public Profile all(Tenant tenant, String user, ObjectId id, List<Edit> edits) {
        return transactions.write(tenant, user, change -> {
            Rewrite rewrite = open(change, id, edits);
            ValueEditor values = new ValueEditor(change, rewrite);
            for (int i = 0; i < edits.size(); i++) {
                try {
                    apply(rewrite, values, edits.get(i));
                } catch (Refusal refusal) {
                    throw new Refusal(refusal.code(), "$[" + i + "]: " + refusal.getMessage());
                }
            }
            Period period = rewrite.entity().period();
            if (period.start() != null && period.end() != null && period.end() < period.start()) {
                throw new Refusal(ErrorCode.BAD_PARAMETER, "The end date would lie before the start date");
            }
            rewrite.finish();
            return rewrite.profile(change.current(rewrite.entity()));
        });
    }

    /** Applies edits of one value each, which succeed or fail by themselves, and returns the values that they leave. */
    public List<Item<Optional<ShownValue>>> each(Tenant tenant, String user, ObjectId id, List<Item<Edit>> edits) {
        return transactions.write(tenant, user, change -> {
            Rewrite rewrite = open(change, id, Item.accepted(edits));
            ValueEditor values = new ValueEditor(change, rewrite);
            List<Item<List<Written>>> written = new ArrayList<>();
            for (Item<Edit> item : edits) {
                written.add(item.then(edit -> change.journal().atomically(() -> {
                    List<Written> result = apply(rewrite, values, edit);
                    tenant.limits().require(rewrite.entity().records());
                    return result;
                })));
            }
            rewrite.finish();
            return written.stream()
                    .map(item -> item.then(all -> all.stream().findFirst().flatMap(Written::get)))
                    .toList();
        });
    }

    /** The value that one edit leaves; empty after a deletion. */
    public Optional<ShownValue> one(Tenant tenant, String user, ObjectId id, Edit edit) {
        Item<Optional<ShownValue>> item =
                each(tenant, user, id, List.of(new Item.Accepted<>(edit))).get(0);
        if (item instanceof Item.Refused<Optional<ShownValue>> refused) {
            throw refused.refusal();
        }
        return ((Item.Accepted<Optional<ShownValue>>) item).value();
    }

    private static Rewrite open(Change change, ObjectId id, List<Edit> edits) {
        return Rewrite.open(
                change,
                id,
                List.of(),
                edits.stream()
                        .flatMap(
                                edit -> edit instanceof Edit.Write write ? write.references().stream() : Stream.empty())
                        .toList());
    }

    private static List<Written> apply(Rewrite rewrite, ValueEditor values, Edit edit) {
        if (edit instanceof Edit.Write write) {
            return values.write(write);
        }
        if (edit instanceof Edit.Flagging flagging) {
            return List.of(values.flag(flagging));
        }
        if (edit instanceof Edit.Delete delete) {
            values.delete(delete);
            return List.of();
        }
        Entity entity = rewrite.entity();
        rewrite.put(new Entity(
                entity.type(),
                entity.version(),
                entity.updated(),
                entity.contributors(),
                edit instanceof Edit.Roles roles ? roles.roles() : entity.roles(),
                edit instanceof Edit.Tags tags ? tags.tags() : entity.tags(),
                new Period(
                        edit instanceof Edit.StartDate start
                                ? start.time()
                                : entity.period().start(),
                        edit instanceof Edit.EndDate end
                                ? end.time()
                                : entity.period().end())));
        return List.of();
    }
}
