package kindred.api.metrics;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import kindred.pipeline.work.Failures;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Reads something that may fail or hang, for callers who can afford neither. It reads only when asked, one reading at a
 * time, and gives out nothing once a reading has failed or is overdue.
 */
final class Sampling<T> {
    private static final Logger LOG = Logger.getLogger(Sampling.class);

    static final Duration SHARED = Duration.ofSeconds(1);
    static final Duration OVERDUE = Duration.ofSeconds(10);
    static final Duration OLDEST = Duration.ofMinutes(2);

    /** {@code begun} is on the clock of {@link System#nanoTime}. */
    record Sample<T>(T value, long begun) {}

    private final Executor threads;
    private final LongSupplier nanoTime;
    private CompletableFuture<Boolean> reading = CompletableFuture.completedFuture(false);
    private long begun;
    private @Nullable Sample<T> last;

    Sampling(Executor threads, LongSupplier nanoTime) {
        this.threads = threads;
        this.nanoTime = nanoTime;
        this.begun = nanoTime.getAsLong() - SHARED.toNanos();
    }

    /** Begins a reading, unless one is under way or has only just been made. */
    synchronized void refresh(Supplier<T> read) {
        long now = nanoTime.getAsLong();
        if (reading.isDone() && now - begun >= SHARED.toNanos()) {
            begun = now;
            reading = CompletableFuture.supplyAsync(read, threads).handle((value, failure) -> {
                if (failure != null) {
                    LOG.debugf("Metrics could not be read: %s", Failures.describe(failure));
                }
                return keep(failure == null ? new Sample<>(value, now) : null);
            });
        }
    }

    /** Waits for the reading under way until the deadline. While that is merely slow, the one before it stands in. */
    Optional<Sample<T>> await(long deadline) {
        reading()
                .copy()
                .completeOnTimeout(false, Math.max(0, deadline - nanoTime.getAsLong()), TimeUnit.NANOSECONDS)
                .join();
        return current();
    }

    private synchronized CompletableFuture<Boolean> reading() {
        return reading;
    }

    private synchronized boolean keep(@Nullable Sample<T> sample) {
        last = sample;
        return true;
    }

    private synchronized Optional<Sample<T>> current() {
        long now = nanoTime.getAsLong();
        return Optional.ofNullable(last)
                .filter(sample -> sample.begun == begun || now - begun < OVERDUE.toNanos())
                .filter(sample -> now - sample.begun < OLDEST.toNanos());
    }
}
