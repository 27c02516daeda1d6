package kindred.pipeline.steward;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.pipeline.Change;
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
            delete(change, List.of(entity));
            return entity;
        });
    }

    /** Deletes entities that were read under their row locks and their types' merge locks. */
    public static void delete(Change change, List<Entity> entities) {
        Session session = change.session();
        List<ObjectId> contributors = entities.stream()
                .flatMap(entity -> entity.contributorIds().stream())
                .toList();
        session.relations().touching(contributors).forEach(change::removed);
        session.marks().remove(session.marks().of(contributors));
        entities.forEach(change::removed);
        entities.stream()
                .collect(Collectors.groupingBy(
                        Entity::type, TreeMap::new, Collectors.mapping(Entity::id, Collectors.toList())))
                .forEach((type, ids) -> new Rematch(change, type).run(ids));
    }
}
