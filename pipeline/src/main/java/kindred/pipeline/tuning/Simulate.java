package kindred.pipeline.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import kindred.model.config.BusinessConfiguration;
import kindred.model.json.Json;
import kindred.pipeline.Tenant;
import kindred.pipeline.imports.LocalFile;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.Task;

/** Says what saving a draft configuration and rebuilding would do, and changes nothing. */
public final class Simulate implements Task {
    public static final String TYPE = "kindred.SimulateConfiguration";

    /** About how many entities to match; without it, all. */
    public static final String SAMPLE = "sample";

    private final Studies studies;
    private final Drafts drafts;
    private final int batchSize;

    /** {@code batchSize} is the rebuild's and the matcher's. */
    public Simulate(Studies studies, Drafts drafts, int batchSize) {
        this.studies = studies;
        this.drafts = drafts;
        this.batchSize = batchSize;
    }

    /** The inputs of a task without a truth. */
    public static Map<String, InputStream> inputs(JsonNode draft) {
        return Map.of(Study.DRAFT, new ByteArrayInputStream(Json.write(draft)));
    }

    /**
     * Checks a truth file, and lets {@code start} read the inputs of a task with it.
     *
     * @param options those of {@link TruthFile} and of {@link ReadOptions}
     */
    public static <T> T withTruth(
            JsonNode draft,
            BusinessConfiguration configuration,
            byte[] truth,
            Map<String, String> options,
            Function<Map<String, InputStream>, T> start) {
        try (LocalFile upload = LocalFile.of(new ByteArrayInputStream(truth));
                LocalFile hashed = LocalFile.empty()) {
            new TruthFile(upload.path(), options, configuration).write(hashed.write());
            try (InputStream rows = Files.newInputStream(hashed.path())) {
                Map<String, InputStream> inputs = new HashMap<>(inputs(draft));
                inputs.put(Truth.FILE, rows);
                return start.apply(inputs);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public String name() {
        return "Simulate a configuration";
    }

    @Override
    public Step step(Chunk chunk) {
        return studies.step(chunk, study -> {
            Tenant draft =
                    drafts.compile(study.tenant.id(), study.json(Study.DRAFT).orElseThrow());
            return new Simulation(study, draft, batchSize).run();
        });
    }
}
