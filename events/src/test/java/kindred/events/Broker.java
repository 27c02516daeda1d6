package kindred.events;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import kindred.embedded.EmbeddedKafka;
import kindred.model.setting.KeyFiles;
import kindred.pipeline.testing.Authority;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;

/** One broker for all of this module's tests, which keep apart by their tenants' topics. */
public final class Broker {
    /** In the broker's own syntax it is written out below, so that the client's quoting is what is tested. */
    static final String PLAIN_PASSWORD = "hunter2 \"${x}\\;";

    private static final Path DIRECTORY =
            org.assertj.core.util.Files.newTemporaryFolder().toPath();
    static final Authority AUTHORITY = new Authority(DIRECTORY.resolve("authority"));

    /** Speaks SASL_SSL, with PLAIN for the user {@code ann} and SCRAM-SHA-512. */
    static final String SASL = freeAddress();

    /** Speaks SSL, and demands a client's certificate. */
    static final String MUTUAL = freeAddress();

    private static final KeyFiles FILES = AUTHORITY.issue("broker", "IP:127.0.0.1");
    private static volatile EmbeddedKafka kafka = start(0);

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            kafka.close();
            org.assertj.core.util.Files.delete(DIRECTORY.toFile());
        }));
    }

    private Broker() {}

    /** For the listener without security. */
    public static Map<String, String> client() {
        return Map.of("bootstrap.servers", kafka.bootstrapServers());
    }

    public static Admin admin() {
        return Admin.create(Map.<String, Object>copyOf(client()));
    }

    public static void create(NewTopic topic) throws Exception {
        try (Admin admin = admin()) {
            admin.createTopics(List.of(topic)).all().get();
        }
    }

    static void whileDown(Runnable work) {
        int port = Integer.parseInt(kafka.bootstrapServers().replaceAll(".*:", ""));
        kafka.close();
        try {
            work.run();
        } finally {
            kafka = start(port);
        }
    }

    private static EmbeddedKafka start(int port) {
        return EmbeddedKafka.start(DIRECTORY.resolve("kafka"), port, Broker::secure);
    }

    private static void secure(Properties settings) {
        for (String list : List.of("listeners", "advertised.listeners")) {
            settings.setProperty(list, settings.getProperty(list) + ",SASL_SSL://" + SASL + ",SSL://" + MUTUAL);
        }
        settings.setProperty(
                "listener.security.protocol.map", "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SASL_SSL:SASL_SSL,SSL:SSL");
        settings.setProperty("ssl.keystore.type", "PEM");
        settings.setProperty(
                "ssl.keystore.certificate.chain", FILES.certificate().read());
        settings.setProperty("ssl.keystore.key", FILES.key().read());
        settings.setProperty("ssl.truststore.type", "PEM");
        settings.setProperty(
                "ssl.truststore.certificates", AUTHORITY.certificate().read());
        settings.setProperty("ssl.client.auth", "required");
        settings.setProperty("listener.name.sasl_ssl.sasl.enabled.mechanisms", "PLAIN,SCRAM-SHA-512");
        settings.setProperty(
                "listener.name.sasl_ssl.plain.sasl.jaas.config",
                "org.apache.kafka.common.security.plain.PlainLoginModule required user_ann='hunter2 \"${x}\\\\;';");
        settings.setProperty(
                "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required;");
    }

    private static String freeAddress() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return "127.0.0.1:" + socket.getLocalPort();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
