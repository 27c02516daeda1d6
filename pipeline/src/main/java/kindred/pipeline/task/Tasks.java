package kindred.pipeline.task;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kindred.model.entity.Stamp;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.store.Session;
import kindred.store.StoredTask;
import kindred.store.TaskFiles;
import kindred.store.TaskStatus;

/** Starts, pauses, resumes and stops tasks. A {@link TaskRunner} on any replica does their work. */
public final class Tasks {
    static final int MOST_UNFINISHED = 100;

    private static final Duration HISTORY = Duration.ofDays(90);

    private final Transactions transactions;
    private final Map<String, Task> kinds;
    private final Duration fileRetention;
    private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();
    private final List<Consumer<String>> forwarders = new CopyOnWriteArrayList<>();

    public Tasks(Transactions transactions, Collection<Task> kinds, Duration fileRetention) {
        this.transactions = transactions;
        this.kinds = kinds.stream().collect(Collectors.toUnmodifiableMap(Task::type, kind -> kind));
        this.fileRetention = fileRetention;
    }

    public StoredTask start(Tenant tenant, String user, String type, Map<String, String> parameters) {
        return start(tenant, user, type, parameters, Map.of());
    }

    /**
     * Schedules a task of a known kind.
     *
     * @param parameters are shown to every reader, and outlast the task
     * @param inputs files by name, which the task's chunks can open and which go when it ends; the caller closes them
     */
    public StoredTask start(
            Tenant tenant,
            String user,
            String type,
            Map<String, String> parameters,
            Map<String, ? extends InputStream> inputs) {
        Task kind = kind(type).orElseThrow(() -> new IllegalArgumentException("No kind of task is named " + type));
        StoredTask task = transactions.keepBooks(tenant, session -> {
            if (session.tasks().count(false) >= MOST_UNFINISHED) {
                throw new Refusal(
                        ErrorCode.BAD_PARAMETER,
                        "The tenant has " + MOST_UNFINISHED + " unfinished tasks; stop some, or wait until they end");
            }
            UUID id = session.tasks().add(type, kind.name(), parameters, new Stamp(user, transactions.now()));
            inputs.forEach((name, input) -> store(session.taskFiles(), id, name, input));
            return session.tasks().find(id).orElseThrow();
        });
        announce(tenant);
        return task;
    }

    /** Takes effect after the current chunk. */
    public void pause(Tenant tenant, String user, UUID id) {
        control(tenant, user, id, (status, idle) -> switch (status) {
            case CANCELING -> throw beingStopped(id);
            case PAUSED -> status;
            default -> idle ? TaskStatus.PAUSED : TaskStatus.PAUSING;
        });
    }

    public void resume(Tenant tenant, String user, UUID id) {
        control(tenant, user, id, (status, idle) -> switch (status) {
            case CANCELING -> throw beingStopped(id);
            case PAUSED -> TaskStatus.SCHEDULED;
            case PAUSING -> TaskStatus.PROCESSING;
            default -> status;
        });
    }

    /** Takes effect after the current chunk. What earlier chunks did stays done. */
    public void stop(Tenant tenant, String user, UUID id) {
        control(tenant, user, id, (status, idle) -> idle ? TaskStatus.CANCELED : TaskStatus.CANCELING);
    }

    /** Removes a finished task's files before they expire. */
    public void discardFiles(Tenant tenant, UUID id) {
        transactions.keepBooks(tenant, session -> {
            if (!TaskReads.require(session.tasks().find(id), id).status().finished()) {
                throw new Refusal(ErrorCode.BAD_PARAMETER, "The task " + id + " still needs its files; stop it first");
            }
            session.taskFiles().remove(id);
            return id;
        });
    }

    /** Tells of each tenant whose tasks have been started, paused, resumed or stopped on this replica. */
    public void forward(Consumer<String> toOtherReplicas) {
        forwarders.add(toOtherReplicas);
    }

    public void changedElsewhere(String tenant) {
        listeners.forEach(listener -> listener.accept(tenant));
    }

    Optional<Task> kind(String type) {
        return Optional.ofNullable(kinds.get(type));
    }

    void listen(Consumer<String> tenantWithWork) {
        listeners.add(tenantWithWork);
    }

    /** The caller holds the task's row lock. */
    void move(Session session, StoredTask task, TaskStatus status, String user) {
        long now = transactions.now();
        session.tasks().move(task.id(), status, new Stamp(user, now));
        if (!status.finished()) {
            return;
        }
        if (status == TaskStatus.COMPLETED
                || kind(task.type()).filter(Task::keepsPartialResults).isPresent()) {
            session.taskFiles().keepResults(task.id(), now + fileRetention.toMillis());
        } else {
            session.taskFiles().remove(task.id());
        }
    }

    void expire(Tenant tenant) {
        transactions.keepBooks(tenant, session -> {
            session.taskFiles().expire(transactions.now());
            session.tasks().forget(transactions.now() - HISTORY.toMillis());
            return tenant;
        });
    }

    private interface Transition {
        TaskStatus next(TaskStatus status, boolean noChunkRuns);
    }

    private void control(Tenant tenant, String user, UUID id, Transition transition) {
        transactions.keepBooks(tenant, session -> {
            StoredTask task = TaskReads.require(session.tasks().lock(id), id);
            if (task.status().finished()) {
                throw new Refusal(ErrorCode.BAD_PARAMETER, "The task " + id + " has finished as " + task.status());
            }
            move(session, task, transition.next(task.status(), session.locks().tryRunning(id)), user);
            return task;
        });
        announce(tenant);
    }

    private void announce(Tenant tenant) {
        listeners.forEach(listener -> listener.accept(tenant.id()));
        forwarders.forEach(forwarder -> forwarder.accept(tenant.id()));
    }

    private static Refusal beingStopped(UUID id) {
        return new Refusal(ErrorCode.BAD_PARAMETER, "The task " + id + " is being stopped");
    }

    private static void store(TaskFiles files, UUID id, String name, InputStream input) {
        try {
            byte[] piece;
            do {
                piece = input.readNBytes(TaskFiles.PIECE_BYTES);
                files.append(id, name, null, piece);
            } while (piece.length == TaskFiles.PIECE_BYTES);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
