package kindred.pipeline.task.upkeep;

import java.util.List;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.pipeline.search.SearchIndexer;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.task.Task;
import kindred.store.Census.Entry;
import kindred.store.Relations;
import kindred.store.Session;

/** Writes the search terms of entities, and of the relations that start at them, again. */
public final class Reindex implements Task {
    public static final String TYPE = "kindred.Reindex";

    private static final int BATCH = 1000;

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public String name() {
        return "Reindex";
    }

    @Override
    public Step step(Chunk chunk) {
        Session session = chunk.change().session();
        EntityWalk walk = new EntityWalk(chunk);
        List<Entry> entries = walk.next(BATCH);
        List<Entity> entities =
                session.entities().load(entries.stream().map(Entry::holder).toList());
        List<ObjectId> relations = session.search()
                .relations(
                        Relations.Side.START,
                        entities.stream()
                                .flatMap(entity -> entity.contributorIds().stream())
                                .toList())
                .after(new ObjectId(0), Integer.MAX_VALUE);
        SearchIndexer.reindex(
                chunk.tenant(),
                session,
                Stream.concat(entities.stream().map(Entity::id), relations.stream())
                        .toList(),
                chunk.change().stamp().time());
        chunk.processed(entries.size());
        return walk.ended() ? Step.DONE : Step.MORE;
    }
}
