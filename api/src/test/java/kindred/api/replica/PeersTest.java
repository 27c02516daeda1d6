package kindred.api.replica;

import static kindred.api.testing.Api.ok;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import kindred.api.testing.Api;
import kindred.api.testing.Clinic;
import kindred.api.testing.Concurrently;
import kindred.api.testing.Direct;
import kindred.api.testing.Sessions;
import kindred.api.testing.TestTenant;
import kindred.model.tenant.Placement;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.match.RuleMonitor;
import kindred.pipeline.match.RuleMonitor.Finding;
import kindred.pipeline.match.RuleMonitor.Symptom;
import kindred.store.Broadcast;
import kindred.tenants.database.ControlSchema;
import org.junit.jupiter.api.Test;
import org.postgresql.ds.PGSimpleDataSource;

/** The test plays a second replica. */
@QuarkusTest
class PeersTest {
    @Inject
    Pools pools;

    @Inject
    Tenants tenants;

    @Inject
    RuleMonitor.Board board;

    private final AtomicInteger outdated = new AtomicInteger();

    @Test
    void noChangeIsAcknowledgedBeforeTheOtherReplicaHasHeardOfIt() {
        try (Broadcast other = join()) {
            TestTenant tenant = heard(TestTenant::create);
            JsonNode client = heard(() -> tenant.newClient("reader"));
            JsonNode key = heard(() -> tenant.newReconcileKey("{\"name\":\"k\"}"));
            tenant.token("admin");
            heard(() -> tenant.configure(Clinic.resource("/clinic.json")));
            heard(() -> ok(tenant.admin()
                    .body("{\"Title\":{\"DR\":{\"displayName\":\"Doctor\"}}}")
                    .post("/lookups")));
            heard(() -> ok(Api.operator().body("{}").post(tenant.url())));
            heard(() -> ok(Api.operator()
                    .delete(tenant.url() + "/clients/" + client.get("clientId").asText())));
            heard(() -> ok(Api.operator()
                    .delete(tenant.url() + "/reconcileKeys/" + key.get("id").asText())));
            assertThat(other.listening()).isTrue();
        }
    }

    @Test
    void whatTheOtherReplicaHasAcknowledgedHoldsHereAtOnce() throws SQLException {
        Clinic clinic = new Clinic();
        String id = clinic.tenant.id();
        String token = clinic.tenant.token("reader");
        String serial = "(select serial from control.tenant where id = '" + id + "')";
        try (Broadcast other = join()) {
            for (int round = 0; round < 3; round++) {
                int limit = tenants.get(id).collisionLimit() + 1;
                Sessions.run(pools.named(Placement.MAIN), """
                        update control.tenant set revision = revision + 1,
                        settings = '{"matchingConfiguration":{"tokenCollisionsLimit":%d}}' where id = '%s'""".formatted(limit, id));
                other.outdateOthers(Duration.ofMinutes(1));
                assertThat(tenants.get(id).collisionLimit()).isEqualTo(limit);
            }

            ok(Direct.call(token, "GET", "/reltio/me"));
            Sessions.run(pools.named(Placement.MAIN), "delete from control.client where tenant = " + serial);
            other.outdateOthers(Duration.ofMinutes(1));
            assertThat(Direct.call(token, "GET", "/reltio/me").statusCode()).isEqualTo(401);
        }
    }

    @Test
    void theFlagsOfTheReplicaThatMatchesShowHereUntilTheRulesChange() {
        Clinic clinic = new Clinic();
        Tenant tenant = tenants.fresh(clinic.tenant.id());
        board.post(tenant, "Doctor", Set.of(new Finding(Clinic.group("Old"), Symptom.TOO_MANY_PHRASES)));
        board.post(tenant, "Doctor", Set.of(new Finding(Clinic.group("Email"), Symptom.TOO_MANY_MATCHES)));
        assertThat(Clinic.texts(clinic.status().path("flaggedRules"), "/uri")).containsExactly(Clinic.group("Email"));

        ok(Api.operator().body("{}").post(clinic.tenant.url()));
        board.post(tenant, "Doctor", Set.of(new Finding(Clinic.group("Email"), Symptom.TOO_MANY_MATCHES)));
        assertThat(clinic.status().has("flaggedRules")).isFalse();
    }

    @Test
    void replicasThatStartTogetherOnAnEmptyDatabaseAllStartAndSoDoesAnOlderOne() throws SQLException {
        Sessions.run(pools.named(Placement.MAIN), "create database empty");
        PGSimpleDataSource empty = new PGSimpleDataSource();
        empty.setUrl(pools.mainLogin().jdbcUrl().replaceFirst("[^/]+$", "empty"));
        empty.setUser(pools.mainLogin().user());
        empty.setPassword(pools.mainLogin().password());

        Concurrently.run(4, replica -> {
            new ControlSchema(empty).migrate();
            return replica;
        });
        assertThat(Sessions.run(empty, "select version from control.flyway_schema_history where version is not null"))
                .startsWith("1", "2", "3", "4")
                .doesNotHaveDuplicates();

        String noted =
                "insert into control.flyway_schema_history values (%1$d, '%1$d', '%2$s', 'SQL', 'V%1$d__x.sql', 0, 'later', now(), 0, true)";
        Sessions.run(empty, noted.formatted(900, "another column"));
        new ControlSchema(empty).migrate();
        Sessions.run(empty, noted.formatted(901, "incompatible clients"));
        assertThatThrownBy(new ControlSchema(empty)::migrate).hasMessageContaining("version 901");
    }

    private <T> T heard(Supplier<T> change) {
        int before = outdated.get();
        T result = change.get();
        assertThat(outdated).hasValueGreaterThan(before);
        return result;
    }

    private Broadcast join() {
        Broadcast other = new Broadcast(pools.mainLogin(), message -> {}, outdated::incrementAndGet).start();
        await().atMost(Duration.ofMinutes(1)).until(other::listening);
        return other;
    }
}
