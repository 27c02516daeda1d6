package kindred.cli.files;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Sends a file to a server, which does all the reading, and follows the task. */
@Command(name = "import", description = "Load a file into a running server.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ImportCommand implements Runnable {
    private final Map<String, String> environment;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "CSV, TSV, XLSX or JSON Lines.")
    Path file;

    @Option(names = "--tenant", required = true, paramLabel = "T", description = "The tenant to load into.")
    String tenant;

    @Mixin
    RemoteOptions remote;

    @Option(
            names = "--id",
            paramLabel = "COLUMN",
            description = "Each row's key in its source, so that a changed row updates its record.")
    @Nullable
    String id;

    @Option(names = "--source", paramLabel = "S", description = "The source that the records come from.")
    @Nullable
    String source;

    @Option(names = "--entity-type", paramLabel = "TYPE", description = "What the rows are (default: detected).")
    @Nullable
    String entityType;

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "JSON that says where columns go (default: by name).")
    @Nullable
    Path mapping;

    @Option(names = "--learn", description = "Make the configuration from the file, and the tenant if need be.")
    boolean learn;

    @Option(names = "--replace-configuration", description = "Let --learn replace the tenant's configuration.")
    boolean replace;

    @Option(
            names = "--rejected",
            paramLabel = "FILE",
            description = "Where rejected rows go (default: ./<name>.rejected.csv).")
    @Nullable
    Path rejected;

    @Option(names = "--no-wait", description = "End when the rows are stored, without waiting for matching.")
    boolean noWait;

    @Mixin
    ReadingOptions reading;

    public ImportCommand(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        remote.checkUrl();
        PrintWriter out = spec.commandLine().getOut();
        try (LocalFiles files = new LocalFiles()) {
            Path readable = files.input(file).readable();
            Map<String, String> options = options(files);
            if (rejected != null) {
                files.expect("--rejected", rejected);
            }
            Connection server = remote.connect(environment);
            String path;
            JsonNode task;
            try (ProgressBar bar = new ProgressBar(spec.commandLine().getErr())) {
                RemoteImport sent = new RemoteImport(server, tenant, bar);
                if (learn && sent.createTenant()) {
                    out.println("Made the tenant " + tenant);
                }
                path = sent.upload(readable, options);
                task = sent.follow(path);
            }
            JsonNode state = task.path("currentState");
            describe(state, out);
            if (state.path("rejected").asLong() > 0) {
                Path target = rejected != null
                        ? rejected
                        : Path.of(String.valueOf(file.getFileName()).replaceFirst("\\.\\w+(\\.gz)?$", "")
                                + ".rejected.csv");
                out.printf(
                        Locale.ROOT,
                        "Rejected %,d; each is in %s, with its line and the reason%n",
                        state.path("rejected").asLong(),
                        target);
                files.write(target, stream -> server.download(path + "/files/rejected.csv", stream));
            }
            RemoteImport.requireLoaded(task);
            if (!noWait) {
                awaitMatching(server, state, out);
            }
        } catch (IOException failure) {
            throw LocalFiles.failed("read", file, failure);
        }
    }

    private Map<String, String> options(LocalFiles files) {
        Map<String, String> options = new LinkedHashMap<>(reading.given());
        Optional.ofNullable(id).ifPresent(value -> options.put("id", value));
        Optional.ofNullable(source).ifPresent(value -> options.put("source", value));
        Optional.ofNullable(entityType).ifPresent(value -> options.put("entityType", value));
        Optional.ofNullable(mapping)
                .ifPresent(value -> options.put("mapping", files.json(value).toString()));
        options.put("learn", Boolean.toString(learn));
        options.put("replaceConfiguration", Boolean.toString(replace));
        return options;
    }

    private void describe(JsonNode state, PrintWriter out) {
        if (!state.has("mapping")) {
            return;
        }
        PrintWriter err = spec.commandLine().getErr();
        state.path("notes").forEach(note -> err.println("Note: " + note.asText()));
        if (!state.path("ignoredColumns").isEmpty()) {
            err.println("Note: These columns went to no attribute: "
                    + state.path("ignoredColumns")
                            .valueStream()
                            .map(JsonNode::asText)
                            .collect(Collectors.joining(", ")));
        }
        if (state.path("keptAsText").asLong() > 0) {
            err.printf(
                    Locale.ROOT,
                    "Note: Dates that are impossible or unreadable were kept as text: %,d%n",
                    state.path("keptAsText").asLong());
        }
        if (state.path("learned").asBoolean()) {
            out.println("Learned a configuration from the file");
        }
        out.printf(
                Locale.ROOT,
                "Loaded %,d of %,d rows as %s, from the source %s%n",
                state.path("loaded").asLong(),
                state.path("numberOfExpectedObjects")
                        .asLong(state.path("numberOfProcessedObjects").asLong()),
                state.at("/mapping/entityType").asText(),
                state.at("/mapping/source").asText());
    }

    private void awaitMatching(Connection server, JsonNode state, PrintWriter out) {
        JsonNode status;
        try (ProgressBar bar = new ProgressBar(spec.commandLine().getErr())) {
            status = new RemoteImport(server, tenant, bar)
                    .settle(state.path("loaded").asLong());
        }
        JsonNode counts =
                status.path("entityTypes").path(state.at("/mapping/entityType").asText());
        out.printf(
                Locale.ROOT,
                "The tenant has %,d records of that type in %,d entities; potential matches to review: %,d%s%n",
                counts.path("records").asLong(),
                counts.path("entities").asLong(),
                counts.path("potentialMatches").asLong(),
                status.path("matchingQueueSize").asLong() > 0 ? " (matching goes on)" : "");
    }
}
