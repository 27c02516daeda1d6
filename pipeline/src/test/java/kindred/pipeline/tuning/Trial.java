package kindred.pipeline.tuning;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import kindred.pipeline.search.EntitySearch;
import kindred.pipeline.task.upkeep.BatchUnmerge;
import kindred.pipeline.task.upkeep.Rebuild;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.TaskBench;

/** Simulations and profilings of a {@link Bench}, whose tables all lie in a file. */
final class Trial implements AutoCloseable {
    final Bench bench;
    final TaskBench kit;
    private final Studies studies;

    Trial(Bench bench, int batchSize) {
        this(bench, batchSize, Duration.ZERO, () -> {});
    }

    /** {@code atStart} runs on the study's thread, once it has its snapshot. */
    Trial(Bench bench, int batchSize, Duration lease, Runnable atStart) {
        this.bench = bench;
        this.studies = new Studies(bench.transactions, lease, 4 << 20);
        Drafts drafts = (tenant, document) -> {
            atStart.run();
            return bench.draft((ObjectNode) document);
        };
        this.kit = new TaskBench(
                bench,
                new Simulate(studies, drafts, batchSize),
                new Rebuild(batchSize),
                new BatchUnmerge(),
                new Profiling(studies, drafts, new EntitySearch(bench, bench.transactions)));
    }

    UUID start(Model draft, Map<String, String> parameters) {
        return kit.start(Simulate.TYPE, parameters, Simulate.inputs(draft.json()));
    }

    UUID start(Model draft, Map<String, String> parameters, String truth) {
        return Simulate.withTruth(
                draft.json(),
                bench.tenant().configuration(),
                truth.getBytes(UTF_8),
                parameters,
                inputs -> kit.start(Simulate.TYPE, parameters, inputs));
    }

    JsonNode report(UUID id) {
        return kit.complete(id).get("report");
    }

    JsonNode simulate(Model draft) {
        return report(start(draft, Map.of()));
    }

    @Override
    public void close() {
        studies.close();
    }
}
