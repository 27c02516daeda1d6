package kindred.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** The files and settings of a Kafka node that is its own controller. */
final class KafkaLog {
    private static final int NODE = 1;
    private static final String CONTROLLER = "CONTROLLER";

    private KafkaLog() {}

    /** The log directory, which gets its name only once it is wholly formatted. */
    static Path prepare(Path directory) throws IOException {
        PrivateFiles.deleteDrafts(directory);
        Path log = directory.resolve("log");
        if (!Files.exists(log)) {
            Path draft = Files.createTempDirectory(directory, "draft-");
            format(draft.toString());
            PrivateFiles.publish(draft, log);
        }
        return log;
    }

    private static void format(String directory) throws IOException {
        try {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                    .setNodeId(NODE)
                    .setClusterId(Uuid.randomUuid().toString())
                    .addDirectory(directory)
                    .setMetadataLogDirectory(directory)
                    .setControllerListenerName(CONTROLLER)
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .run();
        } catch (Exception e) {
            throw new IOException("Kafka could not format its log: " + e.getMessage(), e);
        }
    }

    static Properties settings(Path log, int port, int controllerPort) {
        if (log.toString().contains(",")) {
            throw new StartFailure("Kafka cannot keep its log in a path with a comma: " + log);
        }
        String clients = "PLAINTEXT://" + Loopback.HOST + ":" + port;
        String controller = Loopback.HOST + ":" + controllerPort;
        Properties settings = new Properties();
        settings.setProperty("node.id", Integer.toString(NODE));
        settings.setProperty("process.roles", "broker,controller");
        settings.setProperty("log.dirs", log.toString());
        settings.setProperty("listeners", clients + "," + CONTROLLER + "://" + controller);
        settings.setProperty("advertised.listeners", clients);
        settings.setProperty("controller.listener.names", CONTROLLER);
        settings.setProperty("controller.quorum.voters", NODE + "@" + controller);
        // With no replica to fall back on, a batch is acknowledged only once it is on disk.
        settings.setProperty("log.flush.interval.messages", "1");
        for (String topic : List.of("offsets.topic", "transaction.state.log", "share.coordinator.state.topic")) {
            settings.setProperty(topic + ".replication.factor", "1");
            settings.setProperty(topic + ".num.partitions", "1");
        }
        settings.setProperty("transaction.state.log.min.isr", "1");
        settings.setProperty("share.coordinator.state.topic.min.isr", "1");
        settings.setProperty("group.initial.rebalance.delay.ms", "0");
        settings.setProperty("log.cleaner.dedupe.buffer.size", "4194304");
        settings.setProperty("num.network.threads", "2");
        settings.setProperty("num.io.threads", "4");
        settings.setProperty("background.threads", "2");
        return settings;
    }
}
