package kindred.tenants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.model.tenant.KafkaIngestSettings;
import org.junit.jupiter.api.Test;

class KafkaIngestParserTest {
    @Test
    void itIsOffUntilSwitchedOn() {
        assertThat(parse("{}").settings().kafkaIngest().enabled()).isFalse();
        assertThat(parse("{'kafkaIngest':{}}").settings().kafkaIngest()).isEqualTo(KafkaIngestSettings.OFF);
        assertThat(parse("{'kafkaIngest':{'enabled':true,'earlierMessages':'read'}}")
                        .settings()
                        .kafkaIngest())
                .isEqualTo(new KafkaIngestSettings(true, KafkaIngestSettings.EarlierMessages.READ));
    }

    @Test
    void eventsCannotBeSentToItsTopicsWhileItIsOn() {
        String document = "{'kafkaIngest':{'enabled':%s},'streamingConfig':{'messaging':{'destinations':["
                + "{'name':'loop','provider':'kafka','topic':'%s'}]}}}";
        for (String topic : List.of("records", "kindred.acme.records", "records.dead", "records_dead")) {
            assertThatThrownBy(() -> parse(document.formatted(true, topic)))
                    .isInstanceOfSatisfying(
                            Refusal.class,
                            refusal -> assertThat(refusal.detail()).contains("$.kafkaIngest.enabled", "'loop'"));
            assertThat(PhysicalConfiguration.stored("acme", json(document.formatted(true, topic)))
                            .settings()
                            .kafkaIngest()
                            .enabled())
                    .isFalse();
            assertThat(parse(document.formatted(false, topic))
                            .settings()
                            .streaming()
                            .destinations())
                    .hasSize(1);
        }
    }

    private static PhysicalConfiguration parse(String document) {
        return PhysicalConfiguration.parse("acme", json(document));
    }

    private static ObjectNode json(String document) {
        return (ObjectNode) Json.read(document.replace('\'', '"'));
    }

    @Test
    void onlyTheOperatorOpensWhatMayBeAnEarlierTenantsMessages() {
        String document = "{\"kafkaIngest\":{\"enabled\":true,\"earlierMessages\":\"%s\"}}";
        JsonNode read = Json.read(document.formatted("read"));
        Tenant stopped = tenant(Json.read(document.formatted("STOP")));

        assertThatThrownBy(() -> PhysicalConfiguration.parseAsAdmin(stopped, read))
                .hasMessageContaining("Only the operator");
        assertThat(PhysicalConfiguration.parseAsAdmin(stopped, Json.read(document.formatted("SKIP")))
                        .settings()
                        .kafkaIngest()
                        .earlierMessages())
                .isEqualTo(KafkaIngestSettings.EarlierMessages.SKIP);
        assertThat(PhysicalConfiguration.parseAsAdmin(tenant(read), read)
                        .settings()
                        .kafkaIngest()
                        .earlierMessages())
                .isEqualTo(KafkaIngestSettings.EarlierMessages.READ);
    }

    private static Tenant tenant(JsonNode document) {
        PhysicalConfiguration configuration = PhysicalConfiguration.parse("acme", document);
        return new Tenant(1, "acme", 1, configuration.settings(), configuration.document());
    }
}
