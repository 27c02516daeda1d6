package kindred.pipeline.match;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;

/**
 * Leaves a backlog to the replica that is working it off. Its lock is free for a moment between batches, and whoever
 * took it then would outdate that replica's copy of the token index and have none itself.
 */
final class Deference<K> {
    private static final long REST_NANOS = Duration.ofMillis(500).toNanos();

    private final LongSupplier nanoTime;
    private final Map<K, Long> metAt = new ConcurrentHashMap<>();

    Deference(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
    }

    /** Another replica was just found with a batch of the backlog in hand. */
    void met(K lane) {
        metAt.put(lane, nanoTime.getAsLong());
    }

    boolean standsBack(K lane) {
        return metAt.computeIfPresent(lane, (key, met) -> nanoTime.getAsLong() - met < REST_NANOS ? met : null) != null;
    }
}
