package kindred.api.tenant;

import static kindred.api.testing.Api.json;
import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.operator;
import static kindred.api.testing.Api.refused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import javax.sql.DataSource;
import kindred.api.testing.Api;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import kindred.model.tenant.MatchStrategy;
import kindred.tenants.TenantRegistry;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TenantTest {
    @Inject
    TenantRegistry registry;

    @Inject
    DataSource dataSource;

    @Test
    void aTenantKeepsUnknownKeysAndGetsDefaults() {
        TestTenant tenant = TestTenant.create("""
                {"costCentre":{"rate":0.12345678901234567890123450},"matchingConfiguration":{"strategy":"on_request"}}""");
        assertThat(operator().get(tenant.url()).asString()).contains("0.12345678901234567890123450");
        JsonNode read = ok(Api.bearing(tenant.token("admin")).get(tenant.url()));
        assertThat(read.get("tenantId").asText()).isEqualTo(tenant.id());
        assertThat(read.at("/matchingConfiguration/tokenCollisionsLimit").asInt())
                .isEqualTo(300);
        assertThat(registry.get(tenant.id()).settings().matching().strategy()).isEqualTo(MatchStrategy.ON_REQUEST);
        assertThat(ok(operator().get("/reltio/tenants")))
                .extracting(JsonNode::asText)
                .contains(tenant.id());
    }

    @Test
    void anAdminChangesTheSettingsAndARefusedChangeLeavesThem() {
        TestTenant tenant = TestTenant.create();
        String schema = registry.get(tenant.id()).schema();
        String limit = "{\"matchingConfiguration\":{\"tokenCollisionsLimit\":%s}}";
        ok(Api.bearing(tenant.token("admin")).body(limit.formatted(7)).post(tenant.url()));
        JsonNode refusal = refused(operator().body(limit.formatted(-1)).put(tenant.url()), ErrorCode.BAD_PARAMETER);
        assertThat(refusal.at("/problems/0/path").asText()).isEqualTo("$.matchingConfiguration.tokenCollisionsLimit");
        refused(operator().body("{").put(tenant.url()), ErrorCode.INVALID_JSON);
        assertThat(registry.get(tenant.id()).settings().matching().tokenCollisionsLimit())
                .isEqualTo(7);
        assertThat(registry.get(tenant.id()).schema()).isEqualTo(schema);
    }

    @Test
    void idsThatWouldBeAmbiguousAreRefused() {
        TestTenant tenant = TestTenant.create();
        String shouted = tenant.id().toUpperCase(Locale.ROOT);
        for (String id : List.of("ab", "a.b.c", "x".repeat(31), "nul\0", "tenants", "api", shouted)) {
            refused(operator().body("{}").put("/reltio/tenants/{id}", id), ErrorCode.BAD_PARAMETER);
            refused(operator().get("/reltio/tenants/{id}", id), ErrorCode.UNKNOWN_TENANT);
            refused(operator().delete("/reltio/tenants/{id}", id), ErrorCode.UNKNOWN_TENANT);
        }
        ok(operator().get(tenant.url()));
    }

    @Test
    void aTenantMadeAgainInheritsNothing() {
        TestTenant tenant = TestTenant.create();
        String token = tenant.token("admin");
        String schema = registry.get(tenant.id()).schema();
        ok(Api.bearing(token).get(tenant.url()));

        assertThat(ok(operator().delete(tenant.url()))).isEqualTo(json("{\"status\":\"success\"}"));
        refused(operator().get(tenant.url()), ErrorCode.UNKNOWN_TENANT);
        ok(operator().body("{}").post(tenant.url()));

        assertThat(Api.bearing(token).get(tenant.url()).statusCode()).isEqualTo(401);
        assertThat(ok(operator().get(tenant.url() + "/clients"))).isEmpty();
        assertThat(registry.get(tenant.id()).schema()).startsWith("tenant_").isNotEqualTo(schema);
    }

    @Test
    void clientsAreListedWithoutSecretsAndStoredWithoutThem() throws SQLException {
        TestTenant tenant = TestTenant.create();
        JsonNode client = ok(operator()
                .body("{\"name\":\"Nightly CRM load\",\"roles\":[\"Steward\",\"writer\"]}")
                .post(tenant.url() + "/clients"));
        String id = client.get("clientId").asText();
        assertThat(id).startsWith("nightly-crm-load-");
        JsonNode listed = ok(operator().get(tenant.url() + "/clients")).get(0);
        assertThat(listed.get("roles")).isEqualTo(json("[\"writer\",\"steward\"]"));
        assertThat(listed.has("clientSecret")).isFalse();

        try (Connection connection = dataSource.getConnection();
                PreparedStatement select =
                        connection.prepareStatement("select c::text from control.client c where id = ?")) {
            select.setString(1, id);
            try (ResultSet row = select.executeQuery()) {
                assertThat(row.next()).isTrue();
                assertThat(row.getString(1))
                        .doesNotContain(client.get("clientSecret").asText());
            }
        }
    }

    @Test
    void aBadClientIsRefusedWithAllItsFaults() {
        JsonNode refusal = refused(
                operator()
                        .body("{\"name\":\"\",\"roles\":[\"stewart\"]}")
                        .post(TestTenant.create().url() + "/clients"),
                ErrorCode.BAD_PARAMETER);
        assertThat(refusal.findValuesAsText("path")).containsExactly("$.name", "$.roles[0]");
        assertThat(refusal.get("errorDetailMessage").asText()).contains("nearest known name is 'steward'");
    }

    @Test
    void anAdminCannotDeleteAnotherTenantsClient() {
        TestTenant own = TestTenant.create();
        JsonNode other = TestTenant.create().newClient("reader");
        String path = own.url() + "/clients/" + other.get("clientId").asText();
        refused(Api.bearing(own.token("admin")).delete(path), ErrorCode.NOT_FOUND);
        assertThat(TestTenant.login(other)).isNotEmpty();
    }

    @Test
    void thereAreNoPermissionsBelowTheTenant() {
        TestTenant tenant = TestTenant.create();
        assertThat(ok(Api.bearing(tenant.token("reader")).get("/reltio/permissions/" + tenant.id() + "/")))
                .isEqualTo(json("[]"));
    }
}
