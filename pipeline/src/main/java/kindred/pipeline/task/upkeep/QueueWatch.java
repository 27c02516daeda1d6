package kindred.pipeline.task.upkeep;

import java.util.Collection;
import kindred.pipeline.task.Checkpoint;
import kindred.pipeline.task.Chunk;
import kindred.store.MatchQueue;

/** Remembers, across chunks, a place in the match queues that a task waits for the matcher to pass. */
final class QueueWatch {
    private static final String PLACE = "queue.";

    private final Checkpoint checkpoint;
    private final MatchQueue queue;

    QueueWatch(Chunk chunk) {
        this.checkpoint = chunk.checkpoint();
        this.queue = chunk.change().session().queue();
    }

    /** Waits, from now on, for all that is in these types' queues. */
    void await(Collection<String> types) {
        types.forEach(type -> checkpoint.set(PLACE + type, queue.newest(type)));
    }

    boolean waiting() {
        return queue.types().stream().anyMatch(type -> queue.holdsUpTo(type, checkpoint.number(PLACE + type)));
    }
}
