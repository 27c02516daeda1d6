package kindred.api.boot;

import static kindred.api.testing.Acme.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kindred.api.testing.Api;
import kindred.api.testing.Direct;
import kindred.api.testing.Launched;
import kindred.api.testing.Scrape;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import kindred.model.json.Json;

/** What an operator sees of the packaged server: its metrics and its log. */
final class Watching {
    private static final String SECRET = "Haddad";

    private final OutsideServer server;
    private final TestTenant tenant;
    private String key;
    private String incident;
    private String madeId;

    /** The tenant is the server's first. */
    Watching(OutsideServer server, TestTenant tenant) {
        this.server = server;
        this.tenant = tenant;
    }

    void theMetricsTokenOpensNothingElse() {
        assertThat(Scrape.take(OutsideServer.METRICS_TOKEN).value("kindred_tenant_up", "tenant=" + tenant.id()))
                .isOne();
        for (String path : List.of("/reltio/tenants", "/q/info", "/q/metrics/../info", "/reltio/api/demo/entities")) {
            assertThat(Direct.call(OutsideServer.METRICS_TOKEN, "GET", path).statusCode())
                    .as(path)
                    .isEqualTo(401);
        }
    }

    void sendRequestsWorthLogging() {
        String path = "/entities/_byCrosswalk/" + SECRET + "/?type=CRM&note=" + SECRET;
        assertThat(tenant.reader()
                        .header("X-Request-Id", "job-7:step-2")
                        .get(path)
                        .header("X-Request-Id"))
                .isEqualTo("job-7:step-2");
        madeId = Api.anonymous()
                .header("X-Request-Id", "\"" + SECRET + " was here")
                .get("/nowhere/" + SECRET)
                .header("X-Request-Id");
        assertThat(madeId).matches("[0-9a-f]{32}");
        String url = tenant.newReconcileKey("{\"name\":\"Logged\"}").get("url").asText();
        key = PackagedServerIT.find(url, "/reconcile/[^/]+/([^/]+)");
        Api.anonymous().get(URI.create(url).getPath()).then().statusCode(200);
    }

    /** Everything that is logged before this must be free of errors. */
    void causeAnInternalError() throws SQLException {
        server.administer("mdm", "alter table tenant_1.activity rename column content to other");
        Response answer = tenant.reader().header("X-Request-Id", "doomed").get("/activities");
        server.administer("mdm", "alter table tenant_1.activity rename column other to content");
        incident = PackagedServerIT.find(
                Api.refused(answer, ErrorCode.INTERNAL).get("errorMessage").asText(), "incident (\\S+)");
    }

    void gaugesGoWithTheDatabaseAndComeBack() throws SQLException {
        String own = "tenant=" + tenant.id();
        server.administer("postgres", "alter database mdm allow_connections false");
        server.administer("postgres", "select pg_terminate_backend(pid) from pg_stat_activity where datname = 'mdm'");
        eventually(() -> Scrape.take(OutsideServer.METRICS_TOKEN).value("kindred_tenant_up", own) == 0);
        Scrape down = Scrape.take(OutsideServer.METRICS_TOKEN);
        assertThat(down.value("kindred_match_backlog")).isNaN();
        assertThat(down.value("kindred_merges_total", own)).isZero();

        server.administer("postgres", "alter database mdm allow_connections true");
        eventually(() -> Scrape.take(OutsideServer.METRICS_TOKEN).value("kindred_match_backlog", own) == 0);
    }

    void aFailedStartIsOneEntry(Path directory) throws IOException {
        Map<String, String> environment = Map.of("KINDRED_LOG_FORMAT", "json", "KINDRED_MAX_BACKLOG", "many");
        try (Launched failing = new Launched(directory, environment, "serve")) {
            JsonNode entry = Json.read(failing.output());
            assertThat(entry.get("level").asText()).isEqualTo("ERROR");
            assertThat(entry.get("message").asText()).contains("KINDRED_MAX_BACKLOG");
            assertThat(failing.exitCode()).isOne();
        }
    }

    void theLogTellsAllThatAndNoSecret(String output) {
        List<JsonNode> log = output.lines().map(Watching::entry).toList();
        assertThat(log.get(log.size() - 1).get("message").asText()).isEqualTo("Kindred has stopped");
        assertThat(Stream.of(SECRET, key, tenant.token("reader"), OutsideServer.METRICS_TOKEN, "OutOfMemory"))
                .noneMatch(output::contains);

        assertThat(of("job-7:step-2", log)).singleElement().satisfies(line -> {
            assertThat(line.get("route").asText()).isEqualTo("/reltio/api/{tenant}/entities/_byCrosswalk/{value}");
            assertThat(line.get("tenant").asText()).isEqualTo(tenant.id());
            assertThat(line.get("caller").asText()).startsWith("reader-");
            assertThat(line.get("status").intValue()).isEqualTo(200);
            assertThat(line.get("durationMs").doubleValue()).isPositive();
        });
        assertThat(of(madeId, log))
                .extracting(line -> line.get("route").asText())
                .containsExactly("unmatched");

        List<JsonNode> doomed = of("doomed", log);
        assertThat(doomed).extracting(line -> line.path("incident").asText()).containsExactly(incident, incident);
        assertThat(doomed.get(0).get("exception").asText()).contains("ActivityResource");
        assertThat(doomed.get(1).get("status").intValue()).isEqualTo(500);
        JsonNode first = of("job-7:step-2", log).get(0);
        assertThat(log.subList(log.indexOf(first), log.indexOf(doomed.get(0))))
                .filteredOn(line -> line.path("status").asInt() >= 500)
                .isEmpty();
        assertThat(log.subList(0, log.indexOf(doomed.get(0))))
                .filteredOn(line -> line.get("level").asText().equals("ERROR"))
                .isEmpty();
    }

    private static JsonNode entry(String line) {
        assertThat(line).startsWith("{");
        JsonNode entry = Json.read(line);
        assertThat(entry.fieldNames()).toIterable().contains("time", "level", "logger", "message");
        return entry;
    }

    private static List<JsonNode> of(String requestId, List<JsonNode> log) {
        return log.stream()
                .filter(line -> line.path("requestId").asText().equals(requestId))
                .toList();
    }
}
