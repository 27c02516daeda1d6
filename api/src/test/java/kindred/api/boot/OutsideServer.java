package kindred.api.boot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import kindred.api.testing.Launched;
import kindred.api.testing.Target;
import kindred.embedded.EmbeddedDatabase;
import kindred.embedded.EmbeddedKafka;

/**
 * {@code kindred serve} as it is run in production, on a PostgreSQL and a Kafka of the test's. While it is open, the
 * test kit speaks to it. Its log is left in {@code target/outside-server.log}.
 */
final class OutsideServer implements AutoCloseable {
    static final String DATABASE_PASSWORD = "p@ss/${word}\\$?%";
    static final String OPERATOR_TOKEN = "the-operator's-${own}-token";

    static final String METRICS_TOKEN = "only-${the}-metrics";

    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private final Path directory;
    private EmbeddedDatabase database;
    private EmbeddedKafka kafka;
    private Launched process;
    private SecuredPort port;

    OutsideServer(Path directory) {
        this.directory = directory;
    }

    void start() throws IOException, SQLException {
        database = EmbeddedDatabase.startDisposable(directory.resolve("outside-postgres"));
        started.push(database);
        kafka = EmbeddedKafka.start(directory.resolve("outside-kafka"));
        started.push(kafka);
        administer("postgres", "create user ann password '" + DATABASE_PASSWORD + "'");
        administer("postgres", "create database mdm owner ann");
        Path storage = Files.createDirectory(directory.resolve("storage"));

        port = new SecuredPort(directory.resolve("tls"));
        started.push(port);
        process = new Launched(directory, environment(storage), "serve", "--port", "0");
        started.push(() -> {
            process.close();
            Files.writeString(Path.of("target/outside-server.log"), process.output());
        });
        String url = PackagedServerIT.find(process.until("is serving on"), "serving on (\\S+)");
        started.push(new Target(url, OPERATOR_TOKEN, storage, port.trust()).aim()::run);
    }

    private Map<String, String> environment(Path storage) {
        Map<String, String> environment = new HashMap<>(port.environment());
        environment.put(
                "KINDRED_DATABASE_URL",
                database.reactiveUrl()
                        .replace("//", "//ann:" + URLEncoder.encode(DATABASE_PASSWORD, UTF_8) + "@")
                        .replaceFirst("postgres$", "mdm?application_name=kindred"));
        environment.put("KINDRED_KAFKA_BOOTSTRAP_SERVERS", kafka.bootstrapServers());
        environment.put("KINDRED_ADMIN_TOKEN", OPERATOR_TOKEN);
        environment.put("KINDRED_STORAGE_DIR", storage.toString());
        environment.put("KINDRED_METRICS_TOKEN", METRICS_TOKEN);
        environment.put("KINDRED_LOG_FORMAT", "json");
        // The collector is left to the launcher: how it divides the heap decides what fits.
        environment.put("KINDRED_JAVA_OPTS", Launched.JVM.replace("-XX:+UseSerialGC", "-Xmx512m"));
        return environment;
    }

    /** Runs a command as the database's superuser. */
    void administer(String databaseName, String command) throws SQLException {
        String url = database.jdbcUrl().replaceFirst("/postgres(?=\\?|$)", "/" + databaseName);
        try (Connection admin = DriverManager.getConnection(url, database.user(), database.password());
                Statement statement = admin.createStatement()) {
            statement.execute(command);
        }
    }

    String kafka() {
        return kafka.bootstrapServers();
    }

    SecuredPort port() {
        return port;
    }

    Launched process() {
        return process;
    }

    @Override
    public void close() throws Exception {
        if (!started.isEmpty()) {
            try {
                started.pop().close();
            } finally {
                close();
            }
        }
    }
}
