package kindred.pipeline.steward;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Relation;
import kindred.model.entity.Stamp;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.pipeline.Missing;
import kindred.pipeline.References;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.pipeline.match.Rematch;
import kindred.pipeline.search.SearchIndexer;
import kindred.store.AsOf;
import kindred.store.Eraser;
import kindred.store.Session;
import kindred.store.Timeline;

/** Removes a person for good: the entity, its contributors, and every version of them. */
public final class Erasure {
    /**
     * What was erased. It holds ids and counts, and no value.
     *
     * @param referenced entities that it referred to, such as its addresses; others may share them, so they stay
     */
    public record Receipt(Stamp stamp, List<ObjectId> contributors, Eraser.Counts counts, List<ObjectId> referenced) {}

    private final Transactions transactions;

    public Erasure(Transactions transactions) {
        this.transactions = transactions;
    }

    /** Also erases the history of an entity that has been deleted. */
    public Receipt erase(Tenant tenant, String user, ObjectId id) {
        return transactions.write(tenant, user, change -> {
            Session session = change.session();
            change.locks().merging(List.of(last(session, id).type()));
            change.locks().entities(List.of(id));
            Entity entity = last(session, id);
            if (!entity.id().equals(id)) {
                throw new Refusal(
                        ErrorCode.BAD_PARAMETER,
                        id.entityUri() + " has been merged into " + entity.id().entityUri()
                                + "; erase that entity, or unmerge first");
            }
            Set<ObjectId> contributors = Set.copyOf(entity.contributorIds());
            List<ObjectId> referenced = new References(tenant, session)
                    .of(List.of(entity)).get(0).stream()
                            .map(reference -> reference.target().id())
                            .distinct()
                            .toList();
            List<ObjectId> objects = Stream.concat(
                            contributors.stream(), session.eraser().relations(contributors).stream())
                    .toList();

            List<Relation> relations = session.relations().touching(contributors);
            relations.forEach(change::removed);
            session.marks().remove(session.marks().of(contributors));
            change.erased(entity, !session.entities().versions(List.of(id)).isEmpty());
            new Rematch(change, entity.type()).run(List.of(id));
            session.activities().erase(objects);
            Eraser.Counts counts = session.eraser().erase(contributors);
            session.search().erase(objects);
            // Entities that referred to it were indexed under its values too.
            SearchIndexer.reindex(
                    tenant,
                    session,
                    relations.stream()
                            .flatMap(relation -> Stream.of(relation.start(), relation.end()))
                            .toList(),
                    transactions.now());
            return new Receipt(change.stamp(), entity.contributorIds(), counts, referenced);
        });
    }

    private static Entity last(Session session, ObjectId id) {
        AsOf now = new AsOf(id, Long.MAX_VALUE);
        return Optional.ofNullable(session.history()
                        .lastKnown(Timeline.CHANGE, List.of(now))
                        .get(now))
                .orElseThrow(() -> Missing.entity(id));
    }
}
