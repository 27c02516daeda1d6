package kindred.pipeline.steward;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.store.Mark;
import kindred.store.Session;

/**
 * What a steward had on screen when deciding.
 *
 * @param versions one for each entity that the decision names, in that order; none if the client sent none
 * @param knowsOfRejection whether the steward means to merge entities that are marked as not a match
 */
public record Expectation(List<Long> versions, boolean knowsOfRejection) {
    public static final Expectation NONE = new Expectation(List.of(), true);

    /** {@code holders} are the entities that the ids lead to now. */
    public void check(List<ObjectId> ids, List<Entity> holders) {
        for (int i = 0; i < versions.size(); i++) {
            Entity holder = holders.get(i);
            if (!holder.id().equals(ids.get(i))) {
                throw new MovedOn(
                        ids.get(i).entityUri() + " has been merged into "
                                + holder.id().entityUri(),
                        holders);
            }
            if (holder.version() != versions.get(i)) {
                throw new MovedOn(
                        holder.id().entityUri() + " is at version " + holder.version() + ", not " + versions.get(i),
                        holders);
            }
        }
    }

    /** A rejection makes no new version, so it is looked for by itself. */
    void checkNotRejected(Session session, List<Entity> entities) {
        if (knowsOfRejection) {
            return;
        }
        Set<ObjectId> all = entities.stream()
                .flatMap(entity -> entity.contributorIds().stream())
                .collect(Collectors.toSet());
        for (Mark mark : session.marks().of(all)) {
            if (mark.kind() == Mark.Kind.NOT_A_MATCH && all.contains(mark.other())) {
                throw new MovedOn(
                        mark.stamp().user()
                                + " has marked them as not a match; to merge all the same, add overrideNotMatch=true",
                        entities);
            }
        }
    }
}
