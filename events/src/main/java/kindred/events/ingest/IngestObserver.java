package kindred.events.ingest;

/** Hears what one tenant's reader does, on its thread. It must be quick, and must not throw. */
public interface IngestObserver {
    /** These messages are done with, and that many records of theirs were stored. */
    void stored(int messages, int records);

    void deadLettered(int letters);

    /** An attempt failed, and will be made again. */
    void failed(String reason);

    /** Whether messages are being left in the topic, for a failure or a write limit. */
    void paused(boolean paused);

    /** The messages that wait in this replica's partitions. */
    void lag(long messages);

    void ended();
}
