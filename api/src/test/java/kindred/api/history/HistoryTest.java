package kindred.api.history;

import static kindred.api.testing.Clinic.doctor;
import static kindred.api.testing.Clinic.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import kindred.api.testing.Api;
import kindred.api.testing.Clinic;
import kindred.model.error.ErrorCode;
import kindred.model.json.Json;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HistoryTest {
    @Test
    void anEntitysChangesArePagedOrderedAndFiltered() {
        Clinic clinic = new Clinic();
        String uri = clinic.load(doctor("a", "FirstName=Noor")).get(0);
        clinic.load(doctor("a", "FirstName=Noor", "Email=n@example.com"));
        clinic.load(doctor("b", "Email=n@example.com"));

        JsonNode changes = clinic.get(uri + "/_changes");

        assertThat(texts(changes, "/type")).containsExactly("ENTITIES_MERGED", "ENTITY_CHANGED", "ENTITY_CREATED");
        assertThat(changes.at("/2/user").asText())
                .isEqualTo(clinic.get(uri).path("createdBy").asText());
        assertThat(changes.at("/0/timestamp")).isEqualTo(clinic.get(uri).path("updatedTime"));
        assertThat(texts(changes.at("/0/uris"))).hasSize(2).startsWith(uri);
        assertThat(texts(changes.at("/0/matchRules"))).containsExactly(Clinic.group("Email"));
        JsonNode page = clinic.get(uri + "/_changesWithTotal?order=asc&offset=1&max=1");
        assertThat(texts(page.path("changes"), "/version")).containsExactly("2");
        assertThat(page.path("total").asInt()).isEqualTo(3);
        String filtered = uri + "/_changesWithTotal?filter=changes(" + Clinic.DOCTOR + "/attributes/Email)";
        assertThat(texts(clinic.get(filtered).path("changes"), "/version")).containsExactly("2");
        assertThat(clinic.get(filtered).path("total").asInt()).isEqualTo(1);
        assertThat(clinic.get(filtered + "&showAll=true").path("total").asInt()).isEqualTo(3);
        Api.refused(clinic.tenant.reader().get("/" + uri + "/_changes?filter=nonsense"), ErrorCode.BAD_FILTER);
        Api.refused(clinic.tenant.reader().get("/" + uri + "/_changes?order=sideways"), ErrorCode.BAD_PARAMETER);
        Api.refused(clinic.tenant.reader().get("/entities/00000000/_changes"), ErrorCode.NOT_FOUND);
    }

    @Test
    void mergeActivitiesAreFoundAsReltiosMcpServerAsksForThem() {
        Clinic clinic = new Clinic();
        String winner = clinic.load(doctor("a", "Email=n@example.com"), doctor("b", "Email=n@example.com"))
                .get(0);
        long merged = clinic.get(winner).path("updatedTime").asLong();
        String other = clinic.load(doctor("c", "FirstName=Noor")).get(0);
        clinic.tenant
                .steward()
                .body("[\"%s\",\"%s\"]".formatted(winner, other))
                .post("/entities/_same")
                .then()
                .statusCode(202);

        JsonNode found = Api.ok(clinic.tenant
                .reader()
                .queryParam(
                        "filter",
                        "gt(timestamp," + (merged - 1) + ") AND (equals(items.data.type,'ENTITIES_MERGED_MANUALLY')"
                                + " OR equals(items.data.type,'ENTITIES_MERGED') OR equals(items.data.type,'ENTITIES_MERGED_ON_THE_FLY'))"
                                + " AND equals(items.objectType,'" + Clinic.DOCTOR + "')")
                .get("/activities?offset=0&max=100"));

        assertThat(found).hasSize(2);
        assertThat(found.at("/0/user").asText()).startsWith("steward-");
        assertThat(found.at("/0/items")).contains(Api.json("""
                {"objectUri":"%1$s","objectType":"%3$s","data":{"type":"ENTITIES_MERGED_MANUALLY","uris":["%1$s","%2$s"]}}""".formatted(winner, other, Clinic.DOCTOR)));
        assertThat(texts(found.at("/1/items"), "/data/type")).containsExactly("ENTITIES_MERGED");
        assertThat(clinic.get(found.at("/1/uri").asText())).isEqualTo(found.get(1));
    }

    @Test
    void afterAnErasureTheLogHasOnlyStubsOfTheEntity() {
        Clinic clinic = new Clinic();
        String uri = clinic.load(doctor("a", "FirstName=Zyzzyva")).get(0);
        clinic.ask("activities", Json.object().put("label", "OPENED").put("description", "Zyzzyva, " + uri));

        Api.ok(clinic.tenant.admin().post("/" + uri + "/_erase"));

        JsonNode log = clinic.get("activities");
        assertThat(log.toString()).doesNotContain("Zyzzyva");
        assertThat(texts(log, "/items/0/data/type")).containsExactly("ENTITY_REMOVED", "", "ENTITY_CREATED");
        assertThat(texts(log, "/items/0/erased")).containsExactly("true", "", "true");
        assertThat(log.at("/1/erased").asBoolean()).isTrue();
    }

    @Test
    void aReaderPostsAnActivityAndFindsItAgain() {
        Clinic clinic = new Clinic();
        String uri = Api.ok(clinic.tenant
                        .reader()
                        .header("ActivityID", "run-7")
                        .body("""
                {"label":"USER_SEARCH","description":"Looked for Noor","items":[{"objectUri":"entities/4kQz81aB","data":{"rank":1.50}}]}""")
                        .post("/activities"))
                .path("uri")
                .asText();
        clinic.ask("activities", "{\"label\":\"OTHER\",\"items\":null}");

        JsonNode found = clinic.get("activities?filter=equals(label,USER_SEARCH)");

        assertThat(found).containsExactly(clinic.get(uri));
        assertThat(((ObjectNode) found.get(0)).<JsonNode>without(List.of("user", "timestamp")))
                .isEqualTo(Api.json("""
                {"uri":"%s","label":"USER_SEARCH","description":"Looked for Noor","activityId":"run-7",
                 "items":[{"objectUri":"entities/4kQz81aB","data":{"rank":1.50}}]}""".formatted(uri)));
        assertThat(Api.refused(
                                clinic.tenant
                                        .reader()
                                        .body("{\"label\":7,\"items\":[3]}")
                                        .post("/activities"),
                                ErrorCode.BAD_PARAMETER)
                        .path("errorDetailMessage")
                        .asText())
                .contains("$.label", "$.items[0]");
        Api.refused(
                clinic.tenant
                        .reader()
                        .body("{\"label\":\"%s\"}".formatted("x".repeat(70_000)))
                        .post("/activities"),
                ErrorCode.BODY_TOO_LARGE);
        assertThat(clinic.get("activities")).hasSize(2);
    }
}
