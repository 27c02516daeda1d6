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
 * <p>The first pass queues every entity, unless only changes are asked for. Each {@link Sweep} queues those whose tokens
 * are behind the rules, until none is. A task that sees only some entities cannot vouch for the others, and leaves what
 * is known of them alone.
 */
public final class Rebuild implements Task {
    public static final String TYPE = "com.reltio.businesslogic.tasks.matching.RebuildMatchTableTask";

    /** Leaves alone what was matched under rules that mean the same as today's. */
    public static final String CHANGED_ONLY = "changedOnly";

    /** Matching queues more matching, and under steady writes the queue is never empty. */
    private static final int MOST_SETTLING_ROUNDS = 10;

    private static final String PASS = "pass";
    private static final String VERSION = "configuration";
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
        Sweep sweep = new Sweep(chunk);
        boolean changedOnly = chunk.flag(CHANGED_ONLY, false);
        List<String> stale = List.of();
        boolean starting = checkpoint.isEmpty();
        if (starting) {
            checkpoint.set(VERSION, chunk.tenant().configurationVersion());
            stale = sweep.begin();
            if (changedOnly && stale.isEmpty()) {
                return Step.DONE;
            }
        }
        EntityWalk walk = new EntityWalk(chunk);
        if (starting && changedOnly && whole(chunk)) {
            chunk.expect(chunk.change().session().census().count(stale, Long.MIN_VALUE, Long.MAX_VALUE));
        }
        if (!walk.ended()) {
            watch.await(enqueue(chunk, sweep, walk.next(batchSize)));
            return Step.MORE;
        }
        if (needsAnotherPass(chunk, sweep)) {
            checkpoint.add(PASS, 1);
            checkpoint.set(ROUND, 0);
            checkpoint.set(VERSION, chunk.tenant().configurationVersion());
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
    private static Set<String> enqueue(Chunk chunk, Sweep sweep, List<Entry> entries) {
        boolean first = chunk.checkpoint().number(PASS) == 0;
        boolean everything = first && !chunk.flag(CHANGED_ONLY, false);
        if (first) {
            chunk.processed((everything ? entries : sweep.covered(entries)).size());
        }
        Map<String, Set<ObjectId>> byType = everything ? EntityWalk.byType(entries) : sweep.behind(entries);
        byType.values().removeIf(Set::isEmpty);
        byType.forEach(chunk.change().requeue()::again);
        return byType.keySet();
    }

    private static boolean needsAnotherPass(Chunk chunk, Sweep sweep) {
        if (whole(chunk)) {
            sweep.end();
            return !sweep.begin().isEmpty();
        }
        // Merges shift the positions that a skip or a limit counts, so another pass would reach other entities.
        return !sliced(chunk)
                && chunk.checkpoint().number(VERSION) < chunk.tenant().configurationVersion()
                && !sweep.begin().isEmpty();
    }

    private static boolean whole(Chunk chunk) {
        return !sliced(chunk) && chunk.size(EntityWalk.LIST).isEmpty();
    }

    private static boolean sliced(Chunk chunk) {
        return chunk.number(EntityWalk.SKIP, 0) > 0
                || chunk.parameter(EntityWalk.LIMIT).isPresent();
    }
}
