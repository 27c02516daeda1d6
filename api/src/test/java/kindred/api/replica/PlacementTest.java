package kindred.api.replica;

import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static kindred.api.testing.Clinic.doctor;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import kindred.api.testing.Api;
import kindred.api.testing.Clinic;
import kindred.api.testing.Sessions;
import kindred.api.testing.TestTenant;
import kindred.api.testing.Topic;
import kindred.model.error.ErrorCode;
import kindred.model.tenant.Placement;
import kindred.tenants.TenantRegistry;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PlacementTest {
    private static final String IN_EU = "{\"database\":\"eu_west\"}";

    @Inject
    Pools pools;

    @Inject
    TenantRegistry registry;

    @Test
    void aTenantLivesAndIsRemovedInTheDatabaseThatWasNamed() throws SQLException {
        Clinic clinic = new Clinic(IN_EU);
        String schema = registry.get(clinic.tenant.id()).schema();

        assertThat(Set.copyOf(clinic.load(doctor("a", "Email=n@example.com"), doctor("b", "Email=n@example.com"))))
                .hasSize(1);
        assertThat(clinic.get("entities?filter=equals(attributes.Email,'n@example.com')"))
                .hasSize(1);
        assertThat(Topic.readUntil(
                        "kindred." + clinic.tenant.id() + ".events",
                        message -> Topic.header(message, "eventType").equals("ENTITIES_MERGED")))
                .isNotEmpty();
        assertThat(schemas("eu_west")).contains(schema).doesNotContain("control");
        assertThat(schemas(Placement.MAIN)).doesNotContain(schema);

        ok(Api.operator().delete(clinic.tenant.url()));
        assertThat(schemas("eu_west")).doesNotContain(schema);
    }

    @Test
    void anUnknownDatabaseIsRefusedWithTheKnownOnes() {
        for (String value : List.of("\"us\"", "7", "{}", "\"\"")) {
            assertThat(refused(
                                    Api.operator()
                                            .body("{\"database\":" + value + "}")
                                            .put("/reltio/tenants/nowhere"),
                                    ErrorCode.BAD_PLACEMENT)
                            .toString())
                    .contains("default, eu_west");
        }
        assertThat(registry.ids()).doesNotContain("nowhere");
    }

    @Test
    void noSaveMovesATenantOrLosesTheName() {
        TestTenant placed = TestTenant.create(IN_EU);
        TestTenant home = TestTenant.create();

        refused(Api.operator().body("{\"database\":\"default\"}").put(placed.url()), ErrorCode.BAD_PLACEMENT);
        refused(Api.bearing(home.token("admin")).body(IN_EU).post(home.url()), ErrorCode.BAD_PLACEMENT);
        JsonNode saved = ok(Api.bearing(placed.token("admin")).body("{}").post(placed.url()));

        assertThat(saved.path("database").asText()).isEqualTo("eu_west");
        assertThat(ok(Api.operator().get(placed.url()))).isEqualTo(saved);
        assertThat(ok(Api.operator().get(home.url())).has("database")).isFalse();
    }

    @Test
    void aKeyThatWasStoredBeforeItHadAMeaningMovesNothing() throws SQLException {
        Clinic clinic = new Clinic();
        String uri = clinic.load(doctor("a", "Email=n@example.com")).get(0);
        changeRow(clinic.tenant, "settings = '" + IN_EU + "'");

        JsonNode document = ok(Api.operator().get(clinic.tenant.url()));
        assertThat(ok(Api.operator().body(document.toString()).put(clinic.tenant.url())))
                .isEqualTo(document);
        assertThat(document.path("database").asText()).isEqualTo("eu_west");
        assertThat(clinic.get(uri).path("uri").asText()).isEqualTo(uri);
    }

    @Test
    void aDatabaseThatIsWrongOrMissingIsNamedAndHoldsUpNobodyElse() throws SQLException {
        Clinic lost = new Clinic();
        Clinic other = new Clinic();
        try {
            for (String database : List.of("eu_west", "unset")) {
                changeRow(lost.tenant, "schema_suffix = '" + Placement.newSuffix(database) + "'");
                assertThat(refused(lost.tenant.reader().get("/entities"), ErrorCode.DATA_OUT_OF_REACH)
                                .toString())
                        .contains(Pools.variable(database));
                assertThat(schemas("eu_west"))
                        .doesNotContain(registry.get(lost.tenant.id()).schema());
            }
            assertThat(other.load(doctor("a", "Email=n@example.com"))).hasSize(1);
        } finally {
            changeRow(lost.tenant, "schema_suffix = ''");
        }
    }

    @Test
    void everyPoolsSessionsNoticeAVanishedReplica() throws SQLException {
        for (String database : pools.names()) {
            assertThat(Sessions.run(pools.named(database), "show tcp_keepalives_idle"))
                    .as(database)
                    .containsExactly("10");
        }
    }

    private void changeRow(TestTenant tenant, String assignment) throws SQLException {
        Sessions.run(
                pools.named(Placement.MAIN),
                "update control.tenant set revision = revision + 1, " + assignment + " where id = '" + tenant.id()
                        + "'");
        registry.fresh(tenant.id());
    }

    private List<String> schemas(String database) throws SQLException {
        return Sessions.run(pools.named(database), "select nspname from pg_namespace");
    }
}
