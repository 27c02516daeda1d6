package kindred.api.metrics;

import static kindred.api.testing.Acme.eventually;
import static kindred.api.testing.Api.ok;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import kindred.api.testing.Acme;
import kindred.api.testing.Api;
import kindred.api.testing.Clinic;
import kindred.api.testing.Route;
import kindred.api.testing.Scrape;
import kindred.api.testing.TestTenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.work.Turns;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MetricsTest {
    @Inject
    Tenants tenants;

    @Inject
    Transactions transactions;

    @Test
    void aTenantsSeriesFollowItsWorkAndGoWithIt() {
        TestTenant tenant = TestTenant.create("{\"writeLimits\":{\"maxBacklog\":2}}")
                .configure(
                        Route.named("saveConfiguration").body().get("example").toString());
        String own = "tenant=" + tenant.id();

        transactions.write(tenants.get(tenant.id()), "test", stalled -> {
            stalled.locks().merging(List.of("Person"));
            ok(tenant.writer().body(Clinic.array(ana("a"), ana("b"), ana("c"))).post("/entities"));
            tenant.writer()
                    .body(Clinic.array(ana("d")))
                    .post("/entities")
                    .then()
                    .statusCode(429);
            eventually(() -> scrape().value("kindred_match_backlog", own) == 3);
            Scrape waiting = scrape();
            assertThat(waiting.value("kindred_match_backlog_age_seconds", own)).isPositive();
            assertThat(waiting.value("kindred_merges_total", own)).isZero();
            assertThat(waiting.value("kindred_writes_refused_total", own, "limit=backlog"))
                    .isOne();
            assertThat(waiting.value("kindred_pool_connections_busy", "database=default"))
                    .isPositive();
            return true;
        });
        eventually(() -> {
            Scrape now = scrape();
            return now.value("kindred_match_backlog", own) == 0 && now.value("kindred_outbox_lag_events", own) == 0;
        });

        Scrape settled = scrape();
        assertThat(settled.value("kindred_tenant_up", own)).isOne();
        assertThat(settled.value("kindred_merges_total", own, "cause=rules")).isEqualTo(2);
        assertThat(settled.value("kindred_outbox_lag_seconds", own, "reader=kafka"))
                .isZero();
        assertThat(settled.value("kindred_outbox_lag_seconds", own, "reader=search"))
                .isZero();
        assertThat(settled.value("kindred_parked_entities", own)).isZero();
        assertThat(settled.value("kindred_match_latency_seconds_count", own)).isEqualTo(3);
        assertThat(settled.value("kindred_match_latency_seconds_bucket", own, "le=0.005"))
                .isZero();
        assertThat(settled.value("kindred_match_latency_seconds_bucket", own, "le=+Inf"))
                .isEqualTo(3);
        assertThat(settled.value("kindred_match_batch_seconds_count", own)).isOne();
        assertThat(settled.value("kindred_request_seconds_count", own)).isGreaterThanOrEqualTo(4);
        assertThat(settled.value("http_server_requests_seconds_bucket", "method=POST", "le=60.0"))
                .isPositive();

        ok(Api.operator().delete(tenant.url()));
        Api.anonymous().get("/reltio/api/madeUp/entities").then().statusCode(401);
        assertThat(scrape().text()).doesNotContain("madeUp");
        eventually(() -> !scrape().text().contains('"' + tenant.id() + '"'));
    }

    @Test
    void aFailedTurnOfAWorkerIsCounted() {
        String tenant = TestTenant.create().id();
        try (Turns<String> turns = new Turns<>("clumsy", 1, key -> {
            throw new IllegalStateException();
        })) {
            turns.wake(tenant);
            eventually(() -> scrape().value("kindred_worker_failures_total", "tenant=" + tenant, "worker=clumsy") > 0);
        }
    }

    private static ObjectNode ana(String key) {
        return Clinic.doctor(key, "FirstName=Ana", "LastName=Lima", "Email=ana@example.com")
                .put("type", Acme.PERSON);
    }

    private static Scrape scrape() {
        return Scrape.take(Api.operatorToken());
    }
}
