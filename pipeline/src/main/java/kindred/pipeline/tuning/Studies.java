package kindred.pipeline.tuning;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import kindred.model.json.Json;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.pipeline.task.Checkpoint;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.Task.Step;
import kindred.pipeline.tuning.Study.Progress;
import kindred.pipeline.tuning.Study.Result;
import kindred.store.StoredTask;
import kindred.store.TaskStatus;

/**
 * Runs the work of tasks that need one snapshot from start to end. It goes on a thread of its own, and the task's chunks
 * only look in on it. Nothing is stored before the whole result, so after a pause or a restart it starts over.
 *
 * <p>The checkpoint names the replica that does the work. Others leave it alone while its chunks keep coming.
 */
public final class Studies implements AutoCloseable {
    static final String RESULT = "report.json";

    private static final int AT_ONCE = 2;
    private static final long LOOK_MILLIS = 250;
    private static final long ASK_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final long UNCLAIMED_MINUTES = 5;
    private static final String OWNER = "owner";
    private static final String SEEN = "seen";

    private final Transactions transactions;
    private final Duration lease;
    private final long heapBytes;
    private final String replica = UUID.randomUUID().toString();
    private final Map<UUID, Run> runs = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE, work -> {
        Thread thread = new Thread(work, "study");
        thread.setDaemon(true);
        return thread;
    });

    /** Leaves work that its task no longer wants. */
    private static final class Abandoned extends RuntimeException {
        Abandoned() {
            super(null, null, false, false);
        }
    }

    public Studies(Transactions transactions) {
        this(transactions, Duration.ofSeconds(15), Scratch.USUAL_HEAP_BYTES);
    }

    Studies(Transactions transactions, Duration lease, long heapBytes) {
        this.transactions = transactions;
        this.lease = lease;
        this.heapBytes = heapBytes;
    }

    /** Running work ends when it next reports progress. */
    @Override
    public void close() {
        threads.shutdown();
    }

    Step step(Chunk chunk, Function<Study, Result> work) {
        Checkpoint checkpoint = chunk.checkpoint();
        boolean foreign = !checkpoint.text(OWNER).orElse(replica).equals(replica);
        if (threads.isShutdown() || (foreign && transactions.now() - checkpoint.number(SEEN) < lease.toMillis())) {
            return Step.WAIT;
        }
        checkpoint.set(OWNER, replica);
        checkpoint.set(SEEN, transactions.now());
        Run run = runs.computeIfAbsent(chunk.id(), id -> new Run(chunk.tenant(), id).start(work));
        Optional<Result> result = await(run);
        Progress progress = run.progress;
        chunk.state().put("status", progress.status());
        chunk.processed(progress.done() - chunk.processed());
        if (progress.expected() > 0) {
            chunk.expect(progress.expected());
        }
        if (result.isEmpty()) {
            return Step.MORE;
        }
        chunk.state().setAll(result.get().state());
        chunk.appendResult(RESULT, "application/json", Json.write(result.get().file()));
        chunk.change().afterCommit(run::forget);
        return Step.DONE;
    }

    private static Optional<Result> await(Run run) {
        try {
            return Optional.of(run.result.get(LOOK_MILLIS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException running) {
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException failed) {
            run.forget();
            if (failed.getCause() instanceof Abandoned) {
                return Optional.empty();
            }
            throw failed.getCause() instanceof RuntimeException failure
                    ? failure
                    : new IllegalStateException(failed.getCause());
        }
    }

    private final class Run {
        final Tenant tenant;
        final UUID id;
        final CompletableFuture<Result> result = new CompletableFuture<>();
        volatile Progress progress = new Progress("Waiting for its turn", 0, 0);
        private long asked = System.nanoTime();

        Run(Tenant tenant, UUID id) {
            this.tenant = tenant;
            this.id = id;
        }

        Run start(Function<Study, Result> work) {
            threads.execute(() -> {
                try (Scratch scratch = new Scratch(heapBytes)) {
                    result.complete(transactions.read(tenant, session -> {
                        StoredTask task = session.tasks().find(id).orElseThrow();
                        Study study = new Study(tenant, session, task, scratch, transactions.now(), this::report);
                        study.proceed();
                        return work.apply(study);
                    }));
                } catch (RuntimeException | Error failure) {
                    result.completeExceptionally(failure);
                }
                CompletableFuture.delayedExecutor(UNCLAIMED_MINUTES, TimeUnit.MINUTES)
                        .execute(this::forget);
            });
            return this;
        }

        void forget() {
            runs.remove(id, this);
        }

        private void report(Progress now) {
            progress = now;
            if (threads.isShutdown() || (System.nanoTime() - asked > ASK_NANOS && !wanted())) {
                throw new Abandoned();
            }
        }

        /** Asked outside the snapshot, which would never see a stop. */
        private boolean wanted() {
            asked = System.nanoTime();
            return transactions
                    .read(tenant, session -> session.tasks().find(id))
                    .filter(task -> task.status() == TaskStatus.SCHEDULED || task.status() == TaskStatus.PROCESSING)
                    .filter(task -> task.work()
                            .checkpoint()
                            .getOrDefault(OWNER, replica)
                            .equals(replica))
                    .isPresent();
        }
    }
}
