package kindred.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kindred.embedded.EmbeddedDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands around an application that only notes what it was given. */
class KindredCommandTest {
    @TempDir
    Path root;

    private final Map<String, String> environment = new HashMap<>();
    private final List<LaunchSettings> launches = new ArrayList<>();
    private Consumer<LaunchSettings> whileServing = settings -> {};

    private Consumer<String> whenPrinted = line -> {};

    private record Outcome(int code, String out, String err) {
        void isRefusal(String... parts) {
            assertThat(code).isEqualTo(1);
            assertThat(err)
                    .startsWith("kindred: ")
                    .hasLineCount(1)
                    .contains(parts)
                    .doesNotContain("hunter2");
        }
    }

    @Test
    void helpAndVersionStartNothing() {
        assertThat(run("--help").out()).contains("serve", "demo", "KINDRED_DATABASE_URL");
        assertThat(run("demo", "--help").out()).contains("--data-dir", "./kindred-data", "8080", "127.0.0.1");
        assertThat(run("--version").out()).matches("Kindred \\d+\\.\\d+\\.\\d+\\S*\\R");
        assertThat(launches).isEmpty();
    }

    @Test
    void wrongUsageExitsWithTwo() {
        assertThat(run().code()).isEqualTo(2);
        assertThat(run().err()).contains("Usage: kindred");
        assertThat(run("serv").err()).contains("Did you mean: kindred serve");
        Outcome port = run("serve", "--port", "70000");
        assertThat(port.code()).isEqualTo(2);
        assertThat(port.err()).contains("'70000' is not a port");
    }

