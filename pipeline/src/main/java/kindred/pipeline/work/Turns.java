package kindred.pipeline.work;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs a task for many keys on a few threads. A key runs on one thread at a time, goes to the back of the line after
 * each turn, and never misses a wake-up. This class alone decides between retrying and stopping: a tenant that is gone
 * is dropped, and every other failure is tried again after a pause that grows.
 */
public final class Turns<K> implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Turns.class);
    static final long POLL_MILLIS = 1000;
    private static final long BUSY_MILLIS = 25;
    private static final long LONGEST_PAUSE_MILLIS = 5000;

    /** What a turn found. */
    public enum Result {
        IDLE,
        MORE,
        /** Someone else has the lock, or the key is to rest: it comes again in a moment. */
        BUSY
    }

    private static final class State {
        boolean woken;
        int failures;
    }

    private final String name;
    private final Function<K, Result> task;
    private final ScheduledThreadPoolExecutor threads;
    private final Map<K, State> active = new HashMap<>();
    private volatile Runnable stopWatching = () -> {};
    private volatile boolean broken;
    private volatile boolean finished;

    public Turns(String name, int threadCount, Function<K, Result> task) {
        this.name = name;
        this.task = task;
        this.threads = new ScheduledThreadPoolExecutor(threadCount, daemons(name));
        threads.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    static ThreadFactory daemons(String name) {
        AtomicInteger number = new AtomicInteger();
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        return runnable -> {
            Thread thread = new Thread(runnable, name + "-" + number.incrementAndGet());
            thread.setDaemon(true);
            thread.setContextClassLoader(loader);
            return thread;
        };
    }

    /** Wakes the keys that each sighting calls for, until this is closed. */
    public void watch(Lookout lookout, Function<Lookout.Sighting, Collection<K>> keys) {
        join(lookout.crew());
        stopWatching = lookout.watch(sighting -> keys.apply(sighting).forEach(this::wake));
    }

    /** Is watched and stopped with the crew. */
    public void join(Crew crew) {
        crew.add(this);
    }

    /** Asks every second which keys to wake. */
    @SuppressWarnings("FutureReturnValueIgnored") // the runnable reports its own failures
    public void poll(Supplier<Collection<K>> keys) {
        threads.scheduleWithFixedDelay(
                () -> {
                    try {
                        keys.get().forEach(this::wake);
                    } catch (RuntimeException failure) {
                        LOG.debug("The {} could not look for work: {}", name, Failures.describe(failure));
                    }
                },
                0,
                POLL_MILLIS,
                TimeUnit.MILLISECONDS);
    }

    public synchronized void wake(K key) {
        State state = active.get(key);
        if (state == null) {
            active.put(key, new State());
            schedule(key, 0);
        } else {
            state.woken = true;
        }
    }

    /** Lets running turns finish; what is left stays in the database for the next start. */
    @Override
    public void close() {
        stop();
        if (!finished) {
            finish(System.nanoTime() + TimeUnit.SECONDS.toNanos(10));
        }
    }

    String name() {
        return name;
    }

    boolean dead() {
        return broken || threads.isShutdown();
    }

    void stop() {
        stopWatching.run();
        threads.shutdown();
    }

    /** Whether the running turns ended before the deadline, a value of {@link System#nanoTime}. */
    boolean finish(long deadline) {
        finished = true;
        try {
            if (threads.awaitTermination(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                return true;
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        threads.shutdownNow();
        return false;
    }

    /** A turn that cannot even handle its failure, as when memory has run out, leaves its key stuck. */
    private void guardedTurn(K key) {
        try {
            turn(key);
        } catch (RuntimeException | Error failure) {
            broken = true;
            LOG.error("The {} has died: {}", name, Failures.describe(failure));
        }
    }

    private void turn(K key) {
        State state = begin(key);
        if (threads.isShutdown()) {
            return;
        }
        try {
            Result result = task.apply(key);
            state.failures = 0;
            end(key, state, result);
        } catch (RuntimeException | Error failure) {
            FailedTurns.report(name, key, failure);
            if (Failures.tenantGone(failure) && state.failures > 0) {
                end(key, state, Result.IDLE);
                return;
            }
            if (state.failures++ % 100 == 0 && !Failures.tenantGone(failure) && !threads.isShutdown()) {
                LOG.warn("The {} failed for {} and will try again: {}", name, key, Failures.describe(failure));
            }
            schedule(key, Math.min(LONGEST_PAUSE_MILLIS, BUSY_MILLIS << Math.min(state.failures, 10)));
        }
    }

    private synchronized State begin(K key) {
        State state = requireNonNull(active.get(key));
        state.woken = false;
        return state;
    }

    private synchronized void end(K key, State state, Result result) {
        if (result == Result.IDLE && !state.woken) {
            active.remove(key);
        } else {
            schedule(key, result == Result.BUSY ? BUSY_MILLIS : 0);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // a turn reports its own failures
    private void schedule(K key, long delayMillis) {
        try {
            threads.schedule(() -> guardedTurn(key), delayMillis, TimeUnit.MILLISECONDS);
        } catch (RejectedExecutionException closed) {
            LOG.debug("The {} is closed; {} waits for the next start", name, key);
        }
    }
}
