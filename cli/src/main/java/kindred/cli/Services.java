package kindred.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import kindred.embedded.DirectoryLock;
import kindred.embedded.EmbeddedDatabase;
import kindred.embedded.EmbeddedKafka;
import kindred.embedded.PrivateFiles;
import kindred.embedded.StartFailure;

/** What runs around the application: the data directory and the embedded servers. They stop in reverse order. */
final class Services implements AutoCloseable {
    private final ServerOptions options;
    private final Environment environment;
    private final PrintWriter out;
    private final Deque<Runnable> stops = new ArrayDeque<>();

    Services(ServerOptions options, Environment environment, PrintWriter out) {
        this.options = options;
        this.environment = environment;
        this.out = out;
    }

    /** Everything that can be refused cheaply is refused before anything is started. */
    LaunchSettings start(BooleanSupplier stopping) {
        MonitoringVariables.check(environment);
        WorkVariables.check(environment);
        Optional<DatabaseUrl> outsideDatabase = environment.database();
        Optional<String> outsideKafka = environment.kafkaBootstrapServers();
        Optional<String> givenToken = environment.adminToken();
        Optional<Path> givenPlugins = environment.pluginDirectory();
        ReplicaSettings replica = ReplicaSettings.of(environment);
        if (outsideDatabase.isPresent() && givenToken.isEmpty()) {
            throw new StartFailure("Set " + Environment.ADMIN_TOKEN + " to a long random secret: with "
                    + Environment.DATABASE_URL + " set, none is generated");
        }
        if (options.embeddedKafka && outsideKafka.isPresent()) {
            throw new StartFailure("Both --embedded-kafka and " + Environment.KAFKA + " are given; choose one");
        }
        Path data = outsideDatabase.isEmpty() || options.embeddedKafka ? lock() : options.dataDirectory;
        String host = options.host.replaceFirst("^\\[(.*)]$", "$1");
        int port = Preflight.port(host, options.port);
        outsideDatabase.ifPresent(url -> Preflight.mainDatabase(url, replica.databaseWait(), out, stopping));
        replica.databases().forEach((name, url) -> Preflight.furtherDatabase(name, url, out));

        String token = givenToken.orElseGet(() -> keptToken(data));
        DatabaseUrl database = outsideDatabase.orElseGet(() -> startDatabase(data));
        Optional<String> kafka = options.embeddedKafka ? Optional.of(startKafka(data)) : outsideKafka;
        Optional<Path> plugins = givenPlugins.or(
                () -> Optional.of(data.resolve("plugins").toAbsolutePath()).filter(Files::isDirectory));
        return new LaunchSettings(host, port, database, kafka, token, plugins, replica);
    }

    private Path lock() {
        DirectoryLock lock = DirectoryLock.acquire(options.dataDirectory);
        stops.push(lock::close);
        return lock.directory();
    }

    private String keptToken(Path data) {
        Path file = data.resolve("admin-token");
        try {
            String token = PrivateFiles.secret(file);
            out.println("The operator's token is in " + file);
            return token;
        } catch (IOException e) {
            throw StartFailure.cannotUse(data, e);
        }
    }

    private DatabaseUrl startDatabase(Path data) {
        Path directory = data.resolve("postgres");
        out.println("Starting PostgreSQL in " + directory);
        EmbeddedDatabase database = EmbeddedDatabase.start(directory);
        stops.push(database::close);
        return DatabaseUrl.of(database);
    }

    private String startKafka(Path data) {
        Path directory = data.resolve("kafka");
        out.println("Starting Kafka in " + directory);
        EmbeddedKafka kafka = EmbeddedKafka.start(directory);
        stops.push(kafka::close);
        return kafka.bootstrapServers();
    }

    @Override
    public void close() {
        if (!stops.isEmpty()) {
            try {
                stops.pop().run();
            } finally {
                close();
            }
        }
    }
}
