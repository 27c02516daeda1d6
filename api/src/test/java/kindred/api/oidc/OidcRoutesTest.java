package kindred.api.oidc;

import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import kindred.api.testing.Api;
import kindred.api.testing.Issuer;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OidcRoutesTest {
    private static final String CONFIGURATION = "{\"entityTypes\":[{\"uri\":\"configuration/entityTypes/Person\"}]}";
    private static final String RECORD = "[{\"type\":\"Person\"}]";

    @Test
    void aPersonHasInEachTenantTheRolesThatTheTokenGivesThere() {
        String own = TestTenant.create().configure(CONFIGURATION).id();
        String read = TestTenant.create().id();
        String token = token("{'email':'ines@example.com','tenant':'%s','roles':['writer','%s:reader','gone:admin']}"
                .formatted(own, read));

        assertThat(ok(Api.bearing(token).body(RECORD).post("/reltio/api/" + own + "/entities"))
                        .at("/0/object/createdBy")
                        .asText())
                .isEqualTo("ines@example.com");
        refused(Api.bearing(token).body(RECORD).post("/reltio/api/" + read + "/entities"), ErrorCode.FORBIDDEN);
        refused(Api.bearing(token).get("/reltio/permissions/elsewhere"), ErrorCode.FORBIDDEN);
        refused(Api.bearing(token).delete("/reltio/tenants/" + own), ErrorCode.FORBIDDEN);
        JsonNode me = ok(Api.bearing(token).get("/reltio/me"));
        assertThat(me.get("operator").asBoolean()).isFalse();
        assertThat(me.get("tenants"))
                .map(tenant -> tenant.get("id").asText() + tenant.get("roles"))
                .containsExactlyInAnyOrder(own + "[\"reader\",\"writer\"]", read + "[\"reader\"]");
    }

    @Test
    void theOperatorsRoleIsTheOneThatIsConfigured() {
        String tenant = TestTenant.create().url();
        refused(Api.bearing(token("{'roles':['operator','admin']}")).delete(tenant), ErrorCode.FORBIDDEN);
        ok(Api.bearing(token("{'roles':['platform']}")).delete(tenant));
    }

    @Test
    void aBadTokenOrCodeIsRefusedWithTheReason() {
        Response expired = Api.bearing(token("{'exp':1}")).get("/reltio/me");
        assertThat(expired.statusCode()).isEqualTo(401);
        assertThat(expired.asString()).contains("invalid_token", "has expired");

        Response code = Api.anonymous()
                .post("/oauth/token?grant_type=authorization_code&code=c&code_verifier=v&redirect_uri=r");
        assertThat(code.statusCode()).isEqualTo(400);
        assertThat(code.asString()).contains("The issuer refused with invalid_grant");
    }

    private static String token(String claims) {
        return Api.anonymous().body(claims).post(Issuer.sharedUrl() + "/mint").asString();
    }
}
