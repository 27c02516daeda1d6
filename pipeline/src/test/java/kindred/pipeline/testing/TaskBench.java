package kindred.pipeline.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import kindred.model.json.Json;
import kindred.pipeline.task.Task;
import kindred.pipeline.task.TaskReads;
import kindred.pipeline.task.TaskRunner;
import kindred.pipeline.task.Tasks;
import kindred.pipeline.work.Turns.Result;
import kindred.store.StoredTask;
import kindred.store.TaskFiles;
import kindred.store.TaskStatus;

/** Tasks on a {@link Bench}, whose chunks run only when a test says so. */
public final class TaskBench {
    public final Tasks tasks;
    public final TaskReads reads;

    private final Bench bench;

    public TaskBench(Bench bench, Task... kinds) {
        this(bench, Duration.ofDays(1), kinds);
    }

    public TaskBench(Bench bench, Duration fileRetention, Task... kinds) {
        this.bench = bench;
        this.tasks = new Tasks(bench.transactions, List.of(kinds), fileRetention);
        this.reads = new TaskReads(bench.transactions);
    }

    public UUID start(String type, Map<String, String> parameters) {
        return start(type, parameters, Map.of());
    }

    public UUID start(String type, Map<String, String> parameters, Map<String, ? extends InputStream> inputs) {
        return tasks.start(bench.tenant(), "ops", type, parameters, inputs).id();
    }

    public TaskRunner runner() {
        return new TaskRunner(bench, bench.transactions, tasks, 2);
    }

    /** Runs one chunk on a runner of its own, as after a restart. */
    public Result chunk(UUID id) {
        try (TaskRunner runner = runner()) {
            return runner.runChunk(bench.tenant(), id);
        }
    }

    /** Runs chunks until there are no more, and the matcher whenever the task waits. */
    public StoredTask run(UUID id) {
        int chunks = 0;
        for (Result result = chunk(id); result != Result.IDLE; result = chunk(id)) {
            if (result == Result.BUSY) {
                bench.settle();
            }
            assertThat(chunks++).as("the task comes to an end").isLessThan(5000);
        }
        return get(id);
    }

    /** Runs a task that must succeed, and returns its own keys of {@code currentState}. */
    public JsonNode complete(UUID id) {
        StoredTask task = run(id);
        assertThat(task.status()).as(task.error()).isEqualTo(TaskStatus.COMPLETED);
        return Json.read(task.work().state());
    }

    public StoredTask get(UUID id) {
        return reads.get(bench.tenant(), id).task();
    }

    public List<String> results(UUID id) {
        return reads.get(bench.tenant(), id).results().stream()
                .map(TaskFiles.File::name)
                .toList();
    }

    public byte[] download(UUID id, String name) {
        try (InputStream file = reads.open(bench.tenant(), reads.result(bench.tenant(), id, name))) {
            return file.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
