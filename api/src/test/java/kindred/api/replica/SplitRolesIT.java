package kindred.api.replica;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static kindred.api.testing.Clinic.array;
import static kindred.api.testing.Clinic.doctor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.api.testing.Api;
import kindred.api.testing.Clinic;
import kindred.api.testing.Launched;
import kindred.embedded.EmbeddedDatabase;
import kindred.model.error.ErrorCode;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Two packaged servers that only serve and one that only works, on two database servers and a Kafka that never answers. */
@EnabledIfSystemProperty(named = "kindred.slow", matches = "true")
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SplitRolesIT {
    private static final String TOKEN = "the-operator's-token";
    private static final String HOME = "/reltio/api/home";
    private static final String ABROAD = "/reltio/api/abroad";
    private static final String WAITING = "/entities?waitForMatch=true";

    @TempDir
    Path directory;

    private String a;
    private String b;
    private String worker;

    @Test
    void replicasShareTheWorkAgreeAndOutliveAFrozenDatabase() throws Exception {
        try (EmbeddedDatabase main = EmbeddedDatabase.startDisposable(directory.resolve("main"));
                EmbeddedDatabase eu = EmbeddedDatabase.startDisposable(directory.resolve("eu"));
                ServerSocket kafka = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
                Launched first = launch("api", main, eu, kafka);
                Launched second = launch("api", main, eu, kafka);
                Launched third = launch("matcher,relay", main, eu, kafka)) {
            a = address(first);
            b = address(second);
            worker = address(third);
            for (String path : List.of("/reltio/tenants", "/console/", "/console/_/issuer")) {
                refused(on(worker).get(path), ErrorCode.ROLE_NOT_HELD);
            }
            ok(on(worker).get("/q/health/ready"));

            create("home", "{}");
            create("abroad", "{\"database\":\"eu\",\"matchingConfiguration\":{\"strategy\":\"INCREMENTAL\"}}");
            theWorkerDoesWhatTheOthersAreAskedFor();
            whatOneHasAcknowledgedHoldsOnTheOther();
            aFrozenFurtherDatabaseStopsOnlyItsTenants();
            aFrozenMainDatabaseEndsReadinessOnly();
            assertThat(ok(on(worker).get("/q/health/ready")).findValuesAsText("broker"))
                    .containsExactly("down");

            List<Launched> replicas = List.of(first, second, third);
            replicas.forEach(Launched::terminate);
            replicas.forEach(replica -> assertThat(replica.output())
                    .doesNotContain("Incident", eu.password())
                    .contains("Kindred has stopped"));
        }
    }

    private void theWorkerDoesWhatTheOthersAreAskedFor() {
        String one = load(a, HOME, "a", "Email=n@example.com");
        assertThat(load(b, HOME, "b", "Email=n@example.com")).isEqualTo(one);
        String other = load(a, HOME, "c", "Email=other@example.com");
        on(b).post(HOME + "/" + one + "/_sameAs?uri=" + other).then().statusCode(202);
        assertThat(ok(on(a).get(HOME + "/entities?filter=equals(attributes.Email,'other@example.com')"))
                        .findValuesAsText("uri"))
                .contains(one);

        String abroad = load(a, ABROAD, "a", "Email=n@example.com");
        JsonNode onTheFly =
                ok(on(b).body(array(doctor("b", "Email=n@example.com"))).post(ABROAD + "/entities"));
        assertThat(onTheFly.at("/0/uri").asText()).isEqualTo(abroad);

        String task =
                ok(on(a).post(HOME + "/rebuildmatchtable")).findValue("id").asText();
        soon().until(() -> ok(on(b).get("/reltio/home/tasks/" + task))
                .path("status")
                .asText()
                .equals("COMPLETED"));
    }

    private void whatOneHasAcknowledgedHoldsOnTheOther() {
        for (int round = 0; round < 5; round++) {
            ok(on(b).get(HOME + "/entities"));
            ok(on(a).body(Clinic.resource("/clinic.json").replace("attributes/LastSeen", "attributes/Seen" + round))
                    .put(HOME + "/configuration"));
            load(b, HOME, "seen" + round, "Seen" + round + "=2020-01-01T00:00:00Z");

            JsonNode client =
                    ok(on(a).body("{\"name\":\"c\",\"roles\":[\"reader\"]}").post("/reltio/tenants/home/clients"));
            String id = client.path("clientId").asText();
            String token = ok(given().auth()
                            .preemptive()
                            .basic(id, client.path("clientSecret").asText())
                            .post(b + "/oauth/token?grant_type=client_credentials"))
                    .path("access_token")
                    .asText();
            assertThat(Api.bearing(token).get(b + "/reltio/me").statusCode()).isEqualTo(200);
            ok(on(a).delete("/reltio/tenants/home/clients/" + id));
            assertThat(Api.bearing(token).get(b + "/reltio/me").statusCode()).isEqualTo(401);
        }
    }

    private void aFrozenFurtherDatabaseStopsOnlyItsTenants() throws Exception {
        signal("eu", "STOP");
        try {
            refused(
                    on(a).body(array(doctor("x", "Email=x@example.com"))).post(ABROAD + WAITING),
                    ErrorCode.UNAVAILABLE);
            load(a, HOME, "d", "Email=d@example.com");
            soon().until(() -> ok(on(worker).get("/q/health/ready"))
                            .findValue("furtherNotUp")
                            .asInt()
                    == 1);
        } finally {
            signal("eu", "CONT");
        }
        soon().untilAsserted(() -> load(a, ABROAD, "x", "Email=x@example.com"));
    }

    private void aFrozenMainDatabaseEndsReadinessOnly() throws Exception {
        signal("main", "STOP");
        try {
            soon().until(() -> on(a).get("/q/health/ready").statusCode() == 503);
            ok(on(a).get("/q/health/live"));
            ok(on(worker).get("/q/health/live"));
        } finally {
            signal("main", "CONT");
        }
        soon().until(() -> Stream.of(a, b, worker)
                .allMatch(url -> on(url).get("/q/health/ready").statusCode() == 200));
        load(a, HOME, "e", "Email=e@example.com");
    }

    private void create(String tenant, String physical) {
        refused(on(b).get("/reltio/api/" + tenant + "/entities"), ErrorCode.UNKNOWN_TENANT);
        ok(on(a).body(physical).put("/reltio/tenants/" + tenant));
        ok(on(b).body(Clinic.resource("/clinic.json")).put("/reltio/api/" + tenant + "/configuration"));
    }

    private static String load(String replica, String tenant, String key, String value) {
        JsonNode item = ok(on(replica).body(array(doctor(key, value))).post(tenant + WAITING))
                .get(0);
        assertThat(item.path("matched").asBoolean()).as("%s", item).isTrue();
        return item.path("uri").asText();
    }

    /** To the main process of one of this test's database servers, and to its sessions. */
    private void signal(String database, String name) throws Exception {
        String postmaster = Files.readAllLines(directory.resolve(database).resolve("data/postmaster.pid"))
                .get(0);
        new ProcessBuilder("sh", "-c", "kill -" + name + " " + Long.parseLong(postmaster))
                .start()
                .waitFor();
        String sessions = ProcessHandle.of(Long.parseLong(postmaster))
                .orElseThrow()
                .children()
                .map(session -> Long.toString(session.pid()))
                .collect(Collectors.joining(" "));
        new ProcessBuilder("sh", "-c", "kill -" + name + " " + sessions).start().waitFor();
    }

    private Launched launch(String roles, EmbeddedDatabase main, EmbeddedDatabase eu, ServerSocket kafka)
            throws IOException {
        return new Launched(
                directory,
                Map.of(
                        "KINDRED_ROLES",
                        roles,
                        "KINDRED_ADMIN_TOKEN",
                        TOKEN,
                        "KINDRED_DATABASE_URL",
                        url(main),
                        "KINDRED_DATABASE_URL_EU",
                        url(eu),
                        "KINDRED_KAFKA_BOOTSTRAP_SERVERS",
                        "127.0.0.1:" + kafka.getLocalPort()),
                "serve",
                "--port",
                "0");
    }

    private static String url(EmbeddedDatabase database) {
        return database.jdbcUrl() + "?user=" + database.user() + "&password="
                + URLEncoder.encode(database.password(), UTF_8);
    }

    private static String address(Launched replica) throws IOException {
        return replica.until("is serving on").replaceFirst("(?s).*is serving on (\\S+).*", "$1");
    }

    private static RequestSpecification on(String replica) {
        return Api.bearing(TOKEN).baseUri(replica);
    }

    private static ConditionFactory soon() {
        return await().pollInSameThread().atMost(Duration.ofMinutes(1));
    }
}
