package kindred.pipeline.steward;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Stamp;
import kindred.model.profile.Profile;
import kindred.pipeline.Merging;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.pipeline.match.Rematch;
import org.jspecify.annotations.Nullable;

/** Merges entities because a steward says that they are one. */
public final class ManualMerge {
    private final Transactions transactions;

    public ManualMerge(Transactions transactions) {
        this.transactions = transactions;
    }

    /** The two as one, before the result is matched again. Nothing is stored. */
    public Profile preview(Tenant tenant, String user, ObjectId one, ObjectId other) {
        return transactions.load(tenant, loader -> {
            Stamp stamp = new Stamp(user, transactions.now());
            Entity merged = Stream.of(loader.entity(one), loader.entity(other))
                    .distinct()
                    .sorted(Entity.OLDEST_FIRST)
                    .reduce((winner, loser) -> Merging.joined(tenant, stamp, winner, loser, MergeReason.BY_HAND))
                    .orElseThrow();
            return loader.profiles(List.of(merged)).get(0);
        });
    }

    /** The oldest wins, unless {@code explicitWinner} is one of them. The result has been matched again. */
    public Entity merge(Tenant tenant, String user, List<ObjectId> ids, @Nullable ObjectId explicitWinner) {
        return merge(tenant, user, ids, explicitWinner, Expectation.NONE);
    }

    public Entity merge(
            Tenant tenant, String user, List<ObjectId> ids, @Nullable ObjectId explicitWinner, Expectation expected) {
        return transactions.write(tenant, user, change -> {
            List<Entity> named = Locked.entities(change, ids);
            expected.check(ids, named);
            expected.checkNotRejected(change.session(), named);
            List<Entity> entities = named.stream()
                    .distinct()
                    .sorted(Comparator.<Entity, Boolean>comparing(entity -> explicitWinner == null
                                    || !entity.contributorIds().contains(explicitWinner))
                            .thenComparing(Entity.OLDEST_FIRST))
                    .toList();
            Entity merged = entities.get(0);
            if (entities.size() == 1) {
                return merged;
            }
            for (Entity loser : entities.subList(1, entities.size())) {
                merged = Merging.merge(change, merged, loser, MergeReason.BY_HAND);
            }
            Merging.liftMarksWithin(change, List.of(merged));
            new Rematch(change, merged.type())
                    .run(entities.stream().map(Entity::id).toList());
            return change.current(merged);
        });
    }
}
