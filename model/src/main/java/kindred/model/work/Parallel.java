package kindred.model.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;

/**
 * Maps lists on all cores, where they are long enough to repay the hand-over. The caller does the work that no other
 * core has taken, so a busy pool never holds it up.
 */
public final class Parallel {
    private static final int WORTH_SPLITTING = 64;
    private static final int SLICES_PER_CORE = 16;
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private Parallel() {}

    public static <T, R> List<R> map(List<T> items, Function<? super T, R> function) {
        return map(items, function, slices(items.size()));
    }

    /** For items of which each alone repays the hand-over. */
    public static <T, R> List<R> mapCostly(List<T> items, Function<? super T, R> function) {
        return map(items, function, items.size());
    }

    public static <T> void each(List<T> items, Consumer<? super T> action) {
        List<T> indexed = new ArrayList<>(items);
        run(indexed.size(), slices(indexed.size()), i -> action.accept(indexed.get(i)));
    }

    private static <T, R> List<R> map(List<T> items, Function<? super T, R> function, int slices) {
        List<T> indexed = new ArrayList<>(items);
        List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        run(indexed.size(), slices, i -> results.set(i, function.apply(indexed.get(i))));
        return Collections.unmodifiableList(results);
    }

    private static int slices(int size) {
        return size < WORTH_SPLITTING ? 1 : Math.min(size / 8, CORES * SLICES_PER_CORE);
    }

    private static void run(int size, int slices, IntConsumer action) {
        if (slices < 2) {
            for (int i = 0; i < size; i++) {
                action.accept(i);
            }
            return;
        }
        Job job = new Job(size, slices, action);
        for (int helper = 1; helper < Math.min(CORES, slices); helper++) {
            ForkJoinPool.commonPool().execute(job);
        }
        job.run();
        job.await();
    }

    private static final class Job implements Runnable {
        private final int slices;
        private final int size;
        private final IntConsumer action;
        private final AtomicInteger next = new AtomicInteger();
        private final Semaphore finished = new Semaphore(0);
        private final AtomicReference<Throwable> failure = new AtomicReference<>();

        Job(int size, int slices, IntConsumer action) {
            this.size = size;
            this.action = action;
            this.slices = slices;
        }

        @Override
        public void run() {
            for (int slice = next.getAndIncrement(); slice < slices; slice = next.getAndIncrement()) {
                try {
                    for (int i = start(slice), end = start(slice + 1); i < end && failure.get() == null; i++) {
                        action.accept(i);
                    }
                } catch (RuntimeException | Error thrown) {
                    failure.compareAndSet(null, thrown);
                } finally {
                    finished.release();
                }
            }
        }

        /** Nothing of the job is still running when this returns or throws. */
        void await() {
            finished.acquireUninterruptibly(slices);
            Throwable thrown = failure.get();
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
        }

        private int start(int slice) {
            return (int) ((long) size * slice / slices);
        }
    }
}
