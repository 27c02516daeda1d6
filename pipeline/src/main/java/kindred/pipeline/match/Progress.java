package kindred.pipeline.match;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Lets callers wait for something that a batch may bring about, here or on another replica. */
final class Progress {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private long batches;

    synchronized void signal() {
        batches++;
        notifyAll();
    }

    /** False if the deadline, a value of {@link System#nanoTime}, passes first. */
    boolean await(BooleanSupplier condition, long deadline) {
        while (true) {
            long seen = batches();
            if (condition.getAsBoolean()) {
                return true;
            }
            if (deadline - System.nanoTime() <= 0 || !pause(seen)) {
                return false;
            }
        }
    }

    private synchronized long batches() {
        return batches;
    }

    private synchronized boolean pause(long seen) {
        long end = System.nanoTime() + POLL_NANOS;
        try {
            for (long left = POLL_NANOS; batches == seen && left > 0; left = end - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
            return true;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
