package kindred.pipeline.task.upkeep;

import java.util.List;
import java.util.Map;
import java.util.Set;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.pipeline.Change;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.task.Task;
import kindred.pipeline.unmerge.AutomaticUnmerge;
import kindred.store.Census.Entry;

/** Counts the entities that the present rules no longer hold together, and splits them if asked and allowed to. */
public final class BatchUnmerge implements Task {
    public static final String TYPE = "kindred.BatchUnmergeEntities";
    public static final String READ_ONLY = "readOnly";

    private static final int BATCH = 500;
    private static final String LOOSE = "numberOfEntitiesToUnmerge";
    private static final String SPLIT = "numberOfUnmergedEntities";

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public String name() {
        return "Unmerge entities";
    }

    @Override
    public Step step(Chunk chunk) {
        Change change = chunk.change();
        boolean readOnly = chunk.flag(READ_ONLY, true);
        EntityWalk walk = new EntityWalk(chunk);
        List<Entry> entries = walk.next(BATCH);
        Map<String, Set<ObjectId>> byType = EntityWalk.byType(entries);
        if (!readOnly) {
            change.locks().merging(byType.keySet());
        }
        chunk.count(LOOSE, 0);
        chunk.count(SPLIT, 0);
        byType.forEach((type, ids) -> {
            AutomaticUnmerge unmerge = new AutomaticUnmerge(change, type);
            List<Entity> entities = change.session().entities().load(ids);
            if (!readOnly && unmerge.enabled()) {
                int split = unmerge.run(entities);
                chunk.count(LOOSE, split);
                chunk.count(SPLIT, split);
                return;
            }
            int loose = unmerge.loose(entities).size();
            chunk.count(LOOSE, loose);
            if (!readOnly && loose > 0) {
                chunk.state()
                        .put("note", "Entities of a type without \"unmerge\":{\"enabled\":true} were only counted");
            }
        });
        chunk.processed(entries.size());
        return walk.ended() ? Step.DONE : Step.MORE;
    }
}
