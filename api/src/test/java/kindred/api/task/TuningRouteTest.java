package kindred.api.task;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static kindred.api.testing.Clinic.doctor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import kindred.api.testing.Api;
import kindred.api.testing.Clinic;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TuningRouteTest {
    private static final String SIMULATE = "/configuration/_simulate";
    private static final String DRAFT = Clinic.resource("/clinic.json").replaceFirst("\"suspect\"", "\"automatic\"");

    private Clinic clinic;
    private TestTenant tenant;

    @BeforeEach
    void open() {
        clinic = new Clinic();
        tenant = clinic.tenant;
    }

    @Test
    void simulatesADraftByItselfOrWithATruth() {
        clinic.load(doctor("a", "Licence=7"), doctor("b", "Licence=7"), doctor("c", "Licence=8"));

        JsonNode report = report(tenant.admin().body(DRAFT).post(SIMULATE));
        assertThat(report.get("mergesGained").asInt()).isEqualTo(1);
        assertThat(report.get("potentialMatchesMerged").asInt()).isEqualTo(1);
        assertThat(report.has("truth")).isFalse();

        JsonNode truth = report(upload("key\tsame\na\t1\nb\t1\nc\t1\n".getBytes(StandardCharsets.UTF_16))
                        .post(SIMULATE + "?truthCluster=same&entityType=Doctor"))
                .get("truth");
        assertThat(truth.at("/draft/precision").asDouble()).isEqualTo(1);
        assertThat(truth.at("/draft/recall").asDouble()).isEqualTo(1.0 / 3);
        assertThat(ok(tenant.reader().get("/potentialMatches")).get("total").asInt())
                .isEqualTo(1);
    }

    @Test
    void refusesWhatASaveWouldAndABadUpload() {
        String broken = DRAFT.replace("DamerauLevenshteinDistance", "Nope");
        Response save = tenant.admin().body(broken).put("/configuration");
        Response simulation = tenant.admin().body(broken).post(SIMULATE);
        assertThat(simulation.statusCode()).isEqualTo(400);
        assertThat(simulation.asString()).isEqualTo(save.asString());

        refused(tenant.steward().body(DRAFT).post(SIMULATE), ErrorCode.FORBIDDEN);
        refused(tenant.admin().body(DRAFT).post(SIMULATE + "?sample=0"), ErrorCode.BAD_PARAMETER);
        refused(tenant.admin().body(DRAFT).post(SIMULATE + "?entityType=Docter"), ErrorCode.UNKNOWN_TYPE);
        refused(upload("id,name\na,1\n".getBytes(UTF_8)).post(SIMULATE), ErrorCode.BAD_TRUTH);
        refused(upload(new byte[0]).post(SIMULATE), ErrorCode.BAD_FILE);
        refused(form().multiPart("truht", "x").post(SIMULATE), ErrorCode.BAD_PARAMETER);
        assertThat(ok(Api.operator().get("/jobs/" + tenant.id() + "/tasks"))).isEmpty();
    }

    @Test
    void refusesAFormThatIsCutOffOrHasNoBoundary() {
        byte[] cut = "--b\r\nContent-Disposition: form-data; name=\"truth\"\r\n\r\nid,clu".getBytes(UTF_8);
        for (String type :
                List.of("multipart/form-data; boundary=b", "multipart/form-data", "multipart/form-data; boundary=")) {
            assertThatThrownBy(() -> Parts.read(type, cut, List.of("truth"))).isInstanceOf(Refusal.class);
        }
    }

    @Test
    void inspectsAModelWithABadClassButProfilesOnlyASoundOne() {
        clinic.load(doctor("a", "Licence=7"));
        String analyze = "/tools/" + tenant.id() + "/analyzeMatchRules/v2";
        String broken = DRAFT.replace("DamerauLevenshteinDistance", "Nope");

        assertThat(ok(Api.operator().post(analyze)).at("/staticAnalysis/0/comparatorGroups"))
                .hasSize(3);
        JsonNode inspected =
                ok(Api.operator().body("{\"model\":" + broken + "}").post(analyze));
        assertThat(inspected.findValuesAsText("id")).contains("comparatorClassNotFound");
        assertThat(inspected.get("errors")).hasSize(1);
        String profiling = "{\"profiling\":{\"enabled\":true},\"model\":%s}";
        assertThat(Api.operator()
                        .body(profiling.formatted(broken))
                        .post(analyze)
                        .statusCode())
                .isEqualTo(400);

        String id = ok(Api.operator().body(profiling.formatted(DRAFT)).post(analyze))
                .at("/profiling/id")
                .asText();
        JsonNode done = await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> ok(Api.operator().get(analyze + "/profiling/" + id)),
                        found -> found.has("finishTimestamp"));
        assertThat(done.get("totalObjectsProcessed").asInt()).isEqualTo(1);
        assertThat(done.at("/entityTypes/0/inspectionResults").findValuesAsText("id"))
                .contains("uselessMatchGroups");
    }

    private RequestSpecification form() {
        return tenant.admin().contentType("multipart/form-data").multiPart("configuration", DRAFT);
    }

    private RequestSpecification upload(byte[] truth) {
        return form().multiPart("truth", "truth.csv", truth);
    }

    private JsonNode report(Response started) {
        String task =
                "/jobs/" + tenant.id() + "/tasks/" + ok(started).at("/0/id").asText();
        JsonNode done = await().atMost(Duration.ofMinutes(1))
                .until(() -> ok(Api.operator().get(task)), found -> found.has("endTime"));
        assertThat(done.get("status").asText()).as(done.toString()).isEqualTo("COMPLETED");
        return done.at("/currentState/report");
    }
}
