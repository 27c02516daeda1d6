package kindred.pipeline.task;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.function.Function;
import kindred.model.json.Json;
import kindred.pipeline.Change;
import kindred.pipeline.Loader;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.store.StoredTask;
import kindred.store.TaskFiles;
import kindred.store.TaskStatus;
import org.jspecify.annotations.Nullable;

/** One step of a task. Everything that is set, counted or written through it commits with {@link #change}, or not at all. */
public final class Chunk {
    private final StoredTask task;
    private final Change change;
    private final Transactions transactions;
    private final Checkpoint checkpoint;
    private final ObjectNode state;
    private long processed;
    private @Nullable Long total;

    Chunk(StoredTask task, Change change, Transactions transactions) {
        this.task = task;
        this.change = change;
        this.transactions = transactions;
        this.checkpoint = new Checkpoint(task.work().checkpoint());
        this.state = (ObjectNode) Json.read(task.work().state());
        this.processed = task.work().processed();
        this.total = task.work().total();
    }

    public UUID id() {
        return task.id();
    }

    /** The chunk's transaction, in the name of whoever started the task. */
    public Change change() {
        return change;
    }

    /** The tenant under its newest configuration. */
    public Tenant tenant() {
        return change.tenant();
    }

    /** Reads in a snapshot of its own, which does not see what this chunk has written. */
    public <T> T load(Function<Loader, T> work) {
        return transactions.load(tenant(), work);
    }

    public Optional<String> parameter(String name) {
        return Optional.ofNullable(task.parameters().get(name));
    }

    /** The items of a comma-separated parameter. */
    public List<String> list(String parameter) {
        return items(parameter(parameter).orElse(""));
    }

    public static List<String> items(String commaSeparated) {
        return commaSeparated.isEmpty() ? List.of() : List.of(commaSeparated.split(",", -1));
    }

    public long number(String parameter, long fallback) {
        return parameter(parameter).map(Long::parseLong).orElse(fallback);
    }

    public boolean flag(String parameter, boolean fallback) {
        return parameter(parameter).map(Boolean::parseBoolean).orElse(fallback);
    }

    public Checkpoint checkpoint() {
        return checkpoint;
    }

    /** The task's own keys of {@code currentState}, to read and change. {@code status} names the present phase. */
    public ObjectNode state() {
        return state;
    }

    /** Adds to a number in the state. */
    public void count(String key, long more) {
        state.put(key, state.path(key).asLong() + more);
    }

    /** Adds to the objects processed, from which throughput and the estimate follow. */
    public void processed(long more) {
        processed += more;
    }

    public long processed() {
        return processed;
    }

    /** Says how many objects there are in all. It may be a guess, and may be corrected later. */
    public void expect(long objects) {
        total = objects;
    }

    /** Whether a pause or a stop has been asked for. A step that cannot be short asks now and then, and returns early. */
    public boolean interrupted() {
        return change.session()
                .tasks()
                .find(id())
                .map(StoredTask::status)
                .filter(status -> status == TaskStatus.SCHEDULED || status == TaskStatus.PROCESSING)
                .isEmpty();
    }

    /** The size of one of the task's files; empty if there is none of that name. */
    public OptionalLong size(String file) {
        return files().of(List.of(id())).stream()
                .filter(found -> found.name().equals(file))
                .mapToLong(TaskFiles.File::size)
                .findFirst();
    }

    /** Reads one of the task's files from an offset, a piece at a time. A missing file reads as empty. */
    public InputStream open(String file, long offset) {
        return new PieceStream(offset, at -> files().piece(id(), file, at));
    }

    /** Fewer bytes than {@code max} only at the end of the file. */
    public byte[] read(String file, long offset, int max) {
        try (InputStream input = open(file, offset)) {
            return input.readNBytes(max);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Adds to a file that only the task reads, and that goes when the task ends. */
    public void appendScratch(String file, byte[] bytes) {
        files().append(id(), file, null, bytes);
    }

    /** Adds to a file that clients download once the task has ended. Its name must be fit for a URL as it stands. */
    public void appendResult(String file, String mediaType, byte[] bytes) {
        files().append(id(), file, mediaType, bytes);
    }

    public void remove(String file) {
        files().remove(id(), file);
    }

    StoredTask.Work work(long moreMillis) {
        return new StoredTask.Work(
                checkpoint.values(),
                new String(Json.write(state), UTF_8),
                processed,
                total,
                task.work().busyMillis() + moreMillis);
    }

    private TaskFiles files() {
        return change.session().taskFiles();
    }
}
