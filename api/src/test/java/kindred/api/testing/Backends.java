package kindred.api.testing;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import kindred.embedded.EmbeddedDatabase;
import kindred.embedded.EmbeddedKafka;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * The PostgreSQL and Kafka behind every {@code @QuarkusTest}. It applies by itself, and all tests share one boot: a test
 * profile or a second resource would cost another, so tests keep apart by using a {@link TestTenant} each.
 */
@QuarkusTestResource(Backends.class)
public final class Backends implements QuarkusTestResourceLifecycleManager {
    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private final Map<String, String> settings = new HashMap<>();

    @Override
    public Map<String, String> start() {
        settings.put("kindred.admin-token", UUID.randomUUID().toString());
        try {
            Path storage = Files.createTempDirectory("kindred-storage");
            started.push(() -> delete(storage));
            settings.put("kindred.storage-dir", storage.toString());
            startIssuer();
            if (Boolean.getBoolean("kindred.test.containers")) {
                startContainers();
            } else {
                startEmbedded();
            }
        } catch (Exception failure) {
            stop();
            throw new IllegalStateException("PostgreSQL or Kafka did not start", failure);
        }
        return settings;
    }

    @Override
    public void stop() {
        while (!started.isEmpty()) {
            try {
                started.pop().close();
            } catch (Exception failure) {
                stop();
                throw new IllegalStateException("PostgreSQL or Kafka did not stop", failure);
            }
        }
    }

    private void startIssuer() throws Exception {
        Issuer issuer = new Issuer(null);
        started.push(issuer);
        settings.put("kindred.oidc.issuer", issuer.url());
        settings.put("kindred.oidc.audience", Issuer.AUDIENCE);
        settings.put("kindred.oidc.client.id", Issuer.CLIENT);
        settings.put("kindred.oidc.operator.role", "platform");
    }

    private void startEmbedded() throws IOException {
        Path directory = Files.createTempDirectory("kindred-test");
        started.push(() -> delete(directory));
        EmbeddedDatabase database = EmbeddedDatabase.startDisposable(directory.resolve("postgres"));
        started.push(database);
        useDatabase(database.jdbcUrl(), database.reactiveUrl(), database.user(), database.password());
        EmbeddedKafka kafka = EmbeddedKafka.start(directory.resolve("kafka"));
        started.push(kafka);
        settings.put("kindred.kafka.bootstrap-servers", kafka.bootstrapServers());
    }

    private void startContainers() {
        PostgreSQLContainer database = new PostgreSQLContainer("postgres:17");
        started.push(database);
        database.start();
        String url = "postgresql://%s:%d/%s"
                .formatted(
                        database.getHost(),
                        database.getMappedPort(PostgreSQLContainer.POSTGRESQL_PORT),
                        database.getDatabaseName());
        useDatabase("jdbc:" + url, url, database.getUsername(), database.getPassword());
        KafkaContainer kafka = new KafkaContainer("apache/kafka:4.1.2");
        started.push(kafka);
        kafka.start();
        settings.put("kindred.kafka.bootstrap-servers", kafka.getBootstrapServers());
    }

    private void useDatabase(String jdbcUrl, String reactiveUrl, String user, String password) {
        settings.put("quarkus.datasource.jdbc.url", jdbcUrl);
        settings.put("quarkus.datasource.reactive.url", reactiveUrl);
        settings.put("quarkus.datasource.username", user);
        settings.put("quarkus.datasource.password", password);
        try (Connection admin = DriverManager.getConnection(jdbcUrl, user, password);
                Statement statement = admin.createStatement()) {
            statement.execute("create database eu_west");
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
        settings.put("kindred.databases.eu_west.url", jdbcUrl.replaceFirst("[^/]+$", "eu_west"));
        settings.put("kindred.databases.eu_west.user", user);
        settings.put("kindred.databases.eu_west.password", password);
    }

    private static void delete(Path directory) throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
