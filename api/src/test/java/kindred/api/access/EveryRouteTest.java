package kindred.api.access;

import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kindred.api.testing.Api;
import kindred.api.testing.Direct;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import org.junit.jupiter.api.Test;

/** Walks the OpenAPI document, so a route added later is checked without anyone remembering to. */
@QuarkusTest
class EveryRouteTest {
    private static final Set<String> VERBS = Set.of("get", "put", "post", "delete", "patch");
    private static final List<String> ROLES = List.of("reader", "writer", "steward", "admin");
    private static final Map<String, Set<String>> ADMITTED = Map.of(
            "authenticated",
            Set.copyOf(ROLES),
            "reader",
            Set.copyOf(ROLES),
            "writer",
            Set.of("writer", "admin"),
            "steward",
            Set.of("steward", "admin"),
            "editor",
            Set.of("writer", "steward", "admin"),
            "admin",
            Set.of("admin"),
            "operator",
            Set.of());

    private record Route(String verb, String path, String role) {
        Response call(RequestSpecification request, TestTenant tenant) {
            return request.request(verb, target(tenant));
        }

        Response call(String token, TestTenant tenant) {
            return Direct.call(token, verb, target(tenant));
        }

        private String target(TestTenant tenant) {
            return path.replace("{tenant}", tenant.id()).replaceAll("\\{\\w+}", "00000000");
        }
    }

    @Test
    void everyRouteDeclaresARoleAndOnlyTheTokenRouteIsPublic() {
        assertThat(routes()).contains(new Route("delete", "/reltio/tenants/{tenant}", "operator"));
        assertThat(routes())
                .filteredOn(route -> !ADMITTED.containsKey(route.role()))
                .containsExactly(new Route("post", "/oauth/token", "public"));
    }

    @Test
    void aRoleInATenantIsNeededOnlyWhereThePathNamesOne() {
        assertThat(routes())
                .filteredOn(route -> ROLES.contains(route.role()))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(route.path()).contains("{tenant}"));
    }

    @Test
    void everyRouteRefusesAMissingOrFalseToken() {
        TestTenant tenant = TestTenant.create();
        assertThat(guardedRoutes()).isNotEmpty().allSatisfy(route -> {
            for (RequestSpecification request : List.of(Api.anonymous(), Api.bearing("guess"))) {
                Response answer = route.call(request, tenant);
                assertThat(answer.statusCode()).isEqualTo(401);
                assertThat(Api.json(answer.asString()).path("error").asText()).isEqualTo("invalid_token");
            }
        });
    }

    @Test
    void everyRouteOfATenantRefusesAnotherTenantsAdmin() {
        TestTenant tenant = TestTenant.create();
        String stranger = TestTenant.create().token("admin");
        assertThat(guardedRoutes())
                .filteredOn(route -> route.path().contains("{tenant}"))
                .isNotEmpty()
                .allSatisfy(route -> refused(route.call(stranger, tenant), ErrorCode.FORBIDDEN));
    }

    /** The admitted calls have no body and invented ids, so they also show that such input is no internal error. */
    @Test
    void everyRouteAdmitsExactlyTheRolesThatItDeclares() {
        TestTenant tenant = TestTenant.create();
        assertThat(guardedRoutes()).isNotEmpty().allSatisfy(route -> {
            for (String role : ROLES) {
                Response answer = route.call(tenant.token(role), tenant);
                if (ADMITTED.get(route.role()).contains(role)) {
                    assertThat(answer.statusCode())
                            .as(role)
                            .isNotIn(401, 403, 405)
                            .isLessThan(500);
                } else {
                    refused(answer, ErrorCode.FORBIDDEN);
                }
            }
        });
    }

    @Test
    void aReconciliationKeyOpensTheServiceOfItsTenantAndNothingElse() {
        TestTenant tenant = TestTenant.create();
        TestTenant other = TestTenant.create();
        String url = tenant.newReconcileKey("{\"name\":\"key\"}").get("url").asText();
        String key = url.replaceAll(".*/(\\w+)/0\\.2", "$1");
        assertThat(guardedRoutes())
                .anyMatch(route -> route.path().contains("{key}"))
                .allSatisfy(route -> {
                    Route keyed = new Route(route.verb(), route.path().replace("{key}", key), route.role());
                    if (route.path().startsWith("/reconcile/")) {
                        assertThat(route.role()).isEqualTo("reader");
                        assertThat(keyed.call(Api.anonymous(), tenant).statusCode())
                                .isIn(200, 400);
                        assertThat(keyed.call(Api.anonymous(), other).statusCode())
                                .isEqualTo(401);
                    } else {
                        assertThat(keyed.call(key, tenant).statusCode()).isEqualTo(401);
                    }
                });
    }

    @Test
    void healthIsOpenAndMetricsAreTheOperatorsAlone() {
        assertThat(ok(Api.anonymous().get("/q/health/ready")).get("status").asText())
                .isEqualTo("UP");
        String admin = TestTenant.create().token("admin");
        for (String path : List.of("/q/metrics", "/q/metrics/", "/q/metrics/prometheus", "/services/q/metrics")) {
            assertThat(Api.anonymous().get(path).statusCode()).as(path).isEqualTo(401);
            refused(Api.bearing(admin).get(path), ErrorCode.FORBIDDEN);
        }
        assertThat(Api.operator().get("/q/metrics").asString()).contains("jvm_memory_used_bytes");
    }

    private static List<Route> guardedRoutes() {
        return routes().stream().filter(route -> !route.role().equals("public")).toList();
    }

    private static List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        JsonNode paths = kindred.api.testing.Route.document().get("paths");
        for (Map.Entry<String, JsonNode> path : paths.properties()) {
            for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
                if (VERBS.contains(operation.getKey())) {
                    String role = operation.getValue().path("x-required-role").asText();
                    routes.add(new Route(operation.getKey(), path.getKey(), role));
                }
            }
        }
        return routes;
    }
}
