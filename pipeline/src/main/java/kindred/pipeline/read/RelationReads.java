package kindred.pipeline.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Relation;
import kindred.pipeline.Missing;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.store.Session;

/** Reads relations, with the entities that hold their ends now. */
public final class RelationReads {
    public record Linked(Relation relation, Entity start, Entity end) {}

    private final Transactions transactions;

    public RelationReads(Transactions transactions) {
        this.transactions = transactions;
    }

    public Linked byId(Tenant tenant, ObjectId id) {
        Linked found = transactions
                .read(tenant, session -> link(session, session.relations().load(List.of(id))))
                .get(id);
        if (found == null) {
            throw Missing.object(id.relationUri());
        }
        return found;
    }

    /** By relation id; one whose end has just been deleted is absent. */
    public Map<ObjectId, Linked> link(Tenant tenant, List<Relation> relations) {
        return transactions.read(tenant, session -> link(session, relations));
    }

    public static Map<ObjectId, Linked> link(Session session, List<Relation> relations) {
        Map<ObjectId, Entity> ends = session.entities()
                .holding(relations.stream()
                        .flatMap(relation -> Stream.of(relation.start(), relation.end()))
                        .toList());
        Map<ObjectId, Linked> linked = new HashMap<>();
        for (Relation relation : relations) {
            Entity start = ends.get(relation.start());
            Entity end = ends.get(relation.end());
            if (start != null && end != null) {
                linked.put(relation.id(), new Linked(relation, start, end));
            }
        }
        return linked;
    }
}
