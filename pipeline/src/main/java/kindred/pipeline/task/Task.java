package kindred.pipeline.task;

/**
 * A kind of task. One instance serves every task of its kind on all threads, and the next chunk may run on another
 * replica, so whatever must outlast a chunk goes into the chunk's checkpoint or files.
 */
public interface Task {
    /** What a chunk found. */
    enum Step {
        MORE,
        /** Something else must happen first; ask again shortly. */
        WAIT,
        DONE
    }

    /** Stored with each task, so it never changes. */
    String type();

    /** A few words for people. */
    String name();

    /**
     * Does about a second of work, in a transaction that also commits the checkpoint. It is run again, from the same
     * checkpoint, if that transaction loses a race or the database goes away. Any other exception fails the task; only
     * a refusal's message is shown.
     */
    Step step(Chunk chunk);

    /** Whether the results so far are worth downloading after a stop or a failure. */
    default boolean keepsPartialResults() {
        return false;
    }
}
