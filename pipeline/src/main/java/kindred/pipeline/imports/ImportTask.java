package kindred.pipeline.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kindred.files.Faults;
import kindred.model.json.Json;
import kindred.pipeline.ingest.Admission;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.Task;
import org.jspecify.annotations.Nullable;

/** Waits for the whole of a file, reads it, saves the configuration learned from it, and loads its rows. */
public final class ImportTask implements Task {
    public static final String TYPE = "kindred.import";
    public static final String REJECTED = "rejected.csv";

    static final String SIZE = "size";
    static final String UPLOAD = "upload";
    static final String MAPPING = "mapping";
    static final String CONFIGURATION = "configuration";
    static final String ROWS = "rows";
    static final String VERSION = "version";
    static final String PHASE = "phase";

    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private enum Phase {
        RECEIVING,
        READING,
        CONFIGURING,
        LOADING
    }

    private final TenantConfigurations configurations;
    private final int batchSize;
    private final @Nullable Admission admission;

    public ImportTask(TenantConfigurations configurations, int batchSize) {
        this(configurations, batchSize, null);
    }

    /** With an {@code admission}, loading waits for the tenant's write limits. */
    public ImportTask(TenantConfigurations configurations, int batchSize, @Nullable Admission admission) {
        this.admission = admission;
        this.configurations = configurations;
        this.batchSize = batchSize;
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public String name() {
        return "Import a file";
    }

    @Override
    public boolean keepsPartialResults() {
        return true;
    }

    @Override
    public Step step(Chunk chunk) {
        try {
            return switch (chunk.checkpoint().text(PHASE).map(Phase::valueOf).orElse(Phase.RECEIVING)) {
                case RECEIVING -> receive(chunk);
                case READING -> read(chunk);
                case CONFIGURING -> configure(chunk);
                case LOADING -> load(chunk);
            };
        } catch (Preparation.Interrupted interrupted) {
            return Step.MORE;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Step receive(Chunk chunk) {
        long received = chunk.size(UPLOAD).orElse(0);
        long size = chunk.number(SIZE, 0);
        if (received >= size) {
            return enter(
                    chunk, Phase.READING, chunk.flag(ImportRequest.LEARN, false) ? "Reading and learning" : "Reading");
        }
        long now = chunk.change().stamp().time();
        if (chunk.checkpoint().isEmpty()
                || received > chunk.state().path("received").asLong()) {
            chunk.checkpoint().set("heard", now);
            chunk.state().put("status", "Receiving").put("received", received);
        } else if (now - chunk.checkpoint().number("heard") > PATIENCE.toMillis()) {
            throw Faults.file("Only " + received + " of the file's " + size + " bytes arrived, and no more for "
                    + PATIENCE.toMinutes() + " minutes");
        }
        return Step.WAIT;
    }

    private Step read(Chunk chunk) throws IOException {
        Map<String, String> options = new HashMap<>();
        Stream.concat(ImportRequest.TEXTS.stream(), Stream.of(ImportRequest.LEARN, ImportRequest.REPLACE))
                .forEach(name -> chunk.parameter(name).ifPresent(value -> options.put(name, value)));
        ImportRequest request = ImportRequest.of(options, Optional.of(new String(bytes(chunk, MAPPING), UTF_8)));
        new Preparation(chunk, request, configurations.document(chunk.tenant().id())).run();
        chunk.state().remove("received");
        return enter(chunk, chunk.size(CONFIGURATION).isPresent() ? Phase.CONFIGURING : Phase.LOADING, "Loading");
    }

    /** Configurations commit by themselves, so after a crash this step may find its work already done. */
    private Step configure(Chunk chunk) throws IOException {
        ObjectNode document = (ObjectNode) Json.read(bytes(chunk, CONFIGURATION));
        String tenant = chunk.tenant().id();
        long expected = chunk.checkpoint().number(VERSION);
        boolean done = chunk.tenant().configurationVersion() > expected
                && configurations
                        .document(tenant)
                        .filter(saved -> saved.path("description").equals(document.path("description")))
                        .isPresent();
        if (!done) {
            configurations.replace(tenant, chunk.change().stamp().user(), document, expected);
        }
        return enter(chunk, Phase.LOADING, "Loading");
    }

    private Step load(Chunk chunk) throws IOException {
        Admission limits = admission;
        if (limits == null) {
            return new Loading(chunk).next(batchSize);
        }
        int room = limits.room(chunk.tenant(), batchSize);
        if (room == 0) {
            return Step.WAIT;
        }
        long before = chunk.processed();
        Step step = new Loading(chunk).next(room);
        int rows = (int) (chunk.processed() - before);
        chunk.change().afterCommit(() -> limits.charge(chunk.tenant(), rows));
        return step;
    }

    private static Step enter(Chunk chunk, Phase phase, String status) {
        chunk.checkpoint().set(PHASE, phase.name());
        chunk.state().put("status", status);
        return Step.MORE;
    }

    private static byte[] bytes(Chunk chunk, String file) throws IOException {
        try (InputStream in = chunk.open(file, 0)) {
            return in.readAllBytes();
        }
    }
}
