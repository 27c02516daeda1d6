package kindred.pipeline.unmerge;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.model.entity.Contributor;
import kindred.model.entity.Contributors;
import kindred.model.entity.Entity;
import kindred.model.entity.Merge;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.entity.Stamp;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.pipeline.Change;
import kindred.store.VersionKey;

/** Divides an entity's contributors among several entities. The caller holds the merge lock and the entity's row. */
public final class Splitting {
    private Splitting() {}

    /**
     * Each part becomes an entity under an id that one of its contributors had, with its records as they are now. The
     * first part stays the origin and keeps the roles, tags and period; the others get back those that they had.
     *
     * @return the entities, in the order of the parts
     */
    public static List<Entity> split(Change change, Entity entity, List<Set<ObjectId>> parts) {
        change.flush();
        Contributors contributors = new Contributors(entity);
        List<List<Contributor>> trees = parts.stream().map(contributors::only).toList();
        Map<ObjectId, Long> lastVersions = change.session().entities().lastVersions(entity.contributorIds());
        Map<VersionKey, Entity> earlier = change.session()
                .history()
                .versions(trees.stream()
                        .skip(1)
                        .map(tree -> beforeMerging(entity, tree.get(0).id()))
                        .toList());
        Stamp stamp = change.stamp();

        List<Entity> results = new ArrayList<>();
        for (List<Contributor> tree : trees) {
            ObjectId id = tree.get(0).id();
            Entity own = results.isEmpty()
                    ? entity
                    : earlier.getOrDefault(beforeMerging(entity, id), bare(entity, tree, 0, stamp));
            results.add(new Entity(
                    entity.type(),
                    requireNonNull(lastVersions.get(id)) + 1,
                    stamp,
                    tree,
                    own.roles(),
                    own.tags(),
                    own.period()));
        }
        Map<Boolean, List<Entity>> byKeepingId = results.stream()
                .collect(Collectors.partitioningBy(result -> result.id().equals(entity.id())));
        change.split(requireNonNull(byKeepingId.get(true)).get(0), requireNonNull(byKeepingId.get(false)));
        for (Entity result : results) {
            for (ObjectId merged :
                    result.contributorIds().subList(1, result.contributors().size())) {
                Contributor marker = new Contributor(merged, stamp, List.of(), null);
                change.moved(
                        bare(entity, List.of(marker), requireNonNull(lastVersions.get(merged)) + 1, stamp),
                        result.id());
            }
        }
        return results;
    }

    static void requireContributor(Entity entity, ObjectId contributor) {
        if (!entity.contributorIds().contains(contributor)) {
            throw new Refusal(
                    ErrorCode.NOT_A_CONTRIBUTOR,
                    contributor.entityUri() + " is not a contributor of "
                            + entity.id().entityUri());
        }
    }

    /** Leaves a part that has no records with the first that has some, since an entity cannot be made of nothing. */
    static List<Set<ObjectId>> viable(Entity entity, List<Set<ObjectId>> parts) {
        Set<ObjectId> holding = entity.contributors().stream()
                .filter(contributor -> !contributor.records().isEmpty())
                .map(Contributor::id)
                .collect(Collectors.toSet());
        List<Set<ObjectId>> viable = parts.stream()
                .filter(part -> !Collections.disjoint(part, holding))
                .<Set<ObjectId>>map(HashSet::new)
                .toList();
        if (!viable.isEmpty()) {
            parts.stream().filter(part -> Collections.disjoint(part, holding)).forEach(viable.get(0)::addAll);
        }
        return viable;
    }

    /** The last version in which a contributor stood for itself. */
    private static VersionKey beforeMerging(Entity entity, ObjectId id) {
        List<Contributor> merged =
                entity.contributors().subList(1, entity.contributors().size());
        long version = id.equals(entity.id())
                ? merged.stream()
                        .map(contributor -> requireNonNull(contributor.merge()))
                        .filter(merge -> merge.winner().equals(id))
                        .mapToLong(Merge::winnerVersion)
                        .min()
                        .orElse(0)
                : merged.stream()
                        .filter(contributor -> contributor.id().equals(id))
                        .mapToLong(contributor ->
                                requireNonNull(contributor.merge()).loserVersion() + 1)
                        .sum();
        return new VersionKey(id, version);
    }

    private static Entity bare(Entity like, List<Contributor> contributors, long version, Stamp stamp) {
        return new Entity(like.type(), version, stamp, contributors, List.of(), List.of(), Period.ALWAYS);
    }
}
