package kindred.cli.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kindred.files.backup.BackupReader;
import kindred.files.backup.BackupWriter;
import kindred.files.backup.Manifest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks a backup, asks the server whether it would take it, and only then sends it all. */
@Command(name = "restore", description = "Make a new tenant of a running server from a backup.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class RestoreCommand implements Runnable {
    private final Map<String, String> environment;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "What 'kindred backup' wrote.")
    Path file;

    @Option(names = "--tenant", paramLabel = "T", description = "The new tenant's id (default: the one that it had).")
    @Nullable
    String tenant;

    @Option(
            names = "--database",
            paramLabel = "NAME",
            description = "Which of the server's databases takes it (default: the one that it had).")
    @Nullable
    String database;

    @Option(
            names = "--without-credentials",
            description = "Leave out clients and reconciliation keys, as a copy beside its original must.")
    boolean withoutCredentials;

    @Option(names = "--check", description = "Only check that the file is whole; needs no server.")
    boolean check;

    @Mixin
    RemoteOptions remote;

    public RestoreCommand(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        try (LocalFiles files = new LocalFiles()) {
            Optional<Connection> server = check ? Optional.empty() : Optional.of(remote.connect(environment));
            Path readable = files.input(file).readable();
            Manifest manifest;
            try (InputStream in = Files.newInputStream(readable)) {
                manifest = BackupReader.verify(in);
            }
            out.println(file + " is a whole backup of the tenant " + manifest.tenant() + " as of "
                    + Instant.ofEpochMilli(manifest.time()));
            if (server.isPresent()) {
                String id = Objects.requireNonNullElse(tenant, manifest.tenant());
                send(server.get(), readable, manifest, id);
                out.println("Restored it as the tenant " + id);
            }
        } catch (IOException failure) {
            throw LocalFiles.failed("read", file, failure);
        }
    }

    private void send(Connection server, Path backup, Manifest manifest, String id) throws IOException {
        String path = "/reltio/tenants/" + Connection.encoded(id) + "/restore?credentials=" + !withoutCredentials
                + (database == null ? "" : "&database=" + Connection.encoded(database));
        ByteArrayOutputStream start = new ByteArrayOutputStream();
        new BackupWriter(start, manifest).finish();
        server.send("POST", path + "&dryRun=true", start.toByteArray());
        server.upload(path, backup);
    }
}