    @Test
    void aTakenPortIsRefusedBeforeAnythingStarts() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            run("serve", "--data-dir", root.toString(), "--port", "" + taken.getLocalPort())
                    .isRefusal("port " + taken.getLocalPort(), "--port");
        }
        assertThat(root.resolve("postgres")).doesNotExist();
    }

    @Test
    void aDataDirectoryThatCannotBeMadeIsRefused() throws IOException {
        Files.createFile(root.resolve("data"));
        serve().isRefusal("data is not a directory");
    }

    @Test
    void unusableSettingsAreRefusedByName() {
        Map.of(
                        "KINDRED_KAFKA_BOOTSTRAP_SERVERS",
                        "localhost",
                        "KINDRED_ADMIN_TOKEN",
                        "hunter2 and more",
                        "KINDRED_TLS_KEY",
                        "server.key",
                        "KINDRED_METRICS_TOKEN",
                        "hunter2 and more",
                        "KINDRED_LOG_FORMAT",
                        "yaml",
                        "KINDRED_ACCESS_LOG",
                        "yes",
                        "KINDRED_MAX_BACKLOG",
                        "0",
                        "KINDRED_MAX_RECORDS_PER_SECOND",
                        "1e3",
                        "KINDRED_PLUGIN_DIR",
                        root.resolve("missing").toString(),
                        "KINDRED_DATABASE_URL",
                        "hunter2")
                .forEach((name, value) -> {
                    environment.clear();
                    environment.put(name, value);
                    serve().isRefusal(name);
                });
        environment.clear();
        environment.put("KINDRED_KAFKA_BOOTSTRAP_SERVERS", "localhost:9092");
        serve("--embedded-kafka").isRefusal("choose one");
        assertThat(root).isEmptyDirectory();
    }

    @Test
    void settingsUnderWhichNoWorkWouldBeDoneAreRefused() {
        Map.of(
                        "KINDRED_MATCHER_THREADS",
                        "0",
                        "KINDRED_MATCHER_BATCH_SIZE",
                        "-1",
                        "KINDRED_TASKS_THREADS",
                        "two",
                        "KINDRED_MATCHER_PATIENCE",
                        "long",
                        "KINDRED_TASKS_FILE_RETENTION",
                        "-7d",
                        "KINDRED_EVENT_RETENTION",
                        "30 days")
                .forEach((name, value) -> {
                    environment.clear();
                    environment.put(name, value);
                    serve().isRefusal(name);
                });
        assertThat(root).isEmptyDirectory();
        for (String time : List.of("90", "500ms", "1.5s", "1h30m", "30d", "PT2M", "P1DT12H")) {
            assertThatNoException()
                    .isThrownBy(() -> WorkVariables.check(new Environment(Map.of("KINDRED_EVENT_RETENTION", time))));
        }
    }

    @Test
    void embeddedModeKeepsOneTokenAndStopsItsDatabase() throws IOException {
        whileServing = settings -> serve().isRefusal("Another Kindred server");
        Outcome first = serve();
        Path plugins = Files.createDirectory(root.resolve("data/plugins"));
        serve();

        assertThat(first.code()).isZero();
        assertThat(launches).hasSize(2);
        String token = launches.get(0).adminToken();
        assertThat(launches.get(1).adminToken()).isEqualTo(token).hasSizeGreaterThan(40);
        Path file = root.resolve("data/admin-token");
        assertThat(file).hasContent(token);
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(first.out())
                .contains(
                        "Kindred is serving on http://127.0.0.1:"
                                + launches.get(0).port(),
                        "no Kafka")
                .doesNotContain(token, launches.get(0).database().password());
        assertThat(launches.get(0).pluginDirectory()).isEmpty();
        assertThat(launches.get(1).pluginDirectory()).contains(plugins.toRealPath());
        assertThat(root.resolve("data/postgres/data/postmaster.pid")).doesNotExist();
    }

    @Test
    void anOutsideDatabaseIsCheckedFirst() throws SQLException {
        try (EmbeddedDatabase outside = EmbeddedDatabase.startDisposable(root.resolve("outside"));
                Connection admin = DriverManager.getConnection(outside.jdbcUrl(), outside.user(), outside.password())) {
            admin.createStatement().execute("create user ann password 'hunter2'");
            admin.createStatement().execute("create database mdm owner ann");
            admin.createStatement()
                    .execute("create database old owner ann template template0 encoding 'LATIN1' locale 'C'"
                            + " builtin_locale 'C'");
            String url = outside.reactiveUrl().replace("//", "//ann:hunter2@").replaceFirst("postgres$", "");

            environment.put("KINDRED_DATABASE_URL", url + "mdm");
            serve().isRefusal("KINDRED_ADMIN_TOKEN");
            environment.put("KINDRED_ADMIN_TOKEN", "the-operator's-own-token");
            assertThat(serve().code()).isZero();
            assertThat(launches).extracting(LaunchSettings::adminToken).containsExactly("the-operator's-own-token");
            assertThat(root.resolve("data")).doesNotExist();

            Map.of(
                            url.replace("hunter2", "hunter22") + "mdm", "password authentication failed",
                            url + "absent", "does not exist",
                            url + "old", "needs UTF8",
                            url + "postgres", "may not create schemas")
                    .forEach((wrong, reason) -> {
                        environment.put("KINDRED_DATABASE_URL", wrong);
                        serve().isRefusal(reason);
                    });

            environment.put("KINDRED_DATABASE_URL", url + "mdm");
            environment.put("KINDRED_DATABASE_URL_EU", url + "old");
            serve().isRefusal("needs UTF8");
            environment.put("KINDRED_DATABASE_URL_EU", url + "absent");
            assertThat(serve().out())
                    .contains("503", "KINDRED_DATABASE_URL_EU", "is serving")
                    .doesNotContain("hunter2");
            environment.remove("KINDRED_DATABASE_URL_EU");

            // Too many sessions is one of the states that pass; a wrong login is not waited for.
            environment.put("KINDRED_DATABASE_WAIT", "2m");
            admin.createStatement().execute("alter user ann connection limit 0");
            whenPrinted = line -> {
                try {
                    admin.createStatement().execute("alter user ann connection limit -1");
                } catch (SQLException failure) {
                    throw new AssertionError(line, failure);
                }
            };
            assertThat(serve().out()).contains("Waiting up to 120 s", "is serving");
            whenPrinted = line -> {};
            environment.put("KINDRED_DATABASE_URL", url + "absent");
            assertThat(serve().out()).isEmpty();
            environment.put("KINDRED_DATABASE_WAIT", "1ms");
        }
        serve().isRefusal("Cannot connect to the database 127.0.0.1:", "refused");
    }

    private Outcome serve(String... options) {
        Stream<String> usual = Stream.of(
                "serve", "--port", "0", "--data-dir", root.resolve("data").toString());
        return run(Stream.concat(usual, Stream.of(options)).toArray(String[]::new));
    }

    private Outcome run(String... args) {
        Application application = (settings, whenReady) -> {
            launches.add(settings);
            whileServing.accept(settings);
            return whenReady.getAsBoolean() ? 0 : 1;
        };
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = KindredCommand.commandLine(application, environment)
                .setOut(new PrintWriter(out) {
                    @Override
                    public void println(String line) {
                        super.println(line);
                        whenPrinted.accept(line);
                    }
                })
                .setErr(new PrintWriter(err))
                .execute(args);
        return new Outcome(code, out.toString(), err.toString());
    }
}
