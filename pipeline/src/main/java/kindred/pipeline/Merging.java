package kindred.pipeline;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kindred.model.entity.Entity;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Stamp;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.store.Marks;

/** Merges that someone asked for, as against those that rules make. The caller holds the merge lock and both rows. */
public final class Merging {
    private Merging() {}

    /** Overrides the rules and lifts the marks between the two. */
    public static Entity merge(Change change, Entity winner, Entity loser, MergeReason reason) {
        Entity merged = joined(change.tenant(), change.stamp(), winner, loser, reason);
        change.merged(merged, loser);
        return merged;
    }

    /** What {@link #merge} would store, or its refusal. It needs no lock. */
    public static Entity joined(Tenant tenant, Stamp stamp, Entity winner, Entity loser, MergeReason reason) {
        if (!winner.type().equals(loser.type())) {
            throw typesDiffer(winner, loser);
        }
        Entity merged = winner.absorb(loser, stamp, reason, List.of(), tenant.configurationVersion());
        Optional<String> excess = tenant.limits().excess(merged.records());
        if (excess.isPresent()) {
            throw new Refusal(
                    ErrorCode.OBJECT_TOO_LARGE,
                    "Merged, " + winner.id().entityUri() + " and " + loser.id().entityUri() + " would have "
                            + excess.get());
        }
        return merged;
    }

    /** Removes the marks that have come to lie inside one entity. */
    public static void liftMarksWithin(Change change, Collection<Entity> entities) {
        Map<ObjectId, ObjectId> holders = new HashMap<>();
        entities.forEach(entity -> entity.contributorIds().forEach(id -> holders.put(id, entity.id())));
        Marks marks = change.session().marks();
        marks.remove(marks.of(holders.keySet()).stream()
                .filter(mark -> Objects.equals(holders.get(mark.own()), holders.get(mark.other())))
                .toList());
    }

    public static Refusal typesDiffer(Entity one, Entity other) {
        return new Refusal(
                ErrorCode.TYPES_DIFFER,
                one.id().entityUri() + " is of type " + one.type() + " and "
                        + other.id().entityUri() + " of type " + other.type());
    }
}
