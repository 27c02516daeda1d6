package kindred.pipeline.match;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Lets callers wait for something that a batch may bring about, here or on another replica. */
final class Progress {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private static final long SHORTEST_POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

    private long batches;

    private volatile boolean released;

    /** Ends every wait, now and from now on. */
    void release() {
        released = true;
        signal();
    }

    synchronized void signal() {
        batches++;
        notifyAll();
    }

    /**
     * False if the deadline, a value of {@link System#nanoTime}, passes first.
     *
     * @param signalled whether batches run on this replica, so that looking is only for those of others
     */
    boolean await(BooleanSupplier condition, long deadline, boolean signalled) {
        long start = System.nanoTime();
        while (true) {
            long seen = batches();
            if (condition.getAsBoolean()) {
                return true;
            }
            long now = System.nanoTime();
            // Looking more and more rarely adds at most a quarter to the wait.
            long poll = signalled ? POLL_NANOS : Math.min(POLL_NANOS, Math.max(SHORTEST_POLL_NANOS, (now - start) / 4));
            if (released || deadline - now <= 0 || !pause(seen, poll)) {
                return false;
            }
        }
    }

    private synchronized long batches() {
        return batches;
    }

    private synchronized boolean pause(long seen, long nanos) {
        long end = System.nanoTime() + nanos;
        try {
            for (long left = nanos; batches == seen && left > 0; left = end - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
            return true;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
