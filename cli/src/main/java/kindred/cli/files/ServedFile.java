package kindred.cli.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import kindred.cli.tls.OwnServer;
import kindred.files.ReadOptions;
import kindred.files.dedupe.Dataset;
import kindred.files.dedupe.ReferenceList;
import kindred.learning.Learned;
import kindred.model.json.Json;
import org.apache.commons.codec.digest.DigestUtils;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file of {@code kindred reconcile}: its options, and how it becomes a tenant with a key. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ServedFile {
    private static final int DIGEST_LENGTH = 12;

    @Parameters(paramLabel = "FILE", description = "CSV, TSV, XLSX or JSON Lines.")
    Path file;

    @Option(names = "--id", required = true, paramLabel = "COLUMN", description = "The column of the rows' ids.")
    String id;

    @Option(names = "--name", required = true, paramLabel = "COLUMN", description = "The column of their names.")
    String name;

    @Mixin
    ReadingOptions reading;

    /** Runs a server until it is stopped, and gives its URL and the operator's token to a task. Returns the exit code. */
    public interface Host {
        int serve(BiConsumer<String, String> task);
    }

    /** The same for a server that may speak TLS. */
    public interface OwnHost {
        int serve(BiConsumer<OwnServer, String> task);
    }

    public int serve(Host host, PrintWriter out, PrintWriter err) {
        return serveOn(
                task -> host.serve((url, token) -> task.accept(new OwnServer(url, Optional.empty()), token)), out, err);
    }

    /** Whatever is wrong with the file as a whole shows before the server starts. */
    public int serveOn(OwnHost host, PrintWriter out, PrintWriter err) {
        try (LocalFiles files = new LocalFiles()) {
            Dataset.Source source = files.input(file);
            ObjectNode configuration = learn(source, err);
            return host.serve((own, token) -> {
                try {
                    publish(own, token, source.readable(), configuration, out, err);
                } catch (IOException failure) {
                    throw LocalFiles.failed("read", file, failure);
                }
            });
        }
    }

    private ObjectNode learn(Dataset.Source source, PrintWriter err) {
        try (ProgressBar bar = new ProgressBar(err)) {
            bar.at("Reading", 0);
            Dataset data = Dataset.read(List.of(source), ReadOptions.parse(reading.given()), id, false);
            return ReferenceList.configuration(data, name, bar);
        }
    }

    private void publish(
            OwnServer own, String token, Path readable, ObjectNode configuration, PrintWriter out, PrintWriter err)
            throws IOException {
        Connection server = new Connection(own.url(), token, own.client());
        Map<String, String> options = new TreeMap<>(reading.given());
        options.put("id", id);
        options.put("source", Learned.SOURCE);
        String tenant = tenant(readable, options);
        JsonNode task;
        try (ProgressBar bar = new ProgressBar(err)) {
            RemoteImport remote = new RemoteImport(server, tenant, bar);
            remote.createTenant();
            server.send("PUT", "/reltio/api/" + tenant + "/configuration", Json.write(configuration));
            task = remote.follow(remote.upload(readable, options));
            RemoteImport.requireLoaded(task);
            remote.awaitIndexes(task.at("/currentState/loaded").asLong());
        }
        JsonNode state = task.path("currentState");
        state.path("notes").forEach(note -> err.println("Note: " + note.asText()));
        if (state.path("rejected").asLong() > 0) {
            err.printf(
                    Locale.ROOT,
                    "Note: Rows left out, as for a missing or repeated id: %,d%n",
                    state.path("rejected").asLong());
        }
        ObjectNode request = Json.object().put("name", "kindred reconcile").put("idSource", Learned.SOURCE);
        JsonNode key = server.send("POST", "/reltio/tenants/" + tenant + "/reconcileKeys", Json.write(request));
        out.printf(
                Locale.ROOT,
                "Loaded %,d rows of %s as the tenant %s%n",
                state.path("loaded").asLong(),
                file,
                tenant);
        out.println("In OpenRefine, choose Reconcile > Start reconciling > Add standard service, and paste");
        out.println();
        out.println("  " + key.path("url").asText().replace(own.url(), own.shownUrl()));
        out.println();
        out.println("Ctrl-C stops it");
        out.flush();
    }

    /** The same file, read the same way, is the same tenant, so the URLs of earlier runs keep working. */
    private String tenant(Path readable, Map<String, String> options) throws IOException {
        try (InputStream in = Files.newInputStream(readable)) {
            return "file-"
                    + DigestUtils.sha256Hex(DigestUtils.sha256Hex(in) + options + name)
                            .substring(0, DIGEST_LENGTH);
        }
    }
}
