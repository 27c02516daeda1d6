package kindred.pipeline.unmerge;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import kindred.engine.Hit;
import kindred.engine.resolve.Resolution;
import kindred.model.entity.Contributor;
import kindred.model.entity.Contributors;
import kindred.model.entity.Entity;
import kindred.model.entity.Merge;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.pipeline.Change;
import kindred.pipeline.Tenant;

/**
 * Works out what one entity would be without the selected merges, by making its other merges again in their order.
 *
 * <p>A part is a list of contributors whose first, the top, bears its id. Joining two parts hangs one top under the
 * other, so the revised merge tree says truly what holds each part together, also for a later undo.
 */
final class Replay {
    /**
     * What the entity comes to.
     *
     * @param revised the entity with its merge tree as the parts have it
     * @param parts the one with the entity's own contributor first
     * @param inForce the contributors whose selected merge stays, with today's rules that hold it
     */
    record Outcome(Entity revised, List<Set<ObjectId>> parts, Map<ObjectId, List<String>> inForce) {
        /** The id of each part. */
        List<ObjectId> ids() {
            Contributors contributors = new Contributors(revised);
            return parts.stream()
                    .map(part -> contributors.only(part).get(0).id())
                    .toList();
        }
    }

    private final Change change;
    private final LongFunction<Tenant> versions;
    private final MergeSelection selection;
    private final Entity entity;
    private final Contributors tree;
    private final Map<ObjectId, Merge> merges = new HashMap<>();

    Replay(Change change, LongFunction<Tenant> versions, MergeSelection selection, Entity entity) {
        this.change = change;
        this.versions = versions;
        this.selection = selection;
        this.entity = entity;
        this.tree = new Contributors(entity);
        entity.contributors().stream()
                .skip(1)
                .forEach(contributor -> merges.put(contributor.id(), requireNonNull(contributor.merge())));
    }

    /** Changes nothing. It can be called once. */
    Outcome run(List<Reference> references) {
        List<List<ObjectId>> parts = partsUnder(entity.id());
        Map<ObjectId, List<String>> inForce = new HashMap<>();
        Reunion reunion = new Reunion(
                change.tenant(), revised(), references, change.stamp().time());
        for (Resolution.Step step : reunion.of(parts)) {
            ObjectId winner = partOf(parts, step.winner().id()).get(0);
            ObjectId loser = partOf(parts, step.loser().id()).get(0);
            boolean inverted = descends(winner, loser);
            ObjectId joining = inverted ? winner : loser;
            if (selection.covers(mergeOf(joining))) {
                inForce.put(
                        joining,
                        step.verdict().hits().stream()
                                .filter(Hit::merge)
                                .map(hit -> hit.rule().uri())
                                .toList());
            }
            join(parts, inverted ? loser : winner, joining, mergeOf(joining));
        }
        return new Outcome(
                revised(),
                Splitting.viable(
                        entity, parts.stream().<Set<ObjectId>>map(Set::copyOf).toList()),
                inForce);
    }

    /** What the contributor and all that merged into it come to; its own part is the first. */
    private List<List<ObjectId>> partsUnder(ObjectId top) {
        List<List<ObjectId>> parts = new ArrayList<>();
        parts.add(new ArrayList<>(List.of(top)));
        for (Contributor child : tree.children(top)) {
            Merge merge = requireNonNull(child.merge());
            List<List<ObjectId>> theirs = partsUnder(child.id());
            Optional<List<ObjectId>> tie;
            if (selection.covers(merge)) {
                tie = Optional.empty();
            } else if (!MergeSelection.automatic(merge) || (parts.size() == 1 && theirs.size() == 1)) {
                tie = Optional.of(List.of(top, child.id()));
            } else {
                tie = new Hindsight(
                                versions.apply(merge.configurationVersion()),
                                change.session(),
                                entity,
                                child.id(),
                                merge)
                        .firstTie(parts, theirs, selection);
            }
            parts.addAll(theirs);
            tie.ifPresent(tops -> join(parts, tops.get(0), tops.get(1), merge));
        }
        return parts;
    }

    /** The joining top keeps the number of its own last version, from which it would get its roles and tags back. */
    private void join(List<List<ObjectId>> parts, ObjectId top, ObjectId joining, Merge by) {
        List<ObjectId> part = partOf(parts, joining);
        parts.remove(part);
        partOf(parts, top).addAll(part);
        merges.put(
                joining,
                new Merge(
                        top,
                        by.stamp(),
                        by.reason(),
                        by.rules(),
                        by.configurationVersion(),
                        by.winnerVersion(),
                        mergeOf(joining).loserVersion(),
                        by.winner()));
    }

    private boolean descends(ObjectId id, ObjectId ancestor) {
        ObjectId reached = id;
        while (!reached.equals(ancestor) && merges.containsKey(reached)) {
            reached = mergeOf(reached).into();
        }
        return reached.equals(ancestor);
    }

    private Merge mergeOf(ObjectId contributor) {
        return requireNonNull(merges.get(contributor));
    }

    private Entity revised() {
        List<Contributor> contributors = entity.contributors().stream()
                .map(old -> new Contributor(old.id(), old.created(), old.records(), merges.get(old.id())))
                .toList();
        return new Entity(
                entity.type(),
                entity.version(),
                entity.updated(),
                contributors,
                entity.roles(),
                entity.tags(),
                entity.period());
    }

    private static List<ObjectId> partOf(List<List<ObjectId>> parts, ObjectId id) {
        return parts.stream().filter(part -> part.contains(id)).findFirst().orElseThrow();
    }
}
