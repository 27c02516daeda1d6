package kindred.pipeline.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import kindred.model.error.Refusal;
import kindred.pipeline.Change;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.task.Task.Step;
import kindred.pipeline.work.FailedTurns;
import kindred.pipeline.work.Failures;
import kindred.pipeline.work.Lookout;
import kindred.pipeline.work.Turns;
import kindred.pipeline.work.Turns.Result;
import kindred.store.Session;
import kindred.store.StoredTask;
import kindred.store.TaskStatus;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs tasks' chunks. Tasks take turns, one chunk each, and a few of a tenant's run at once while the others wait.
 *
 * <p>A chunk holds its task's advisory lock, which a dead replica releases, so one replica at a time runs it. The task's
 * row is locked only as the chunk ends; a pause or a stop is therefore noted at once, and settled then.
 */
public final class TaskRunner implements AutoCloseable {
    static final int AT_ONCE_PER_TENANT = 4;

    private static final Logger LOG = LoggerFactory.getLogger(TaskRunner.class);
    private static final long EXPIRY_MILLIS = 60_000;
    /** The wait for a turn counts towards the estimate; a longer gap was a pause or a restart. */
    private static final long LONGEST_WAIT_MILLIS = 5000;

    /** Without a task, the lane finds the tenant's tasks that are due. */
    private record Lane(String tenant, @Nullable UUID task) implements FailedTurns.OfTenant {}

    private final Tenants tenants;
    private final Transactions transactions;
    private final Tasks tasks;
    private final Turns<Lane> turns;
    private final Map<String, Long> nextExpiry = new ConcurrentHashMap<>();
    private volatile boolean closed;

    public TaskRunner(Tenants tenants, Transactions transactions, Tasks tasks, int threads) {
        this.tenants = tenants;
        this.transactions = transactions;
        this.tasks = tasks;
        this.turns = new Turns<>("task-runner", threads, this::turn);
    }

    public void start() {
        start(new Lookout(tenants, transactions));
    }

    public void start(Lookout lookout) {
        tasks.listen(tenant -> turns.wake(new Lane(tenant, null)));
        turns.watch(lookout, seen -> {
            String tenant = seen.tenant().id();
            return seen.pending().tasks() || expiryIsDue(tenant) ? List.of(new Lane(tenant, null)) : List.of();
        });
    }

    /** Runs one chunk on the calling thread. {@code IDLE} means that there is nothing more to do for now. */
    public Result runChunk(Tenant tenant, UUID id) {
        Optional<StoredTask> due = transactions.read(
                tenant,
                session -> session.tasks().due(AT_ONCE_PER_TENANT).contains(id)
                        ? session.tasks().find(id)
                        : Optional.empty());
        // A kind that this release lacks is left to a replica that has it.
        Optional<Task> kind = due.flatMap(task -> tasks.kind(task.type()));
        if (kind.isEmpty()) {
            return Result.IDLE;
        }
        try {
            return transactions.write(tenant, due.get().created().user(), change -> run(kind.get(), id, change));
        } catch (RuntimeException | Error failure) {
            if (closed || passing(failure)) {
                throw failure;
            }
            fail(tenant, id, failure);
            return Result.IDLE;
        }
    }

    @Override
    public void close() {
        closed = true;
        turns.close();
    }

    private Result turn(Lane lane) {
        if (lane.task != null) {
            return runChunk(tenants.fresh(lane.tenant), lane.task);
        }
        Tenant tenant = tenants.get(lane.tenant);
        transactions
                .read(tenant, session -> session.tasks().due(AT_ONCE_PER_TENANT))
                .forEach(id -> turns.wake(new Lane(lane.tenant, id)));
        if (expiryIsDue(lane.tenant)) {
            // A time that has passed means the same as none, and a removed tenant must not keep one.
            nextExpiry.values().removeIf(time -> time <= transactions.now());
            nextExpiry.put(lane.tenant, transactions.now() + EXPIRY_MILLIS);
            tasks.expire(tenant);
        }
        return Result.IDLE;
    }

    private boolean expiryIsDue(String tenant) {
        return nextExpiry.getOrDefault(tenant, 0L) <= transactions.now();
    }

    private Result run(Task kind, UUID id, Change change) {
        Session session = change.session();
        if (!session.locks().tryRunning(id)) {
            return Result.IDLE;
        }
        StoredTask before = session.tasks().find(id).orElseThrow();
        if (before.status().finished() || before.status() == TaskStatus.PAUSED) {
            return Result.IDLE;
        }
        Step step = Step.MORE;
        if (before.status() == TaskStatus.SCHEDULED || before.status() == TaskStatus.PROCESSING) {
            step = work(kind, before, change);
        }
        StoredTask task = session.tasks().lock(id).orElseThrow();
        TaskStatus next = step == Step.DONE
                ? TaskStatus.COMPLETED
                : switch (task.status()) {
                    case PAUSING -> TaskStatus.PAUSED;
                    case CANCELING -> TaskStatus.CANCELED;
                    default -> TaskStatus.PROCESSING;
                };
        if (next != task.status()) {
            tasks.move(session, task, next, task.updated().user());
        }
        if (next != TaskStatus.PROCESSING) {
            change.afterCommit(() -> turns.wake(new Lane(change.tenant().id(), null)));
            return Result.IDLE;
        }
        return step == Step.WAIT ? Result.BUSY : Result.MORE;
    }

    private Step work(Task kind, StoredTask task, Change change) {
        long start = transactions.now();
        Chunk chunk = new Chunk(task, change, transactions);
        Step step = kind.step(chunk);
        change.flush();
        long now = transactions.now();
        long waited = task.status() == TaskStatus.SCHEDULED
                ? 0
                : Math.max(
                        0, Math.min(LONGEST_WAIT_MILLIS, start - task.updated().time()));
        if (step != Step.WAIT || waited >= LONGEST_WAIT_MILLIS || !chunk.work(0).equals(task.work())) {
            change.session().tasks().save(task.id(), chunk.work(Math.max(1, now - start + waited)), start, now);
        }
        return step;
    }

    private void fail(Tenant tenant, UUID id, Throwable failure) {
        String reason = failure instanceof Refusal refusal ? refusal.detail() : Failures.describe(failure);
        if (!(failure instanceof Refusal)) {
            LOG.warn("The task {} of {} failed: {}", id, tenant.id(), reason);
        }
        transactions.keepBooks(tenant, session -> {
            StoredTask task = session.tasks().lock(id).orElseThrow();
            // If another replica has taken the task meanwhile, it meets the same fault.
            if (!task.status().finished() && session.locks().tryRunning(id)) {
                session.tasks().explain(id, reason);
                tasks.move(session, task, TaskStatus.FAILED, task.updated().user());
            }
            return task;
        });
    }

    private static boolean passing(Throwable failure) {
        return failure instanceof Refusal refusal
                ? refusal.code().httpStatus() == 503 || Failures.tenantGone(refusal)
                : Failures.passing(failure);
    }
}
