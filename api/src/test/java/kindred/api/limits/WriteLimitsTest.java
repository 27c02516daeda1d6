package kindred.api.limits;

import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import kindred.api.openapi.Call;
import kindred.api.testing.Acme;
import kindred.api.testing.Api;
import kindred.api.testing.Clinic;
import kindred.api.testing.Route;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import kindred.model.json.Json;
import kindred.model.tenant.WriteLimits;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WriteLimitsTest {
    /** Decisions about values, which store no record. */
    private static final Set<String> UNLIMITED = Set.of("pinValue", "ignoreValue");

    @Inject
    Tenants tenants;

    @Inject
    Transactions transactions;

    @Test
    void overTheRateEveryRouteThatWritesRecordsIsRefusedAndAllElseGoesOn() {
        Acme acme = new Acme();
        ok(Api.operator().body("{\"writeLimits\":{\"maxRecordsPerSecond\":1}}").put(acme.tenant.url()));
        ok(acme.tenant.writer().body("[" + "{},".repeat(999) + "{}]").post("/entities"));
        JsonNode events = acme.get("_events?max=10000").path("next");

        List<Route> limited = Route.all().stream()
                .filter(route -> route.operation().path("responses").has("429"))
                .toList();
        assertThat(limited).hasSize(16);
        for (Route route : limited) {
            HttpResponse<byte[]> answer =
                    Call.example(route).with("tenant", acme.tenant.id()).send(acme, acme.tenant.token("writer"));
            assertThat(answer.statusCode()).as(route.id()).isEqualTo(429);
            assertThat(Json.read(answer.body()).path("errorCode").asInt()).isEqualTo(9076);
            assertThat(answer.headers().firstValueAsLong("Retry-After").orElse(0))
                    .isBetween(800L, 1000L);
        }
        assertThat(Route.all())
                .filteredOn(route -> Set.of("writer", "editor").contains(route.role())
                        && route.path().matches(".*/(entities|relations)\\b.*")
                        && !UNLIMITED.contains(route.id()))
                .containsExactlyInAnyOrderElementsOf(limited);
        assertThat(acme.get("_events?max=10000").path("next")).isEqualTo(events);

        acme.tenant
                .steward()
                .post("/" + acme.ines() + "/_sameAs?uri=" + acme.inez())
                .then()
                .statusCode(Route.named("mergeWith").status());
        ok(acme.tenant.admin().post("/" + acme.rui() + "/_erase"));
        assertThat(acme.get(acme.inez()).path("uri").asText()).isEqualTo(acme.ines());
    }

    @Test
    void aFullBacklogRefusesWritersUntilTheMatcherHasCaughtUp() {
        TestTenant tenant = TestTenant.create("{\"writeLimits\":{\"maxBacklog\":2}}")
                .configure(
                        Route.named("saveConfiguration").body().get("example").toString());
        Function<String, Response> post = key -> tenant.writer()
                .body(Clinic.array(Acme.person(key, key, "Lima")))
                .post("/entities");

        transactions.write(tenants.get(tenant.id()), "test", stalled -> {
            stalled.locks().merging(List.of("Person"));
            ok(post.apply("Ana"));
            ok(post.apply("Bia"));
            Response third = post.apply("Eva");
            refused(third, ErrorCode.BACKLOG_FULL);
            assertThat(Integer.parseInt(third.header("Retry-After"))).isBetween(1, 31);
            return true;
        });

        assertThat(ok(Api.operator().get("/reltio/status/tenant/" + tenant.id() + "?counts=true"))
                        .at("/entityTypes/Person/records")
                        .asInt())
                .isEqualTo(2);
        Acme.eventually(() -> post.apply("Eva").statusCode() == 200);
    }

    @Test
    void onlyTheOperatorChangesTheLimits() {
        String limits = "{\"writeLimits\":{\"maxBacklog\":5}}";
        TestTenant tenant = TestTenant.create(limits);
        Function<String, Response> save =
                body -> Api.bearing(tenant.token("admin")).body(body).post(tenant.url());

        refused(save.apply(limits.replace("5", "6")), ErrorCode.FORBIDDEN);
        refused(save.apply("{\"writeLimits\":{}}"), ErrorCode.FORBIDDEN);
        for (String body : List.of(limits, "{\"writeLimits\":null}", "{\"tenantName\":\"Renamed\"}")) {
            assertThat(ok(save.apply(body)).at("/writeLimits/maxBacklog").asInt())
                    .isEqualTo(5);
        }
        assertThat(tenants.get(tenant.id()).settings().writeLimits()).isEqualTo(new WriteLimits(5, 0));
        assertThat(ok(Api.operator().get(tenant.url())).path("tenantName").asText())
                .isEqualTo("Renamed");

        assertThat(ok(Api.operator().body("{}").post(tenant.url())).has("writeLimits"))
                .isFalse();
        refused(save.apply(limits), ErrorCode.FORBIDDEN);
    }
}
