package kindred.api.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kindred.api.testing.Api.ok;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.Base64;
import java.util.List;
import kindred.api.testing.Api;
import kindred.api.testing.TestTenant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TokenTest {
    private static final String TOKEN = "/oauth/token";

    private TestTenant tenant;
    private String id;
    private String secret;

    @BeforeEach
    void createClient() {
        tenant = TestTenant.create();
        JsonNode client = tenant.newClient("reader");
        id = client.get("clientId").asText();
        secret = client.get("clientSecret").asText();
    }

    @Test
    void everyDocumentedFormOfClientCredentialsGivesAWorkingToken() {
        for (Response response : List.of(
                basic(id, secret).post(TOKEN + "?grant_type=client_credentials"),
                basic(id, secret).formParam("grant_type", "client_credentials").post(TOKEN),
                form("client_credentials", "client_id", id, "client_secret", secret)
                        .post("/services" + TOKEN))) {
            JsonNode answer = ok(response);
            assertThat(answer.get("token_type").asText()).isEqualTo("bearer");
            assertThat(answer.get("expires_in").asInt()).isEqualTo(3600);
            assertThat(answer.get("scope").asText()).contains("entities_api");
            assertThat(answer.has("refresh_token")).isFalse();
            assertThat(response.header("Cache-Control")).isEqualTo("no-store");
            assertWorks(answer);
        }
    }

    @Test
    void thePasswordGrantGivesARefreshTokenThatIsGoodForNothingElse() {
        JsonNode first = ok(form("password", "username", id, "password", secret).post(TOKEN));
        assertWorks(first);
        String refresh = first.get("refresh_token").asText();
        assertWorks(ok(form("refresh_token", "refresh_token", refresh).post(TOKEN)));
        assertError(Api.bearing(refresh).get("/reltio/tenants"), 401, "invalid_token");
        String access = first.get("access_token").asText();
        assertError(form("refresh_token", "refresh_token", access).post(TOKEN), 400, "invalid_grant");
    }

    @Test
    void failuresUseOAuthNames() {
        String grant = TOKEN + "?grant_type=client_credentials";
        assertError(basic(id, "wrong").post(grant), 401, "invalid_client");
        assertError(basic("nobody\0", secret).post(grant), 401, "invalid_client");
        assertError(Api.anonymous().post(grant), 401, "invalid_client");
        assertError(Api.anonymous().header("Authorization", "Basic a").post(grant), 401, "invalid_client");
        assertError(basic(id, secret).post(TOKEN), 400, "invalid_request");
        assertError(basic(id, secret).body("grant_type=%zz").post(TOKEN), 400, "invalid_request");
        assertError(
                basic(id, secret)
                        .formParams("client_id", id, "client_secret", secret)
                        .post(grant),
                400,
                "invalid_request");
        assertError(basic(id, secret).post(TOKEN + "?grant_type=implicit"), 400, "unsupported_grant_type");
        assertError(form("password", "username", id, "password", "wrong").post(TOKEN), 400, "invalid_grant");
    }

    @Test
    void aDeletedClientsTokensStopAtOnce() {
        JsonNode tokens =
                ok(form("password", "username", id, "password", secret).post(TOKEN));
        assertWorks(tokens);
        ok(Api.operator().delete(tenant.url() + "/clients/" + id));
        assertError(Api.bearing(tokens.get("access_token").asText()).get("/reltio/tenants"), 401, "invalid_token");
        String refresh = tokens.get("refresh_token").asText();
        assertError(form("refresh_token", "refresh_token", refresh).post(TOKEN), 400, "invalid_grant");
        assertError(basic(id, secret).post(TOKEN + "?grant_type=client_credentials"), 401, "invalid_client");
    }

    private void assertWorks(JsonNode answer) {
        assertThat(ok(Api.bearing(answer.get("access_token").asText()).get("/reltio/tenants")))
                .extracting(JsonNode::asText)
                .containsExactly(tenant.id());
    }

    private static void assertError(Response response, int status, String error) {
        assertThat(response.statusCode()).as(response::asString).isEqualTo(status);
        assertThat(response.jsonPath().getString("error")).isEqualTo(error);
        assertThat(response.jsonPath().getString("error_description")).isNotBlank();
    }

    private static RequestSpecification basic(String id, String secret) {
        String encoded = Base64.getEncoder().encodeToString((id + ":" + secret).getBytes(UTF_8));
        return RestAssured.given().header("Authorization", "Basic " + encoded);
    }

    private static RequestSpecification form(String grant, Object... namesAndValues) {
        return RestAssured.given().formParams("grant_type", grant, namesAndValues);
    }
}
