package kindred.api.status;

import static kindred.api.testing.Clinic.doctor;
import static kindred.api.testing.Clinic.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import kindred.api.testing.Api;
import kindred.api.testing.Clinic;
import kindred.api.testing.Topic;
import kindred.model.error.ErrorCode;
import kindred.model.json.Json;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EventsTest {
    private static List<ConsumerRecord<String, String>> readUntil(Clinic clinic, String type) {
        return Topic.readUntil(
                "kindred." + clinic.tenant.id() + ".events",
                message -> Topic.header(message, "eventType").equals(type));
    }

    @Test
    void aKafkaConsumerReceivesTheMergeOfTwoPostedRecords() {
        Clinic clinic = new Clinic();
        String winner = clinic.load(
                        doctor("a", "FirstName=Noor", "Email=n@example.com"),
                        doctor("b", "FirstName=Nour", "Email=n@example.com"))
                .get(0);

        List<ConsumerRecord<String, String>> messages = readUntil(clinic, "ENTITIES_MERGED");

        ConsumerRecord<String, String> merge = messages.get(messages.size() - 1);
        JsonNode body = Api.json(merge.value());
        assertThat("entities/" + merge.key()).isEqualTo(winner);
        assertThat(texts(body.path("uris"))).hasSize(2).startsWith(winner);
        assertThat(texts(body.path("matchRules"))).containsExactly(Clinic.group("Email"));
        assertThat(body.path("configurationVersion").asInt()).isEqualTo(1);
        assertThat(Topic.header(merge, "tenantId")).isEqualTo(clinic.tenant.id());
        assertThat(messages)
                .filteredOn(message -> message.key().equals(merge.key()))
                .map(message -> Topic.header(message, "objectVersion"))
                .containsExactly("1", "2", "2");
        assertThat(messages).map(message -> Topic.header(message, "eventId")).doesNotHaveDuplicates();
        org.awaitility.Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .until(() -> clinic.status().path("eventsQueueSize").asInt() == 0);
    }

    @Test
    void anEventTooLargeForKafkaGoesWithoutItsObjectAndHoldsUpNothing() {
        Clinic clinic = new Clinic();
        String large = clinic.load(doctor(
                        "a",
                        IntStream.range(0, 150)
                                .mapToObj(i -> "MiddleName=" + i + "x".repeat(10_000))
                                .toArray(String[]::new)))
                .get(0);
        Api.ok(clinic.tenant
                .writer()
                .delete(clinic.load(doctor("b", "FirstName=Noor")).get(0)));

        JsonNode first = Api.json(readUntil(clinic, "ENTITY_REMOVED").get(0).value());

        assertThat(first)
                .isEqualTo(Json.object()
                        .put("type", "ENTITY_CREATED")
                        .put("uri", large)
                        .put("exceededQueueSizeLimit", true));
        assertThat(clinic.get("_events?max=1").at("/events/0/body/object/attributes/MiddleName"))
                .hasSize(150);
    }

    @Test
    void aKafkaDestinationStartsWhenItIsSavedAndGetsWhatItsFiltersAdmit() {
        Clinic clinic = new Clinic();
        clinic.load(doctor("early", "FirstName=Noor"));
        Api.ok(Api.bearing(clinic.tenant.token("admin")).body("""
                {"streamingConfig":{"JMSEventsFilteringFields":["type"],"messaging":{"destinations":[
                  {"name":"noor","provider":"kafka","typeFilter":["ENTITY_CREATED"],
                   "objectFilter":"equals(attributes.FirstName,'noor')"}]}}}""").post(clinic.tenant.url()));
        String wanted = clinic.load(doctor("other", "FirstName=Ann"), doctor("late", "FirstName=Noor"))
                .get(1);

        String first = Topic.readUntil("kindred." + clinic.tenant.id() + ".noor", message -> true)
                .get(0)
                .value();

        assertThat(Api.json(first)).isEqualTo(Api.json("""
                {"type":"ENTITY_CREATED","object":{"uri":"%s","type":"%s"}}""".formatted(wanted, Clinic.DOCTOR)));
    }

    @Test
    void aFeedDestinationIsReadByNameAndAZippedBodyIsText() throws IOException {
        Clinic clinic = new Clinic("""
                {"streamingConfig":{"messaging":{"destinations":[
                  {"name":"golden","provider":"feed","format":"JSON_ZIP_BASE64","typeFilter":["ENTITIES_MERGED"]}]}}}""");
        clinic.load(doctor("a", "Email=n@example.com"), doctor("b", "Email=n@example.com"));

        JsonNode page = clinic.get("_events?destination=golden&after=0");

        assertThat(texts(page.path("events"), "/headers/eventType")).containsExactly("ENTITIES_MERGED");
        byte[] zipped = Base64.getDecoder().decode(page.at("/events/0/body").textValue());
        assertThat(Json.read(new GZIPInputStream(new ByteArrayInputStream(zipped)).readAllBytes())
                        .path("uris"))
                .hasSize(2);
        assertThat(page.path("next")).isEqualTo(clinic.get("_events").path("next"));
        assertThat(Api.refused(clinic.tenant.reader().get("/_events?destination=goldn"), ErrorCode.BAD_PARAMETER)
                        .toString())
                .contains("nearest known name is 'golden'");
    }

    @Test
    void theFeedHasEveryEventInOrderAndInPages() {
        Clinic clinic = new Clinic();
        String first =
                clinic.load(doctor("a", "Licence=1"), doctor("b", "Licence=1")).get(0);
        clinic.load(doctor("a", "Licence=2"));
        Api.ok(clinic.tenant.writer().delete(first));

        JsonNode page = clinic.get("_events?max=3");
        JsonNode rest = clinic.get("_events?after=" + page.path("next"));

        assertThat(texts(page.path("events"), "/body/type"))
                .containsExactly("ENTITY_CREATED", "ENTITY_CREATED", "POTENTIAL_MATCHES_FOUND");
        assertThat(page.at("/events/0/body/object/attributes/Licence/0/value").asText())
                .isEqualTo("1");
        assertThat(texts(rest.path("events"), "/body/type"))
                .containsSubsequence("ENTITY_CHANGED", "POTENTIAL_MATCHES_REMOVED", "ENTITY_REMOVED");
        assertThat(page.path("more").asBoolean()).isTrue();
        assertThat(rest.at("/events/0/sequence").asInt()).isEqualTo(4);
        assertThat(clinic.get("_events?after=" + rest.path("next")))
                .isEqualTo(Json.object().<ObjectNode>set("events", Json.array()).set("next", rest.path("next")));
    }
}
