package kindred.api.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Two replicas on one database and one broker, and which of them a load balancer would send requests to. */
final class Cluster implements AutoCloseable {
    static final List<String> SPLIT = List.of("api,matcher", "api,relay");
    static final List<String> ALIKE = List.of("api,matcher,relay", "api,matcher,relay");

    private static final String KAFKA_PROPERTIES = "kafka.properties";

    private final Path directory;
    private final Postgres postgres;
    private final Broker broker;
    private final List<Replica> everyLife = new ArrayList<>();
    private final List<Replica> replicas = new CopyOnWriteArrayList<>();
    private final Set<Replica> serving = ConcurrentHashMap.newKeySet();
    private List<String> roles = SPLIT;

    Cluster(Path directory, Postgres postgres, Broker broker) {
        this.directory = directory;
        this.postgres = postgres;
        this.broker = broker;
    }

    /** Both at once, so that they race to migrate the empty database. */
    void start() throws IOException {
        // The shortest session that a broker allows, after which a killed replica's partitions go to the other.
        Files.writeString(directory.resolve(KAFKA_PROPERTIES), "session.timeout.ms=6000\nheartbeat.interval.ms=500\n");
        for (String own : roles) {
            replicas.add(launch(own));
        }
        replicas.forEach(this::admit);
    }

    Postgres postgres() {
        return postgres;
    }

    Broker broker() {
        return broker;
    }

    List<Replica> replicas() {
        return List.copyOf(replicas);
    }

    List<Replica> everyLife() {
        return List.copyOf(everyLife);
    }

    Replica named(String name) {
        return everyLife.stream()
                .filter(replica -> replica.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    Replica otherThan(Replica replica) {
        return replicas.get(1 - replicas.indexOf(replica));
    }

    /** Each caller keeps to one replica for as long as that is in service. */
    Replica route(int caller) {
        Replica usual = replicas.get(caller % 2);
        return serving.contains(usual) ? usual : replicas.get(1 - caller % 2);
    }

    Replica any() {
        return route(0);
    }

    void withdraw(Replica replica) {
        serving.remove(replica);
    }

    /** The roles of replicas that start from now on. */
    void assign(List<String> next) {
        roles = next;
    }

    void replaceTheDead() throws IOException {
        for (int place = 0; place < replicas.size(); place++) {
            if (!replicas.get(place).isAlive()) {
                replicas.set(place, launch(roles.get(place)));
                admit(replicas.get(place));
            }
        }
    }

    @Override
    public void close() {
        everyLife.forEach(Replica::close);
    }

    private void admit(Replica replica) {
        replica.awaitReady();
        serving.add(replica);
    }

    private Replica launch(String own) throws IOException {
        String name = "replica-" + (everyLife.size() + 1);
        Replica replica = new Replica(
                name,
                own,
                directory,
                Map.of(
                        "KINDRED_DATABASE_URL",
                        postgres.url(name),
                        "KINDRED_KAFKA_BOOTSTRAP_SERVERS",
                        broker.address(),
                        "KINDRED_KAFKA_PROPERTIES",
                        directory.resolve(KAFKA_PROPERTIES).toString(),
                        // So small that one writer's batch is resolved in parts, on the matcher's second connection.
                        "KINDRED_MATCHER_BATCH_SIZE",
                        "64",
                        "KINDRED_SHUTDOWN_DELAY",
                        "1s",
                        "KINDRED_SHUTDOWN_TIMEOUT",
                        Patience.LIMIT.toSeconds() + "s"));
        everyLife.add(replica);
        return replica;
    }
}
