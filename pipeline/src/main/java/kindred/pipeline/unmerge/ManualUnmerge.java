package kindred.pipeline.unmerge;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import kindred.model.entity.Contributors;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.pipeline.Change;
import kindred.pipeline.Merging;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.pipeline.match.Rematch;
import kindred.pipeline.steward.Expectation;
import kindred.pipeline.steward.Locked;
import kindred.store.Event;
import kindred.store.EventType;
import kindred.store.Mark;
import kindred.store.VersionKey;

/**
 * Unmerges because a steward says so. The results are marked as not a match of each other, or the rule that joined
 * them would do so again at once; then each is matched against all others.
 */
public final class ManualUnmerge {
    private final Transactions transactions;

    public ManualUnmerge(Transactions transactions) {
        this.transactions = transactions;
    }

    /**
     * Detaches a contributor, and returns what remains and what left.
     *
     * @param withSubtree whether those that merged into it go along
     */
    public List<Entity> detach(
            Tenant tenant, String user, ObjectId id, ObjectId contributor, boolean withSubtree, Expectation expected) {
        return unmerge(tenant, user, id, expected, entity -> {
            Splitting.requireContributor(entity, contributor);
            Set<ObjectId> leaving = withSubtree ? new Contributors(entity).subtree(contributor) : Set.of(contributor);
            return List.of(
                    entity.contributorIds().stream()
                            .filter(other -> !leaving.contains(other))
                            .collect(Collectors.toSet()),
                    leaving);
        });
    }

    /** Makes an entity of every contributor, and returns them, the origin first. */
    public List<Entity> dissolve(Tenant tenant, String user, ObjectId id, Expectation expected) {
        return unmerge(
                tenant,
                user,
                id,
                expected,
                entity -> entity.contributorIds().stream().map(Set::of).toList());
    }

    private List<Entity> unmerge(
            Tenant tenant,
            String user,
            ObjectId id,
            Expectation expected,
            Function<Entity, List<Set<ObjectId>>> division) {
        return transactions.write(tenant, user, change -> {
            Entity entity = Locked.entities(change, List.of(id)).get(0);
            expected.check(List.of(id), List.of(entity));
            List<Set<ObjectId>> parts = Splitting.viable(entity, division.apply(entity));
            if (parts.size() < 2) {
                throw new Refusal(
                        ErrorCode.NOT_A_CONTRIBUTOR,
                        "The unmerge would leave all records of " + entity.id().entityUri() + " on one side");
            }
            Merging.liftMarksWithin(change, List.of(entity));
            List<Entity> results = Splitting.split(change, entity, parts);
            markApart(change, results);
            new Rematch(change, entity.type())
                    .run(results.stream().map(Entity::id).toList());
            return results.stream().map(change::current).toList();
        });
    }

    private static void markApart(Change change, List<Entity> results) {
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            for (Entity other : results.subList(i + 1, results.size())) {
                marks.add(new Mark(results.get(i).id(), other.id(), Mark.Kind.NOT_A_MATCH, change.stamp()));
                change.publish(new Event(
                        EventType.NOT_MATCHES_SET, VersionKey.of(results.get(i)), List.of(other.id()), List.of()));
            }
        }
        change.session().marks().add(marks);
    }
}
