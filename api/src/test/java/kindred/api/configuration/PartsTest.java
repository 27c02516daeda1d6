package kindred.api.configuration;

import static kindred.api.configuration.Fixtures.PERSON;
import static kindred.api.configuration.Fixtures.expand;
import static kindred.api.testing.Api.json;
import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PartsTest {
    private static final String TYPE = "/" + PERSON;

    private TestTenant tenant;

    @BeforeEach
    void createTenant() {
        tenant = TestTenant.create().configure(Fixtures.PEOPLE);
    }

    @Test
    void everyKindOfPartIsAddedReadReplacedAndRemoved() {
        Map<String, String> parts = new LinkedHashMap<>();
        for (String kind : List.of(
                "sources",
                "entityTypes",
                "relationTypes",
                "groupTypes",
                "graphTypes",
                "interactionTypes",
                "categoryTypes",
                "changeRequestTypes")) {
            parts.put("/configuration/" + kind + "/New", "");
        }
        parts.put(TYPE + "/attributes/Phone", ",\"type\":\"String\"");
        parts.put(TYPE + "/matchGroups/New", ",\"type\":\"suspect\",\"rule\":{\"exact\":[\"~/attributes/Name\"]}");
        parts.put(TYPE + "/survivorshipGroups/New", ",\"mapping\":[]");
        parts.put(TYPE + "/surrogateCrosswalks/CRM", ",\"attributes\":[\"~/attributes/Name\"]");
        parts.put("/configuration/relationTypes/Knows/attributes/Since", ",\"type\":\"Date\"");
        parts.put("/configuration/relationTypes/Knows/survivorshipGroups/New", ",\"mapping\":[]");

        parts.forEach((path, rest) -> {
            JsonNode added = ok(tenant.admin()
                    .body(expand("{\"label\":\"old\"" + rest + "}"))
                    .post(path));
            assertThat(ok(tenant.reader().get(path))).as(path).isEqualTo(added);
            assertThat(ok(tenant.reader().get(path.substring(0, path.lastIndexOf('/')))))
                    .contains(added);

            JsonNode replaced = ok(tenant.admin()
                    .body(expand("{\"label\":\"new\"" + rest + "}"))
                    .put(path));
            assertThat(replaced).isEqualTo(((ObjectNode) added).put("label", "new"));
            assertThat(ok(tenant.reader().get(path))).isEqualTo(replaced);

            assertThat(tenant.admin().delete(path).statusCode()).isEqualTo(204);
            refused(tenant.reader().get(path), ErrorCode.UNKNOWN_TYPE);
        });
        assertThat(ok(tenant.reader().get("/configuration/_history?max=1"))
                        .at("/0/version")
                        .asInt())
                .isEqualTo(1 + 3 * parts.size());
    }

    @Test
    void aPostTakesOneObjectOrAnArrayAndAnswersLikewise() {
        JsonNode one = ok(
                tenant.admin().body("{\"uri\":\"configuration/sources/Web\"}").post("/configuration/sources"));
        assertThat(one.get("uri").asText()).isEqualTo("configuration/sources/Web");
        JsonNode two = ok(tenant.admin()
                .body("[{\"uri\":\"configuration/sources/A\"},{\"URI\":\"configuration/sources/B\"}]")
                .post("/configuration/sources"));
        assertThat(two.findValuesAsText("uri")).containsExactly("configuration/sources/A", "configuration/sources/B");
        assertThat(ok(tenant.reader().get("/configuration/sources"))).hasSize(4).contains(one, two.get(1));
    }

    @Test
    void aPartialWriteIsCheckedAgainstTheWholeModel() {
        JsonNode refusal = refused(tenant.admin().delete(TYPE + "/attributes/Email"), ErrorCode.UNKNOWN_ATTRIBUTE);
        assertThat(refusal.at("/problems/0/path").asText()).startsWith("$.entityTypes[0].matchGroups[0]");
        ok(tenant.reader().get(TYPE + "/attributes/Email"));
    }

    @Test
    void mistakesAreNamed() {
        String sources = "/configuration/sources";
        for (String body : List.of("{\"uri\":\"configuration/sources/CRM\"}", "{}", "[]", "[1]", "\"CRM\"")) {
            refused(tenant.admin().body(body).post(sources), ErrorCode.BAD_PARAMETER);
        }
        refused(
                tenant.admin().body("{\"uri\":\"configuration/sources/Web\"}").put(sources + "/CRM"),
                ErrorCode.BAD_PARAMETER);
        assertThat(refused(tenant.admin().body("{}").put(sources + "/CMR"), ErrorCode.UNKNOWN_TYPE)
                        .toString())
                .contains("nearest known name is 'CRM'");
        assertThat(refused(tenant.reader().get("/configuration/entityType"), ErrorCode.NOT_FOUND)
                        .toString())
                .contains("nearest known name is 'entityTypes'");
        refused(tenant.reader().get("/configuration/relationTypes/Knows/matchGroups"), ErrorCode.NOT_FOUND);
        refused(tenant.reader().get("/configuration/entityTypes/Nobody/matchGroups"), ErrorCode.UNKNOWN_TYPE);
        assertThat(ok(tenant.reader().get("/configuration/_history"))).hasSize(1);
    }

    @Test
    void aPartThatWouldNestTheWholeTooDeeplyIsRefused() {
        String deep = "{\"a\":".repeat(127) + "1" + "}".repeat(127);
        json(deep);
        refused(tenant.admin().body(deep).put(TYPE + "/cleanseConfig"), ErrorCode.INVALID_JSON);
        ok(tenant.reader().get("/configuration"));
    }

    @Test
    void aCleanseConfigIsOneObject() {
        String path = TYPE + "/cleanseConfig";
        String config = "{\"infos\":[],\"mappings\":[]}";
        assertThat(ok(tenant.admin().body(config).put(path))).isEqualTo(json(config));
        assertThat(ok(tenant.reader().get(path))).isEqualTo(json(config));
        refused(tenant.admin().body("[]").put(path), ErrorCode.BAD_PARAMETER);
        assertThat(tenant.admin().delete(path).statusCode()).isEqualTo(204);
        assertThat(ok(tenant.reader().get(path))).isEqualTo(json("{}"));
    }
}
