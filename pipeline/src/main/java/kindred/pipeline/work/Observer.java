package kindred.pipeline.work;

import java.time.Duration;
import java.util.List;
import kindred.model.error.ErrorCode;
import kindred.store.Event;
import kindred.store.MatchQueue;

/** Hears what this replica has done, on the thread that did it. It must be quick, and must not throw. */
public interface Observer {
    Observer NONE = new Observer() {};

    /** A transaction with these events has committed. */
    default void committed(String tenant, List<Event> events) {}

    /** A batch has committed, {@code time} after it was taken from the queue. */
    default void matched(String tenant, List<MatchQueue.Wait> waits, Duration time) {}

    /** A write was turned away for one of the tenant's limits. */
    default void refused(String tenant, ErrorCode reason) {}
}
