package kindred.api.task;

import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static kindred.api.testing.Clinic.doctor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.time.Duration;
import kindred.api.testing.Api;
import kindred.api.testing.Clinic;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import kindred.model.json.Json;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LearnRouteTest {
    @Test
    void proposesAGroupThatTheConfigurationAccepts() {
        Clinic clinic = new Clinic();
        TestTenant tenant = clinic.tenant;
        clinic.load(doctor("a", "MiddleName=Quinn"), doctor("b", "MiddleName=Quin"), doctor("c", "MiddleName=Lee"));
        String learn = "/reltio/api/" + tenant.id() + "/configuration/_learn";

        refused(as(tenant, "admin").post(learn), ErrorCode.BAD_PARAMETER);
        refused(as(tenant, "admin").post(learn + "?entityType=Docter"), ErrorCode.UNKNOWN_TYPE);
        refused(as(tenant, "admin").post(learn + "?entityType=Doctor&attributes=Midle"), ErrorCode.UNKNOWN_ATTRIBUTE);
        refused(as(tenant, "steward").post(learn + "?entityType=Doctor"), ErrorCode.FORBIDDEN);
        String task = "/reltio/" + tenant.id() + "/tasks/"
                + ok(as(tenant, "admin").post(learn + "?entityType=Doctor"))
                        .at("/0/id")
                        .asText();
        JsonNode done = await().atMost(Duration.ofMinutes(2))
                .until(() -> ok(as(tenant, "admin").get(task)), found -> found.has("endTime"));

        assertThat(done.get("status").asText()).isEqualTo("COMPLETED");
        JsonNode group = done.at("/currentState/matchGroup");
        assertThat(group.get("type").asText()).isEqualTo("probabilistic");
        JsonNode configuration = Json.read(Clinic.resource("/clinic.json"));
        for (JsonNode type : configuration.get("entityTypes")) {
            if (type.get("uri").asText().equals(Clinic.DOCTOR)) {
                type.withArrayProperty("matchGroups").add(group);
            }
        }
        tenant.configure(configuration.toString());
        assertThat(ok(as(tenant, "admin").get("/reltio/api/" + tenant.id() + "/configuration"))
                        .findValue("comparisons"))
                .isNotEmpty();
    }

    private static RequestSpecification as(TestTenant tenant, String role) {
        return Api.bearing(tenant.token(role));
    }
}
