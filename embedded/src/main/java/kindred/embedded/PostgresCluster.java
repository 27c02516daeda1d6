package kindred.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** The files of one PostgreSQL server in a locked directory, and the programs that make and start it. */
final class PostgresCluster {
    static final String USER = "kindred";
    private static final int START_ATTEMPTS = 30;

    record Running(Postmaster postmaster, int port, String password) {}

    private final Path directory;
    private final boolean durable;
    private final Path data;
    private final Path log;
    private final Path passwordFile;
    private final String name;
    private final Path programs;
    private final PostgresAccount account;

    PostgresCluster(Path directory, boolean durable) throws IOException {
        this.directory = directory;
        this.durable = durable;
        data = directory.resolve("data");
        log = directory.resolve("postgres.log");
        passwordFile = directory.resolve("password");
        name = "kindred-" + UUID.nameUUIDFromBytes(directory.toString().getBytes(UTF_8));
        programs = PostgresPrograms.install(PostgresPrograms.userCache(), directory.resolve("programs"));
        account = PostgresAccount.choose(directory, data);
    }

    /** Port 0 takes any free one. */
    Running start(int wantedPort) throws IOException {
        Postmaster.named(name).forEach(Postmaster::stop);
        PrivateFiles.deleteDrafts(directory);
        if (Files.exists(log)) {
            Files.move(log, directory.resolve("postgres.previous.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        if (Files.exists(data)) {
            checkExisting();
        }
        String password = PrivateFiles.secret(passwordFile);
        if (!Files.exists(data)) {
            create();
        }
        Files.writeString(data.resolve("kindred.conf"), PostgresSettings.tuning());
        account.takeOver(data);
        int port = launch(wantedPort);
        Postmaster postmaster = Postmaster.named(name).stream().findFirst().orElseThrow(() -> failure("stopped"));
        postmaster.tieToThisProcess();
        return new Running(postmaster, port, password);
    }

    private void checkExisting() throws IOException {
        String version = Files.readString(data.resolve("PG_VERSION")).strip();
        if (!version.equals(PostgresPrograms.MAJOR_VERSION)) {
            throw new StartFailure(data + " was made by PostgreSQL " + version + ", and this Kindred embeds "
                    + PostgresPrograms.MAJOR_VERSION);
        }
        if (!Files.exists(passwordFile) || Files.readString(passwordFile).isBlank()) {
            throw new StartFailure("The database's password file " + passwordFile + " is missing or empty; restore it");
        }
    }

    /** The cluster gets its name only when it is whole, and demands the password from its first moment. */
    private void create() throws IOException {
        Path draft = Files.createTempDirectory(directory, "draft-");
        account.takeOver(draft);
        List<String> words = new ArrayList<>(
                List.of("./initdb", "--username=" + USER, "--auth=scram-sha-256", "--pwfile=" + passwordFile));
        words.addAll(PostgresSettings.locale());
        if (!durable) {
            words.add("--no-sync");
        }
        if (!run(words, draft)) {
            throw failure("could not create its database");
        }
        Path configuration = draft.resolve("postgresql.conf");
        Files.writeString(configuration, "include 'kindred.conf'\n", StandardOpenOption.APPEND);
        PrivateFiles.sync(configuration);
        PrivateFiles.publish(draft, data);
    }

    /** pg_ctl gives the server a session of its own, so Ctrl-C reaches Kindred first and the database stops last. */
    private int launch(int wantedPort) throws IOException {
        for (int attempt = 1; ; attempt++) {
            // No server of this directory is running, but the id in this file may have passed to another process.
            // Sessions of a killed server still hold its shared memory, which PostgreSQL checks by itself.
            Files.deleteIfExists(data.resolve("postmaster.pid"));
            int port = wantedPort != 0 ? wantedPort : Loopback.freePort();
            String options = Postmaster.nameOption(name) + " -p " + port + " -c "
                    + String.join(" -c ", PostgresSettings.fixed(durable));
            Files.deleteIfExists(log);
            if (run(List.of("./pg_ctl", "start", "-s", "-w", "-t", "3600", "-p", "./postgres", "-o", options), data)) {
                return port;
            }
            Postmaster.named(name).forEach(Postmaster::stop);
            if (attempt == START_ATTEMPTS || logLines().noneMatch(PostgresCluster::passesByItself)) {
                throw failure("did not start");
            }
            LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
        }
    }

    private static boolean passesByItself(String line) {
        return line.contains("could not bind") || line.contains("is still in use") || line.contains("lock file");
    }

    /** pg_ctl passes its arguments through a shell, so no path is among them. */
    private boolean run(List<String> words, Path cluster) throws IOException {
        ProcessBuilder builder = Command.of(account.command(words))
                .directory(programs.toFile())
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().put("PGDATA", cluster.toString());
        return Command.succeeds(builder);
    }

    private StartFailure failure(String what) {
        String cause = logLines()
                .filter(line -> line.contains("FATAL") || line.contains("PANIC") || line.contains("error"))
                .findFirst()
                .map(line -> ": " + line.strip())
                .orElse("");
        return new StartFailure("The embedded PostgreSQL " + what + cause + " (see " + log + ")");
    }

    private Stream<String> logLines() {
        try {
            return new String(Files.readAllBytes(log), UTF_8).lines();
        } catch (IOException noLog) {
            return Stream.empty();
        }
    }
}
