package kindred.api.http;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/**
 * Shares out bytes of the heap, first come, first served. Small claims have a third of it to themselves, so that they
 * never wait behind a large one. A claim for more than there is gets all there is, and so runs alone.
 */
final class MemoryBudget {
    private static final int UNIT = 1024;

    private final Pool small;
    private final Pool large;
    private final Duration patience;

    private record Pool(Semaphore free, int size) {
        Pool(long bytes) {
            this(new Semaphore(units(bytes), true), units(bytes));
        }
    }

    /** Not thread-safe. */
    static final class Claim implements AutoCloseable {
        private final Pool pool;
        private int held;

        private Claim(Pool pool, int held) {
            this.pool = pool;
            this.held = held;
        }

        /** Gives back all above so many bytes. */
        void keep(long bytes) {
            int spare = Math.max(0, held - units(bytes));
            held -= spare;
            pool.free.release(spare);
        }

        @Override
        public void close() {
            keep(0);
        }
    }

    MemoryBudget(long bytes, Duration patience) {
        this.small = new Pool(bytes / 3);
        this.large = new Pool(bytes - bytes / 3);
        this.patience = patience;
    }

    long largestSmallClaim() {
        return (long) small.size / 4 * UNIT;
    }

    /** Whoever holds a small claim may ask for a large one, but not the other way round. */
    Claim claim(long bytes) {
        Pool pool = bytes <= largestSmallClaim() ? small : large;
        int wanted = Math.min(pool.size, units(bytes));
        try {
            if (pool.free.tryAcquire(wanted, patience.toNanos(), TimeUnit.NANOSECONDS)) {
                return new Claim(pool, wanted);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        throw new Refusal(
                ErrorCode.TOO_MANY_BODIES,
                "Other large requests take up the server's memory; nothing was stored, try again",
                Duration.ofSeconds(5));
    }

    private static int units(long bytes) {
        return (int) Math.min(Integer.MAX_VALUE, (bytes + UNIT - 1) / UNIT);
    }
}
