package kindred.api.configuration;

import static kindred.api.configuration.Fixtures.PEOPLE;
import static kindred.api.configuration.Fixtures.PERSON;
import static kindred.api.testing.Api.json;
import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import kindred.api.testing.Api;
import kindred.api.testing.TestTenant;
import kindred.config.ActiveTenant;
import kindred.config.ActiveTenants;
import kindred.config.BypassedRules;
import kindred.engine.GroupStatus;
import kindred.model.config.BusinessConfiguration;
import kindred.model.error.ErrorCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ActiveTenantsTest {
    private static final String BY_NAME = PERSON + "/matchGroups/ByName";
    private static final String BY_EMAIL = PERSON + "/matchGroups/ByEmail";
    private static final String SKIPPED = "/" + PERSON + "/_skipMatchGroups";

    @Inject
    ActiveTenants tenants;

    @Inject
    BypassedRules bypassedRules;

    @Inject
    DataSource dataSource;

    private TestTenant tenant;

    @BeforeEach
    void createTenant() {
        tenant = TestTenant.create();
    }

    @Test
    void theSameInstanceServesUntilAChangeWhichIsInForceAtOnce() {
        ActiveTenant empty = tenants.get(tenant.id());
        assertThat(empty.configurationVersion()).isZero();
        assertThat(empty.configuration()).isSameAs(BusinessConfiguration.EMPTY);
        tenant.token("writer");
        assertThat(tenants.fresh(tenant.id())).isSameAs(empty);

        tenant.configure(PEOPLE);
        assertThat(tenants.get(tenant.id()).configurationVersion()).isEqualTo(1);
        assertThat(activeGroups(tenants.get(tenant.id()))).containsExactly(BY_EMAIL, BY_NAME);

        ok(Api.operator()
                .body("{\"matchingConfiguration\":{\"stripDiacritics\":true}}")
                .put(tenant.url()));
        assertThat(tenants.get(tenant.id()).settings().matching().stripDiacritics())
                .isTrue();

        ok(Api.operator().delete(tenant.url()));
        assertThatThrownBy(() -> tenants.get(tenant.id())).hasMessageContaining("does not exist");
        ok(Api.operator().body("{}").put(tenant.url()));
        assertThat(tenants.get(tenant.id()).configurationVersion()).isZero();
        assertThat(tenants.get(tenant.id()).schema()).isNotEqualTo(empty.schema());
    }

    @Test
    void anotherReplicasChangeIsSeenAtOnceByFreshAndSoonByGet() throws Exception {
        tenant.configure(PEOPLE);
        tenants.get(tenant.id());
        rewriteStored("ByName", "Renamed");
        assertThat(activeGroups(tenants.fresh(tenant.id()))).contains(PERSON + "/matchGroups/Renamed");

        rewriteStored("Renamed", "ByName");
        for (int tries = 0;
                tries < 300 && !activeGroups(tenants.get(tenant.id())).contains(BY_NAME);
                tries++) {
            Thread.sleep(100);
        }
        assertThat(activeGroups(tenants.get(tenant.id()))).contains(BY_NAME);
    }

    @Test
    void pastVersionsAreFoundByTheTrueInstantOfTheirSave() throws InterruptedException {
        for (int version = 1; version <= 6; version++) {
            tenant.configure(PEOPLE.replace("ByName", "Name" + version));
            Thread.sleep(2);
        }
        for (JsonNode entry : ok(tenant.reader().get("/configuration/_history"))) {
            long version = entry.get("version").asLong();
            long saved = entry.get("timestamp").asLong();
            assertThat(saved).isLessThanOrEqualTo(System.currentTimeMillis());
            assertThat(activeGroups(tenants.asOf(tenant.id(), saved).orElseThrow()))
                    .contains(PERSON + "/matchGroups/Name" + version);
            assertThat(tenants.asOf(tenant.id(), saved - 1).map(ActiveTenant::configurationVersion))
                    .isEqualTo(version == 1 ? Optional.empty() : Optional.of(version - 1));
        }
        assertThat(tenants.at(tenant.id(), 6)).isSameAs(tenants.get(tenant.id()));
        assertThatThrownBy(() -> tenants.at(tenant.id(), 7)).hasMessageContaining("no version 7");
    }

    @Test
    void aGroupWhoseClassHasGoneIsInactiveAndReportedWhileTheRestWorks() throws SQLException {
        tenant.configure(PEOPLE);
        assertThat(ok(tenant.reader().get("/configuration/_warnings")))
                .isEqualTo(json("{\"version\":1,\"errors\":[],\"warnings\":[],\"inactiveRules\":[]}"));
        rewriteStored("BasicStringComparator", "RemovedPluginComparator");

        assertThat(activeGroups(tenants.fresh(tenant.id()))).containsExactly(BY_EMAIL);
        JsonNode report = ok(tenant.reader().get("/configuration/_warnings"));
        assertThat(report.at("/errors/0/errorCode").asInt()).isEqualTo(352);
        assertThat(report.get("inactiveRules").findValuesAsText("uri")).containsExactly(BY_NAME);
        assertThat(report.at("/inactiveRules/0/reason").asText()).contains("RemovedPluginComparator");
        assertThat(tenant.admin().delete("/" + BY_NAME).statusCode()).isEqualTo(204);
    }

    @Test
    void aGroupThatCanOnlyBeReadInPartDoesNotRunWithoutTheRest() throws SQLException {
        tenant.configure(PEOPLE);
        rewriteStored("\"automatic\",\"rule\":{", "\"automatic\",\"rule\":{\"fuzzy\":7,");
        assertThat(activeGroups(tenants.fresh(tenant.id()))).containsExactly(BY_NAME);
    }

    @Test
    void anAdminBypassesAGroupAndLiftsIt() {
        tenant.configure(PEOPLE);
        ok(tenant.admin().put(SKIPPED + "/ByName"));
        assertThat(ok(tenant.admin().put(SKIPPED + "/ByName"))).isEqualTo(json("[\"" + BY_NAME + "\"]"));
        assertThat(activeGroups(tenants.get(tenant.id()))).containsExactly(BY_EMAIL);

        assertThat(ok(tenant.admin().delete(SKIPPED + "/ByName"))).isEmpty();
        assertThat(activeGroups(tenants.get(tenant.id()))).containsExactly(BY_EMAIL, BY_NAME);
        refused(tenant.admin().put(SKIPPED + "/ByNmae"), ErrorCode.UNKNOWN_TYPE);
        refused(tenant.reader().get("/configuration/entityTypes/Nobody/_skipMatchGroups"), ErrorCode.UNKNOWN_TYPE);
    }

    @Test
    void editingAGroupLiftsItsBypassAndNoOther() {
        tenant.configure(PEOPLE);
        bypassedRules.bypass(tenant.id(), BY_NAME);
        bypassedRules.bypass(tenant.id(), BY_EMAIL);
        tenant.configure(Fixtures.labelled("No rule changed"));
        assertThat(ok(tenant.reader().get(SKIPPED))).hasSize(2);

        tenant.configure(PEOPLE.replace("automatic", "suspect"));
        assertThat(ok(tenant.reader().get(SKIPPED)))
                .extracting(JsonNode::asText)
                .containsExactly(BY_NAME);
        assertThatThrownBy(() -> bypassedRules.bypass(tenant.id(), BY_NAME + "x"))
                .hasMessageContaining("not defined");
    }

    private static List<String> activeGroups(ActiveTenant tenant) {
        return tenant.rules().groups().stream()
                .filter(GroupStatus::active)
                .map(GroupStatus::uri)
                .toList();
    }

    /** Changes the stored configuration behind this server's back, as another replica would. */
    private void rewriteStored(String from, String to) throws SQLException {
        try (Connection connection = dataSource.getConnection();
                PreparedStatement update = connection.prepareStatement("""
                        with changed as (update control.tenant set revision = revision + 1 where id = ? returning serial)
                        update control.configuration set document = replace(document, ?, ?)
                        where tenant = (select serial from changed)""")) {
            update.setString(1, tenant.id());
            update.setString(2, from);
            update.setString(3, to);
            assertThat(update.executeUpdate()).isEqualTo(1);
        }
    }
}
