package kindred.pipeline.task.upkeep;

import java.util.List;
import java.util.Map;
import java.util.Set;
import kindred.model.entity.ObjectId;
import kindred.pipeline.task.Checkpoint;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.task.Task;
import kindred.store.Census.Entry;

/**
 * Matches entities again under the present rules. It feeds the matcher's queue one batch at a time, so that new writes
 * never wait behind more than that, and a pause takes hold at once.
 *
 * <p>The first pass queues every entity. Further passes queue those whose tokens still come from an older
 * configuration, because one was saved meanwhile or a replica had not seen it yet, until a pass finds none.
 */
public final class Rebuild implements Task {
    public static final String TYPE = "com.reltio.businesslogic.tasks.matching.RebuildMatchTableTask";

    /** Matching queues more matching, and under steady writes the queue is never empty. */
    private static final int MOST_SETTLING_ROUNDS = 10;

    private static final String PASS = "pass";
    private static final String VERSION = "configuration";
    private static final String QUEUED = "queued";
    private static final String ROUND = "round";

    private final int batchSize;

    public Rebuild(int batchSize) {
        this.batchSize = batchSize;
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public String name() {
        return "Rebuild match table";
    }

    @Override
    public Step step(Chunk chunk) {
        QueueWatch watch = new QueueWatch(chunk);
        if (watch.waiting()) {
            return Step.WAIT;
        }
        Checkpoint checkpoint = chunk.checkpoint();
        EntityWalk walk = new EntityWalk(chunk);
        if (!walk.ended()) {
            watch.await(enqueue(chunk, walk.next(batchSize)));
            return Step.MORE;
        }
        // Merges shift the positions that a skip or a limit counts, so another pass would reach other entities.
        boolean repeatable = chunk.number(EntityWalk.SKIP, 0) == 0
                && chunk.parameter(EntityWalk.LIMIT).isEmpty();
        long version = chunk.tenant().configurationVersion();
        if (repeatable
                && (checkpoint.number(PASS) == 0
                        || checkpoint.number(QUEUED) > 0
                        || checkpoint.number(VERSION) < version)) {
            checkpoint.add(PASS, 1);
            checkpoint.set(QUEUED, 0);
            checkpoint.set(ROUND, 0);
            checkpoint.set(VERSION, version);
            walk.rewind();
            chunk.state().put("status", "Checking");
            return Step.MORE;
        }
        List<String> busy = chunk.change().session().queue().types();
        if (busy.isEmpty() || checkpoint.add(ROUND, 1) > MOST_SETTLING_ROUNDS) {
            return Step.DONE;
        }
        watch.await(busy);
        chunk.state().put("status", "Settling");
        return Step.MORE;
    }

    /** Returns the entity types that it has queued. */
    private static Set<String> enqueue(Chunk chunk, List<Entry> entries) {
        List<Entry> wanted = entries;
        if (chunk.checkpoint().number(PASS) == 0) {
            chunk.processed(entries.size());
        } else {
            Set<ObjectId> behind = chunk.change()
                    .session()
                    .census()
                    .matchedBefore(
                            chunk.checkpoint().number(VERSION),
                            entries.stream().map(Entry::holder).toList());
            wanted = entries.stream()
                    .filter(entry -> behind.contains(entry.holder()))
                    .toList();
            chunk.checkpoint().add(QUEUED, wanted.size());
        }
        Map<String, Set<ObjectId>> byType = EntityWalk.byType(wanted);
        byType.forEach(chunk.change().requeue()::again);
        return byType.keySet();
    }
}
