package kindred.api.replica;

import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Clinic.doctor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import kindred.api.testing.Api;
import kindred.api.testing.Clinic;
import kindred.store.DatabaseLogin;
import kindred.store.WatchedDatabase;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ProbesTest {
    @Inject
    Pools pools;

    @Test
    void aReadOnlyMainDatabaseEndsReadinessButNotLiveness() throws SQLException {
        DatabaseLogin login = pools.mainLogin();
        try (Connection admin = DriverManager.getConnection(login.jdbcUrl(), login.user(), login.password());
                Statement statement = admin.createStatement()) {
            try {
                statement.execute("alter system set default_transaction_read_only = on");
                statement.execute("select pg_reload_conf()");
                until(503, "read-only");
                assertThat(ok(Api.anonymous().get("/q/health/live")).findValuesAsText("name"))
                        .containsExactly("workers");
            } finally {
                statement.execute("alter system reset default_transaction_read_only");
                statement.execute("select pg_reload_conf()");
                until(200, "up");
            }
        }
        await().atMost(Duration.ofMinutes(1)).until(() -> pools.named("eu_west").state() == WatchedDatabase.State.UP);
        assertThat(new Clinic().load(doctor("a", "Email=n@example.com"))).hasSize(1);
    }

    @Test
    void kafkaShowsInReadiness() {
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(
                                ok(Api.anonymous().get("/q/health/ready")).findValuesAsText("broker"))
                        .containsExactly("up"));
    }

    private static void until(int status, String state) {
        await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            Response ready = Api.anonymous().get("/q/health/ready");
            assertThat(ready.statusCode()).isEqualTo(status);
            assertThat(Api.json(ready.asString()).findValuesAsText("main")).containsExactly(state);
            assertThat(ready.asString()).doesNotContain("eu_west", "127.0.0.1");
        });
    }
}
