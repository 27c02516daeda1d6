package kindred.tenants;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import kindred.model.error.Problem;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.model.tenant.LookupStrategy;
import kindred.model.tenant.MarkRemoval;
import kindred.model.tenant.MatchStrategy;
import kindred.model.tenant.MatchingSettings;
import kindred.model.tenant.Payload;
import kindred.model.tenant.SizeLimits;
import kindred.model.tenant.StreamingSettings;
import kindred.model.tenant.TenantSettings;
import kindred.model.tenant.WriteLimits;
import kindred.tenants.database.StoredJson;
import org.junit.jupiter.api.Test;

class PhysicalConfigurationTest {
    @Test
    void anEmptyDocumentMeansTheDefaults() {
        PhysicalConfiguration configuration = parse("{}");
        assertThat(configuration.settings()).isEqualTo(TenantSettings.DEFAULTS);
        JsonNode document = StoredJson.object(configuration.document());
        assertThat(document.get("tenantName").asText()).isEqualTo("acme");
        assertThat(document.at("/matchingConfiguration/strategy").asText()).isEqualTo("INCREMENTAL_V2");
        assertThat(parse(configuration.document()).document()).isEqualTo(configuration.document());
    }

    @Test
    void writeLimitsAreReadAndAMisspeltOneIsNamed() {
        assertThat(parse("{\"writeLimits\":{\"maxBacklog\":\"7\"}}").settings().writeLimits())
                .isEqualTo(new WriteLimits(7, 0));
        assertThatThrownBy(() -> parse("{\"writeLimits\":{\"maxBacklogs\":7}}"))
                .hasMessageContainingAll("$.writeLimits.maxBacklogs", "'maxBacklog'");
        assertThatThrownBy(() -> parse("{\"writeLimits\":{\"maxRecordsPerSecond\":0}}"))
                .hasMessageContaining("from 1 to");
    }

    @Test
    void aDocumentThatUsedTheKeyOfWriteLimitsForSomethingElseOpensAndCanBeSavedAgain() {
        for (String other : List.of("\"none\"", "[1]", "{\"maxBacklog\":-1,\"daily\":{}}")) {
            PhysicalConfiguration old =
                    PhysicalConfiguration.stored("acme", StoredJson.object("{\"writeLimits\":" + other + "}"));
            assertThat(old.settings()).isEqualTo(TenantSettings.DEFAULTS);
            assertThat(StoredJson.object(old.document()).get("writeLimits")).hasToString(other);

            Tenant tenant = new Tenant(1, "acme", 1, old.settings(), old.document());
            assertThat(StoredJson.object(PhysicalConfiguration.parseAsAdmin(tenant, StoredJson.object(old.document()))
                            .document()))
                    .isEqualTo(StoredJson.object(old.document()));
        }
    }

    @Test
    void everySettingIsReadInEachOfItsSpellings() {
        PhysicalConfiguration configuration = parse("""
                {"matchingConfiguration":{"strategy":"incremental","resolveLookupStrategy":"LOOKUP_VALUE",
                  "stripDiacritics":"True","generateTokensForExactOrAllNull":true,
                  "generateSuspectByNegativeRules":false,"matchTokenCollisionsLimit":"40","autoBypass":true,
                  "notMatchConfiguration":{"conditionToRemove":{"type":"ANY"}},
                  "asMatch":{"conditionToRemove":{"type":"any_attribute"}}},
                 "objectSizeLimits":{"maxAttributeValues":1,"maxCrosswalks":2,"maxAttributeValueSize":3,
                  "maxSubNestedAttributesPerEntity":4},
                 "streamingConfig":{"streamingEnabled":false}}""");
        MatchingSettings matching = new MatchingSettings(
                MatchStrategy.INCREMENTAL,
                LookupStrategy.LOOKUP_VALUE,
                true,
                true,
                false,
                40,
                true,
                MarkRemoval.ANY,
                MarkRemoval.ANY_ATTRIBUTE);
        assertThat(configuration.settings())
                .isEqualTo(new TenantSettings(
                        matching,
                        new SizeLimits(1, 2, 3, 4),
                        new StreamingSettings(false, Payload.DEFAULTS, List.of())));
        assertThat(parse(configuration.document()).settings()).isEqualTo(configuration.settings());
    }

    @Test
    void allBadValuesAreRefusedWithTheirPaths() {
        assertThatThrownBy(() -> parse("""
                        {"tenantId":"other","streamingConfig":[],"objectSizeLimits":{"maxCrosswalks":1.5},
                         "matchingConfiguration":{"strategy":"INCREMENTL","stripDiacritics":"yes",
                          "tokenCollisionsLimit":5,"matchTokenCollisionsLimit":6}}""")).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.problems())
                    .extracting(Problem::path)
                    .containsExactly(
                            "$.tenantId",
                            "$.matchingConfiguration.strategy",
                            "$.matchingConfiguration.stripDiacritics",
                            "$.matchingConfiguration.matchTokenCollisionsLimit",
                            "$.objectSizeLimits.maxCrosswalks",
                            "$.streamingConfig");
            assertThat(refusal.detail()).contains("nearest known name is 'INCREMENTAL'");
        });
        assertThatThrownBy(() -> parse("[]")).hasMessageContaining("must be a JSON object");
    }

    @Test
    void aStoredDocumentIsNeverRefused() {
        ObjectNode stored = StoredJson.object("{\"matchingConfiguration\":{\"autoBypass\":\"sometimes\"}}");
        assertThat(PhysicalConfiguration.stored("acme", stored).settings()).isEqualTo(TenantSettings.DEFAULTS);
    }

    private static PhysicalConfiguration parse(String json) {
        return PhysicalConfiguration.parse("acme", Json.read(json.getBytes(UTF_8)));
    }

    @Test
    void readsTheReferenceLimitsAndNestedPartialOverride() {
        TenantSettings settings =
                PhysicalConfiguration.parse("acme", Json.read("""
                {"enableNestedPartialOverride":true,
                 "objectSizeLimits":{"maxSubReferenceAttributesPerEntity":5,"maxReferenceCrosswalksPerEntity":6}}""")).settings();

        assertThat(settings.nestedPartialOverride()).isTrue();
        assertThat(settings.limits()).isEqualTo(new SizeLimits(200, 200, 10_240, 20_000, 5, 6));
    }

    @Test
    void aHugeDocumentIsRefusedButOneThatIsStoredOpens() {
        ObjectNode huge = Json.object().put("note", "x".repeat(1_000_000));
        assertThatThrownBy(() -> PhysicalConfiguration.parse("acme", huge))
                .hasMessageContaining("may have 1000000 characters");
        assertThat(PhysicalConfiguration.stored("acme", huge).document())
                .contains(huge.get("note").asText());
    }
}
