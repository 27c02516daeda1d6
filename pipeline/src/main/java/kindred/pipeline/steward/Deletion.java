package kindred.pipeline.steward;

import java.util.List;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.pipeline.match.Rematch;
import kindred.store.Session;

/** Deletes an entity with its loser ids, relations, matches and marks, and frees its crosswalks. */
public final class Deletion {
    private final Transactions transactions;

    public Deletion(Transactions transactions) {
        this.transactions = transactions;
    }

    public void delete(Tenant tenant, String user, ObjectId id) {
        transactions.write(tenant, user, change -> {
            Entity entity = Locked.entities(change, List.of(id)).get(0);
            if (!entity.id().equals(id)) {
                throw new Refusal(
                        ErrorCode.BAD_PARAMETER,
                        id.entityUri() + " has been merged into " + entity.id().entityUri()
                                + ", which holds other records too; to delete them all, name that entity");
            }
            Session session = change.session();
            session.relations().touching(entity.contributorIds()).forEach(change::removed);
            session.marks().remove(session.marks().of(entity.contributorIds()));
            change.removed(entity);
            new Rematch(change, entity.type()).run(List.of(id));
            return entity;
        });
    }
}
