package kindred.pipeline.unmerge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.pipeline.Change;
import kindred.pipeline.References;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.match.Rematch;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.task.Task;
import kindred.store.Census.Entry;

/**
 * Reverses the automatic merges of some configuration versions or rules, and sets no mark.
 *
 * <p>It walks over contributors rather than entities: a merge is recorded with its loser, whose place in the walk stays
 * the same whatever is merged or split meanwhile.
 */
public final class Undo implements Task {
    public static final String TYPE = "kindred.UndoMerges";

    /** Configuration versions, comma-separated. */
    public static final String VERSION = "version";

    /** Match group URIs, comma-separated. */
    public static final String RULES = "rules";

    public static final String DRY_RUN = "dryRun";

    private final Tenants tenants;
    private final int batchSize;

    public Undo(Tenants tenants, int batchSize) {
        this.tenants = tenants;
        this.batchSize = batchSize;
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public String name() {
        return "Undo merges";
    }

    @Override
    public boolean keepsPartialResults() {
        return true;
    }

    @Override
    public Step step(Chunk chunk) {
        EntityWalk walk = new EntityWalk(chunk);
        List<Entry> entries = walk.contributors(chunk.change().session(), batchSize);
        chunk.processed(entries.stream().filter(Entry::live).count());
        Batch batch = new Batch(
                chunk,
                entries.stream().filter(entry -> !entry.live()).map(Entry::id).collect(Collectors.toSet()));
        batch.run();
        batch.report.close(walk.ended());
        return walk.ended() ? Step.DONE : Step.MORE;
    }

    /** The entities that one chunk's losers have merged into. */
    private final class Batch {
        private final Change change;
        private final Set<ObjectId> losers;
        private final MergeSelection selection;
        private final boolean dryRun;
        private final UndoReport report;

        Batch(Chunk chunk, Set<ObjectId> losers) {
            this.change = chunk.change();
            this.losers = losers;
            this.selection = new MergeSelection(
                    chunk.list(VERSION).stream().map(Long::valueOf).collect(Collectors.toSet()),
                    Set.copyOf(chunk.list(RULES)));
            this.dryRun = chunk.flag(DRY_RUN, false);
            this.report = new UndoReport(chunk);
        }

        void run() {
            List<Entity> entities = affected(losers);
            if (!dryRun && !entities.isEmpty()) {
                List<ObjectId> ids = entities.stream()
                        .flatMap(this::selected)
                        .filter(losers::contains)
                        .toList();
                change.locks().merging(entities.stream().map(Entity::type).toList());
                change.locks().entities(ids);
                entities = affected(ids);
            }
            entities.stream()
                    .collect(Collectors.groupingBy(Entity::type, TreeMap::new, Collectors.toList()))
                    .forEach(this::undo);
        }

        private List<Entity> affected(Collection<ObjectId> contributors) {
            return change.session().entities().load(contributors).stream()
                    .filter(entity -> selected(entity).anyMatch(losers::contains))
                    .toList();
        }

        private Stream<ObjectId> selected(Entity entity) {
            return entity.contributors().stream()
                    .filter(contributor -> selection.covers(contributor.merge()))
                    .map(Contributor::id);
        }

        private void undo(String type, List<Entity> entities) {
            Tenant tenant = change.tenant();
            List<List<Reference>> references =
                    new References(tenant, change.session(), tenant.rules().forType(type)).of(entities);
            List<List<Entity>> splits = new ArrayList<>();
            for (int i = 0; i < entities.size(); i++) {
                Entity entity = entities.get(i);
                Replay.Outcome outcome = new Replay(
                                change, version -> tenants.at(tenant.id(), version), selection, entity)
                        .run(references.get(i));
                report(entity, outcome);
                if (!dryRun && outcome.parts().size() > 1) {
                    splits.add(Splitting.split(change, outcome.revised(), outcome.parts()));
                }
            }
            if (!splits.isEmpty()) {
                new Rematch(change, type)
                        .run(splits.stream()
                                .flatMap(List::stream)
                                .map(Entity::id)
                                .toList());
                for (List<Entity> parts : splits) {
                    report.mergedAgain(parts.size()
                            - parts.stream()
                                    .map(change::current)
                                    .map(Entity::id)
                                    .distinct()
                                    .count());
                }
            }
        }

        /** An entity's losers may lie in several chunks. A dry run finds it whole in each, and counts it in the first. */
        private void report(Entity entity, Replay.Outcome outcome) {
            outcome.inForce().forEach((contributor, rules) -> {
                if (losers.contains(contributor)) {
                    report.stillInForce(rules);
                }
            });
            Set<ObjectId> selected = selected(entity).collect(Collectors.toSet());
            if (outcome.parts().size() > 1 && (!dryRun || losers.contains(Collections.min(selected)))) {
                List<ObjectId> ids = outcome.ids();
                report.split(
                        entity.id(),
                        ids,
                        ids.stream()
                                .skip(1)
                                .filter(id -> !selected.contains(id))
                                .count());
            }
        }
    }
}
