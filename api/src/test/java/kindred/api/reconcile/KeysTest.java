package kindred.api.reconcile;

import static kindred.api.testing.Api.anonymous;
import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.stream.Stream;
import javax.sql.DataSource;
import kindred.api.testing.Acme;
import kindred.api.testing.Api;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import org.junit.jupiter.api.Test;

@QuarkusTest
class KeysTest {
    @Inject
    DataSource database;

    @Test
    void aKeyIsShownOnceStoredAsAHashAndRevokedByItsOwnTenantOnly() throws SQLException {
        TestTenant tenant = TestTenant.create();
        JsonNode key = tenant.newReconcileKey("{\"name\":\"Marketing\"}");
        String id = key.get("id").asText();
        JsonNode listed = ok(Api.operator().get(tenant.url() + "/reconcileKeys"));
        assertThat(listed.findValuesAsText("name")).containsExactly("Marketing");
        assertThat(listed.toString() + run("select k::text from control.reconcile_key k where id = ?", id))
                .doesNotContain(secret(key));

        refused(Api.operator().delete(Register.shared().tenant.url() + "/reconcileKeys/" + id), ErrorCode.NOT_FOUND);
        ok(anonymous().get(key.get("url").asText()));
        ok(Api.operator().delete(tenant.url() + "/reconcileKeys/" + id));
        assertThat(anonymous().get(key.get("url").asText()).statusCode()).isEqualTo(401);
        assertThat(ok(Api.operator().get(tenant.url() + "/reconcileKeys"))).isEmpty();
    }

    @Test
    void aKeyThatAnotherReplicaRevokesStopsWorkingHere() throws SQLException {
        JsonNode key = Register.shared().tenant.newReconcileKey("{\"name\":\"elsewhere\"}");
        ok(anonymous().get(key.get("url").asText()));
        run(
                "delete from control.reconcile_key where id = ? returning id",
                key.get("id").asText());
        Acme.eventually(() -> anonymous().get(key.get("url").asText()).statusCode() == 401);
    }

    @Test
    void aKeyDoesNotOutliveItsTenant() {
        TestTenant tenant = TestTenant.create();
        String url = tenant.newReconcileKey("{\"name\":\"old\"}").get("url").asText();
        ok(Api.operator().delete(tenant.url()));
        ok(Api.operator().body("{}").put(tenant.url()));
        assertThat(anonymous().get(url).statusCode()).isEqualTo(401);
    }

    @Test
    void aBearerTokenStandsInForAKey() {
        TestTenant tenant = Register.shared().tenant;
        JsonNode manifest = ok(Api.bearing(tenant.token("reader"))
                .header("X-Forwarded-Proto", "https")
                .get("/reconcile/" + tenant.id() + "/-/0.2"));
        assertThat(manifest.at("/authentication/name").asText()).isEqualTo("Authorization");
        assertThat(manifest.at("/suggest/entity/service_url").asText())
                .startsWith("https://")
                .endsWith("/-/0.2");
    }

    @Test
    void aKeyMayGiveOutTheIdsOfASource() {
        TestTenant tenant = Register.shared().tenant;
        String url = tenant.newReconcileKey("{\"name\":\"crm\",\"idSource\":\"configuration/sources/CRM\"}")
                .get("url")
                .asText();
        assertThat(ok(anonymous().get(url + "?query=Munoz")).at("/result/0/id").asText())
                .isEqualTo("c-1");
        assertThat(anonymous().get(url + "/preview?id=c-4").asString()).contains("York");
        String keys = tenant.url() + "/reconcileKeys";
        refused(Api.operator().body("{\"name\":\"x\",\"idSource\":\"ERP\"}").post(keys), ErrorCode.UNKNOWN_SOURCE);
        refused(Api.operator().body("{\"idSource\":1}").post(keys), ErrorCode.BAD_PARAMETER);
    }

    @Test
    void aKeyReachesNoLogMetricOrError() {
        JsonNode key = Register.shared().tenant.newReconcileKey("{\"name\":\"quiet\"}");
        String url = key.get("url").asText();
        List<String> seen = new CopyOnWriteArrayList<>();
        Handler log = new Handler() {
            @Override
            public void publish(LogRecord record) {
                seen.add(new SimpleFormatter().format(record));
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        Logger.getLogger("").addHandler(log);
        try {
            Stream.of(
                            anonymous().get(url + "?query=Ann"),
                            anonymous().get(url + "/?queries=("),
                            anonymous().header("If-None-Match", "*").get(url),
                            anonymous().options(url),
                            anonymous().delete(url),
                            anonymous().get(url + "/nowhere"),
                            anonymous().get(url.replace("/reconcile/", "/services/reconcile/") + "?query=Ann"),
                            anonymous().get(url.replace("/reconcile/", "/reconcile/x")))
                    .map(Response::asString)
                    .forEach(seen::add);
        } finally {
            Logger.getLogger("").removeHandler(log);
        }
        String metrics = Api.operator().get("/q/metrics").asString();
        assertThat(metrics).contains("uri=\"/reconcile\"").doesNotContain(secret(key));
        assertThat(seen).noneMatch(text -> text.contains(secret(key)));
    }

    private static String secret(JsonNode key) {
        return key.get("url").asText().replaceAll(".*/(\\w{64})/0\\.2", "$1");
    }

    private String run(String statement, String id) throws SQLException {
        try (Connection connection = database.getConnection();
                PreparedStatement prepared = connection.prepareStatement(statement)) {
            prepared.setString(1, id);
            try (ResultSet row = prepared.executeQuery()) {
                assertThat(row.next()).isTrue();
                return row.getString(1);
            }
        }
    }
}
