package kindred.api.configuration;

import static kindred.api.configuration.Fixtures.PEOPLE;
import static kindred.api.configuration.Fixtures.PERSON;
import static kindred.api.testing.Api.json;
import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import kindred.api.testing.Api;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ConfigurationTest {
    private TestTenant tenant;

    @BeforeEach
    void createTenant() {
        tenant = TestTenant.create();
    }

    @Test
    void aFirstSaveInTheDocumentedFormIsAnsweredInThatForm() {
        String sent = """
                {"label":"Library","description":"Readers of a library","schemaVersion":"1","updatedTime":1700000000000,
                 "entityTypes":[{"URI":"configuration/entityTypes/Reader","label":"Reader","name":"Reader",
                   "description":"Borrows books","attributes":[
                     {"URI":"configuration/entityTypes/Reader/attributes/Card","name":"Card","label":"Card","type":"String"}]}]}""";
        JsonNode saved = ok(tenant.admin()
                .header("If-Unmodified-Since", "Mon, 23 Feb 2026 07:05:48 GMT")
                .body(sent)
                .put("/configuration"));

        Fixtures.assertNothingLost(json(sent), saved, "$");
        assertThat(saved.at("/entityTypes/0/id")).isEqualTo(json("\"1\""));
        assertThat(saved.at("/entityTypes/0/attributes/0/id")).isEqualTo(json("\"2\""));
        assertThat(saved.at("/entityTypes/0/uri")).isEqualTo(saved.at("/entityTypes/0/URI"));
        assertThat(saved.get("updatedTime").asLong()).isGreaterThan(1700000000000L);
        assertThat(ok(tenant.reader().get("/configuration"))).isEqualTo(saved);
        ok(tenant.admin().body(saved.toString()).put("/configuration"));

        ((ObjectNode) saved.at("/entityTypes/0")).put("URI", "configuration/entityTypes/Other");
        assertThat(refused(tenant.admin().body(saved.toString()).put("/configuration"), ErrorCode.INVALID_CONFIGURATION)
                        .findValuesAsText("path"))
                .contains("$.entityTypes[0].URI");
    }

    @Test
    void unknownKeysOddTextAndLongNumbersComeBackExactly() {
        String sent = """
                {"zebra":{"rate":12345678901234567890.1234567890,"count":123456789012345678901234567890,
                 "text":"nul \\u0000, lone \\ud800, 名前 😀","nothing":null,"list":[{"uri":"mine"}]},"apple":[]}""";
        tenant.configure(sent);
        JsonNode read = ok(tenant.reader().get("/configuration"));
        assertThat(read.get("zebra").toString())
                .isEqualTo(json(sent).get("zebra").toString());
        assertThat(read.at("/zebra/rate").asText()).isEqualTo("12345678901234567890.1234567890");
        assertThat(read.fieldNames()).toIterable().startsWith("zebra", "apple");
    }

    @Test
    void allErrorsAreReportedAtOnceAndNothingIsSaved() {
        tenant.configure(PEOPLE);
        String broken = PEOPLE.replace("BasicStringComparator", "BasicStrngComparator")
                .replace("\"exact\":[\"" + PERSON + "/attributes/Email", "\"exact\":[\"" + PERSON + "/attributes/Emial")
                .replace("\"sources\":[", "\"sources\":[7,");
        JsonNode refusal = refused(tenant.admin().body(broken).put("/configuration"), ErrorCode.INVALID_CONFIGURATION);

        assertThat(refusal.get("problems").findValuesAsText("errorCode"))
                .containsExactlyInAnyOrder("304", "170", "352");
        assertThat(refusal.get("errorDetailMessage").asText())
                .contains("$.sources[0]", "$.entityTypes[0].matchGroups[0].rule.exact[0]")
                .contains("Email'", "'BasicStringComparator'");
        assertThat(ok(tenant.reader().get("/configuration/_history"))).hasSize(1);
    }

    @Test
    void whatIsNoConfigurationIsRefused() {
        refused(tenant.admin().body("{\"label\":").put("/configuration"), ErrorCode.INVALID_JSON);
        refused(tenant.admin().body("[]").put("/configuration"), ErrorCode.UNREADABLE_CONFIGURATION);
        refused(tenant.reader().get("/configuration"), ErrorCode.NO_CONFIGURATION);
        refused(Api.operator().get("/reltio/api/nobody/configuration"), ErrorCode.UNKNOWN_TENANT);
        assertThat(ok(tenant.reader().get("/configuration/_history"))).isEmpty();
    }

    @Test
    void historyIsNewestFirstAndIdsLastThroughIt() {
        JsonNode client = tenant.newClient("admin");
        tenant.configure(Fixtures.labelled("first"));
        ok(Api.bearing(TestTenant.login(client))
                .body(Fixtures.labelled("second")
                        .replace("\"sources\":[", "\"sources\":[{\"uri\":\"configuration/sources/Web\"},"))
                .put("/reltio/api/" + tenant.id() + "/configuration"));
        tenant.configure(Fixtures.labelled("third"));

        JsonNode page = ok(tenant.reader().get("/configuration/_history/_noInheritance?max=2&offset=1"));
        assertThat(page)
                .extracting(entry -> entry.at("/configuration/label").asText())
                .containsExactly("second", "first");
        assertThat(page.at("/0/updatedBy")).isEqualTo(client.get("clientId"));
        assertThat(page.at("/0/timestamp").asLong())
                .isBetween(page.at("/1/timestamp").asLong(), System.currentTimeMillis());
        assertThat(page.at("/0/configuration/entityTypes")).isEqualTo(page.at("/1/configuration/entityTypes"));
        assertThat(page.at("/0/configuration/createdBy")).isEqualTo(page.at("/1/updatedBy"));
        assertThat(page.at("/0/configuration").findValuesAsText("id"))
                .hasSize(8)
                .doesNotHaveDuplicates();
        refused(tenant.reader().get("/configuration/_history?max=lots"), ErrorCode.BAD_PARAMETER);
    }

    @Test
    void inheritanceIsResolvedUnlessAskedOtherwise() {
        tenant.configure(PEOPLE);
        ok(tenant.admin().body("{\"extendsTypeURI\":\"" + PERSON + "\"}").post("/configuration/entityTypes/Patient"));

        JsonNode resolved = ok(tenant.reader().get("/configuration?select=entityTypes"));
        assertThat(resolved.fieldNames()).toIterable().containsExactlyInAnyOrder("uri", "entityTypes");
        assertThat(resolved.at("/entityTypes/1/attributes/0/uri").asText())
                .isEqualTo("configuration/entityTypes/Patient/attributes/Name");
        assertThat(resolved.findValuesAsText("id")).hasSize(10).doesNotHaveDuplicates();
        assertThat(ok(tenant.reader().get("/configuration/_history")).at("/0/configuration/entityTypes"))
                .isEqualTo(resolved.get("entityTypes"));

        assertThat(ok(tenant.reader().get("/configuration/_noInheritance"))
                        .at("/entityTypes/1")
                        .has("attributes"))
                .isFalse();
        String groups = "/configuration/entityTypes/Patient/matchGroups";
        assertThat(ok(tenant.reader().get(groups))).hasSize(2);
        assertThat(ok(tenant.reader().get(groups + "?inheritance=False"))).isEmpty();
    }

    @Test
    void aTenantMadeAgainHasNoConfiguration() {
        tenant.configure(PEOPLE);
        ok(Api.operator().delete(tenant.url()));
        ok(Api.operator().body("{}").put(tenant.url()));
        refused(Api.operator().get("/reltio/api/" + tenant.id() + "/configuration"), ErrorCode.NO_CONFIGURATION);
    }
}
