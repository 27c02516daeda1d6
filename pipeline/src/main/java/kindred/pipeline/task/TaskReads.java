package kindred.pipeline.task;

import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.store.Session;
import kindred.store.StoredTask;
import kindred.store.TaskFiles;

/** Reads tasks and their results. */
public final class TaskReads {
    /** A task, and the files that can be downloaded now. */
    public record Shown(StoredTask task, List<TaskFiles.File> results) {}

    private final Transactions transactions;

    public TaskReads(Transactions transactions) {
        this.transactions = transactions;
    }

    public static Refusal missing(String id) {
        return new Refusal(ErrorCode.NOT_FOUND, "Task with id=" + id + " not found");
    }

    static StoredTask require(Optional<StoredTask> found, UUID id) {
        return found.orElseThrow(() -> missing(id.toString()));
    }

    public Shown get(Tenant tenant, UUID id) {
        return show(tenant, session -> List.of(require(session.tasks().find(id), id)))
                .get(0);
    }

    public List<Shown> list(Tenant tenant, boolean finished, int offset, int max) {
        return show(
                tenant,
                session -> finished
                        ? session.tasks().finished(offset, max)
                        : session.tasks().unfinished(offset, max));
    }

    public long count(Tenant tenant, boolean finished) {
        return transactions.read(tenant, session -> session.tasks().count(finished));
    }

    /** The tasks, finished or not, that hold files of any kind. Those may hold values that have been erased since. */
    public List<Shown> holdingFiles(Tenant tenant) {
        return show(
                tenant,
                session -> session.taskFiles().holders().stream()
                        .flatMap(id -> session.tasks().find(id).stream())
                        .toList());
    }

    public TaskFiles.File result(Tenant tenant, UUID id, String name) {
        return get(tenant, id).results.stream()
                .filter(file -> file.name().equals(name))
                .findFirst()
                .orElseThrow(() -> noFile(id));
    }

    /** Holds no connection between pieces, so a slow client costs nothing. It fails if the file goes meanwhile. */
    public InputStream open(Tenant tenant, TaskFiles.File file) {
        return new PieceStream(0, offset -> {
            byte[] piece =
                    transactions.read(tenant, session -> session.taskFiles().piece(file.task(), file.name(), offset));
            if (piece.length == 0 && offset < file.size()) {
                throw noFile(file.task());
            }
            return piece;
        });
    }

    private static Refusal noFile(UUID id) {
        return new Refusal(
                ErrorCode.NOT_FOUND,
                "The task " + id + " has no such file; results appear when a task ends, and expire");
    }

    private List<Shown> show(Tenant tenant, Function<Session, List<StoredTask>> query) {
        long now = transactions.now();
        return transactions.read(tenant, session -> {
            List<StoredTask> tasks = query.apply(session);
            Map<UUID, List<TaskFiles.File>> results =
                    session.taskFiles().of(tasks.stream().map(StoredTask::id).toList()).stream()
                            .filter(file -> Objects.requireNonNullElse(file.expires(), now) > now)
                            .collect(Collectors.groupingBy(TaskFiles.File::task));
            return tasks.stream()
                    .map(task -> new Shown(task, results.getOrDefault(task.id(), List.of())))
                    .toList();
        });
    }
}
