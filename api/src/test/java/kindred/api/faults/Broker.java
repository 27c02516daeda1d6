package kindred.api.faults;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kindred.embedded.EmbeddedKafka;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;

/** A Kafka broker that comes back on the same port. */
final class Broker implements AutoCloseable {
    static final int PARTITIONS = 3;

    private final Path directory;
    private final int port = Ports.spare();
    private EmbeddedKafka server;

    Broker(Path directory) {
        this.directory = directory;
        start();
    }

    void start() {
        server = EmbeddedKafka.start(directory, port);
    }

    void stop() {
        server.close();
    }

    String address() {
        return server.bootstrapServers();
    }

    Admin admin() {
        return Admin.create(Map.of("bootstrap.servers", address()));
    }

    /** With several partitions, so that only the key keeps messages in order. */
    void create(String topic) throws Exception {
        try (Admin admin = admin()) {
            admin.createTopics(List.of(new NewTopic(topic, PARTITIONS, (short) 1)))
                    .all()
                    .get();
        }
    }

    @Override
    public void close() {
        stop();
    }
}
