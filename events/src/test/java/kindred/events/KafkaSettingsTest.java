package kindred.events;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static kindred.events.ingest.Feed.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import kindred.events.ingest.Feed;
import kindred.events.ingest.KafkaIngest;
import kindred.model.setting.KeyFiles;
import kindred.model.setting.Variables;
import kindred.pipeline.feed.Message;
import kindred.pipeline.read.TenantStatus;
import kindred.pipeline.testing.Post;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KafkaSettingsTest {
    private static final String PREFIX = "KINDRED_KAFKA_";

    @TempDir
    Path directory;

    private final Map<String, String> settings = new ConcurrentHashMap<>();

    @Test
    void aRefusedPasswordIsReportedAndLosesNothing() throws Exception {
        set(
                "SECURITY_PROTOCOL=sasl_ssl",
                "SASL_MECHANISM=SCRAM-SHA-512",
                "SASL_USERNAME=bo",
                "SASL_PASSWORD=hunter2",
                "TLS_CA=" + authority());
        Supplier<Map<String, String>> clients = clients(Broker.SASL);
        try (Feed feed = new Feed(1);
                KafkaIngest ingest = Feed.start(clients, feed);
                Relay relay = new Relay(feed.bench, feed.bench.transactions, clients);
                Admin admin = Broker.admin()) {
            TenantStatus status = new TenantStatus(feed.bench.transactions, true);
            relay.start();
            feed.bench.post(Post.person("posted"));
            feed.send("k", Post.person("streamed"));

            until(() -> feed.failures.size() > 1);
            assertThat(feed.failures)
                    .allMatch(reason -> reason.contains("Authentication failed") && !reason.contains("hunter2"));
            assertThatThrownBy(() -> send(Broker.SASL))
                    .hasMessageContaining("Authentication failed")
                    .hasMessageNotContaining("hunter2");
            assertThat(status.report(feed.bench.tenant()).waitingEvents()).isEqualTo(1);

            admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion(
                            "bo", new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096), "hunter2")))
                    .all()
                    .get();
            until(() ->
                    feed.committed() == 1 && status.report(feed.bench.tenant()).waitingEvents() == 0);
            assertThat(RelayTest.read("kindred." + feed.id + ".events")).hasSize(2);
        }
    }

    @Test
    void aPasswordArrivesAsItIsAndOnlyAtATrustedBroker() {
        set(
                "SECURITY_PROTOCOL=SASL_SSL",
                "SASL_MECHANISM=plain",
                "SASL_USERNAME=ann",
                "SASL_PASSWORD=" + Broker.PLAIN_PASSWORD + "\n");
        assertThatThrownBy(() -> send(Broker.SASL)).hasMessageContaining("unable to find valid certification path");
        set("TLS_CA=" + authority());
        assertThat(send(Broker.SASL)).isEqualTo(1);
    }

    @Test
    void aClientCertificateWithAKeyInTheOlderFormIsAccepted() throws IOException {
        KeyFiles files = Broker.AUTHORITY.issue("client", "DNS:client");
        Broker.AUTHORITY.openssl("pkey -traditional -in client.key -out older.key");
        set(
                "PROPERTIES=" + file("security.protocol=SSL\nrequest.timeout.ms=60000"),
                "TLS_CA=" + authority(),
                "TLS_CERTIFICATE=" + files.certificate().path(),
                "TLS_KEY=" + Broker.AUTHORITY.file("older.key").path());
        assertThat(send(Broker.MUTUAL)).isEqualTo(1);
    }

    @Test
    void settingsThatCannotWorkAreRefusedByNameAndWithoutTheirValues() throws IOException {
        String sasl = "SECURITY_PROTOCOL=SASL_SSL";
        refused("SECURITY_PROTOCOL must be one of", "SECURITY_PROTOCOL=hunter2");
        refused("SASL_PASSWORD needs", "SASL_PASSWORD=hunter2");
        refused("TLS_CA needs", "TLS_CA=ca.pem");
        refused("SASL_MECHANISM is needed", sasl, "SASL_USERNAME=ann", "SASL_PASSWORD=hunter2");
        refused("are both needed", sasl, "SASL_MECHANISM=PLAIN", "SASL_PASSWORD=hunter2");
        refused("sasl.jaas.config", sasl, "SASL_MECHANISM=OAUTHBEARER");
        refused("holds no certificate", "SECURITY_PROTOCOL=SSL", "TLS_CA=" + file("hunter2"));
        refused("set both or neither", "SECURITY_PROTOCOL=SSL", "TLS_KEY=client.key");
        refused("sets acks", "PROPERTIES=" + file("acks=0"));
        refused("gives linger.ms a value", "PROPERTIES=" + file("linger.ms=hunter2"));
        refused("gives sasl.jaas.config a value", "PROPERTIES=" + file("sasl.jaas.config=a.Module required hunter2;"));
        refused("no readable file", "SECURITY_PROTOCOL=SSL", "PROPERTIES=" + file("ssl.truststore.location=none.jks"));
        refused("BOOTSTRAP_SERVERS is not set", sasl, "BOOTSTRAP_SERVERS=");
    }

    private void refused(String complaint, String... given) {
        settings.clear();
        set("BOOTSTRAP_SERVERS=127.0.0.1:9092");
        set(given);
        assertThatThrownBy(() -> KafkaSettings.check(Variables.of(settings)))
                .hasMessageStartingWith(PREFIX)
                .hasMessageContaining(complaint)
                .hasMessageNotContaining("hunter2");
    }

    /** Answers how many messages the topic then has. */
    private int send(String servers) {
        String topic = "secured-" + directory.getFileName();
        try (KafkaSink sink = new KafkaSink("test", clients(servers))) {
            sink.send(topic, List.of(new Message(1, "key", Map.of(), "{}")));
        }
        return RelayTest.read(topic).size();
    }

    private Supplier<Map<String, String>> clients(String servers) {
        return KafkaSettings.clients(servers, Variables.of(settings));
    }

    private void set(String... pairs) {
        for (String pair : pairs) {
            settings.put(PREFIX + pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
    }

    private Path file(String content) throws IOException {
        return Files.writeString(directory.resolve("file"), content);
    }

    private static Path authority() {
        return Broker.AUTHORITY.certificate().path();
    }

    @Test
    void aValueInALegacyCodePageIsRefusedNotMisread(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("client.properties"), "ssl.key.password=Zürich", ISO_8859_1);
        Variables variables = Variables.of(
                Map.of("KINDRED_KAFKA_BOOTSTRAP_SERVERS", "localhost:1", "KINDRED_KAFKA_PROPERTIES", file.toString()));

        assertThatThrownBy(() -> KafkaSettings.check(variables))
                .hasMessageContaining("gives ssl.key.password a value that is not UTF-8")
                .hasMessageNotContaining("rich");
    }
}
