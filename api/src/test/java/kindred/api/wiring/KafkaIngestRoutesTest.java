package kindred.api.wiring;

import static kindred.api.testing.Api.ok;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.Map;
import kindred.api.testing.Api;
import kindred.api.testing.TestTenant;
import kindred.api.testing.Topic;
import kindred.model.tenant.KafkaIngestSettings;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;

@QuarkusTest
class KafkaIngestRoutesTest {
    private static final String ON = "{\"kafkaIngest\":{\"enabled\":true%s}}";
    private static final String CONFIGURATION = "{\"entityTypes\":[{\"uri\":\"configuration/entityTypes/Person\"}]}";

    @Test
    void recordsArriveAndAreCountedAndALaterTenantOfTheSameIdDoesNotGetThem() throws Exception {
        TestTenant tenant = TestTenant.create(ON.formatted(""));
        // Until the tenant has a configuration, this waits.
        send(tenant, "[{\"type\":\"Person\",\"crosswalks\":[{\"value\":\"old\"}]},{\"type\":\"Persn\"}]");
        tenant.configure(CONFIGURATION);
        awaitMetric(tenant, "records_total", "1.0");
        awaitMetric(tenant, "dead_letters_total", "1.0");
        assertThat(ok(byKey(tenant, "old")).at("/0/object/createdBy").asText()).isEqualTo("kafka");
        assertThat(Topic.readUntil(KafkaIngestSettings.deadLetterTopic(tenant.id()), any -> true)
                        .get(0)
                        .value())
                .isEqualTo("{\"type\":\"Persn\"}");

        ok(Api.operator().delete(tenant.url()));
        await().atMost(Duration.ofMinutes(1)).until(() -> !metrics().contains(series(tenant, "records_total")));
        ok(Api.operator().body(ON.formatted("")).put(tenant.url()));
        ok(Api.operator().body(CONFIGURATION).put("/reltio/api/" + tenant.id() + "/configuration"));
        send(tenant, "{\"type\":\"Person\",\"crosswalks\":[{\"value\":\"new\"}]}");
        awaitMetric(tenant, "paused", "1.0");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> status(tenant).path("ingestStalled").asText().contains("earlierMessages"));
        assertThat(status(tenant).path("status").asText()).isEqualTo("Yellow");

        ok(Api.operator().body(ON.formatted(",\"earlierMessages\":\"skip\"")).put(tenant.url()));
        awaitMetric(tenant, "messages_total", "1.0");
        assertThat(ok(byKey(tenant, "new")).at("/0/object/createdBy").asText()).isEqualTo("kafka");
        assertThat(byKey(tenant, "old").asString()).doesNotContain("createdBy");
        assertThat(status(tenant).has("ingestStalled")).isFalse();
        ok(Api.operator().delete(tenant.url()));
    }

    private static io.restassured.response.Response byKey(TestTenant tenant, String key) {
        return Api.operator().get("/reltio/api/" + tenant.id() + "/entities/_byCrosswalk/" + key + "?type=Reltio");
    }

    private static JsonNode status(TestTenant tenant) {
        return ok(Api.operator().get("/reltio/status/tenant/" + tenant.id()));
    }

    private static void send(TestTenant tenant, String value) throws Exception {
        try (KafkaProducer<String, String> producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", Api.kafkaBootstrapServers()),
                new StringSerializer(),
                new StringSerializer())) {
            producer.send(new ProducerRecord<>(KafkaIngestSettings.topic(tenant.id()), value))
                    .get();
        }
    }

    private static void awaitMetric(TestTenant tenant, String name, String value) {
        await().atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(250))
                .until(() -> metrics().contains(series(tenant, name) + " " + value));
    }

    private static String series(TestTenant tenant, String name) {
        return "kindred_ingest_" + name + "{tenant=\"" + tenant.id() + "\"}";
    }

    private static String metrics() {
        return Api.operator().get("/q/metrics").asString().replace(",}", "}");
    }
}
