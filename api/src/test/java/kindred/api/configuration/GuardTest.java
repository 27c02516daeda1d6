package kindred.api.configuration;

import static kindred.api.configuration.Fixtures.PEOPLE;
import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kindred.api.testing.Concurrently;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class GuardTest {
    private static final String SINCE = "If-Unmodified-Since";
    private static final int WRITERS = 12;

    private TestTenant tenant;

    @BeforeEach
    void createTenant() {
        tenant = TestTenant.create();
        tenant.token("admin");
    }

    @Test
    void readsAndSavesNameTheVersionAndEverySaveMovesItOn() {
        long previous = 0;
        Set<String> tags = new HashSet<>();
        for (int i = 0; i < 4; i++) {
            Response saved = tenant.admin().body(PEOPLE).put("/configuration");
            long time = ok(saved).get("updatedTime").asLong();
            assertThat(time).isGreaterThanOrEqualTo(previous + 1000);
            assertThat(DateTimeFormatter.RFC_1123_DATE_TIME.parse(saved.header("Last-Modified"), Instant::from))
                    .isEqualTo(Instant.ofEpochMilli(time));
            Response read = tenant.reader().get("/configuration");
            assertThat(read.header("Last-Modified")).isEqualTo(saved.header("Last-Modified"));
            assertThat(read.header("ETag")).matches("\".+\"").isEqualTo(saved.header("ETag"));
            assertThat(tags.add(read.header("ETag"))).isTrue();
            previous = time;
        }
    }

    @Test
    void ofWritersWithTheSameDateExactlyOneWins() {
        tenant.configure(PEOPLE);
        assertOneWinner(SINCE, tenant.reader().get("/configuration").header("Last-Modified"), 2);
    }

    @Test
    void ofWritersWithTheSameTagExactlyOneWins() {
        tenant.configure(PEOPLE);
        assertOneWinner("If-Match", tenant.reader().get("/configuration").header("ETag"), 2);
    }

    @Test
    void ofFirstWritersThatSendThePresentTimeExactlyOneWins() {
        assertOneWinner(
                SINCE, DateTimeFormatter.RFC_1123_DATE_TIME.format(Instant.now().atOffset(ZoneOffset.UTC)), 1);
    }

    @Test
    void concurrentPartialWritesWithoutAGuardAllLand() {
        tenant.configure(PEOPLE);
        Concurrently.run(WRITERS, number -> ok(tenant.admin().body("{}").post("/configuration/sources/S" + number)));
        assertThat(ok(tenant.reader().get("/configuration/sources")).findValuesAsText("id"))
                .hasSize(WRITERS + 1)
                .doesNotHaveDuplicates();
    }

    @Test
    void partialWritesAreGuardedToo() {
        tenant.configure(PEOPLE);
        String tag = tenant.reader().get("/configuration/sources").header("ETag");
        ok(tenant.admin().header("If-Match", "\"other\", W/" + tag).body("{}").post("/configuration/sources/Web"));
        refused(
                tenant.admin().header("If-Match", tag).delete("/configuration/sources/Web"),
                ErrorCode.STALE_CONFIGURATION);
    }

    @Test
    void everyFormOfHttpDateIsReadAndAnyOtherIsRefused() {
        tenant.configure(PEOPLE);
        for (String old : List.of(
                "Sun, 06 Nov 1994 08:49:37 GMT", "Sunday, 06-Nov-94 08:49:37 GMT", "Sun Nov  6 08:49:37 1994")) {
            refused(put(SINCE, old, "stale"), ErrorCode.STALE_CONFIGURATION);
        }
        refused(put(SINCE, "1700000000000", "unguarded"), ErrorCode.BAD_PARAMETER);
        refused(put(SINCE, "x".repeat(65), "unguarded"), ErrorCode.BAD_PARAMETER);
    }

    private void assertOneWinner(String header, String value, int versions) {
        List<Response> answers = Concurrently.run(WRITERS, number -> put(header, value, "writer " + number));
        List<Response> winners =
                answers.stream().filter(answer -> answer.statusCode() == 200).toList();
        assertThat(winners).hasSize(1);
        answers.stream()
                .filter(answer -> answer.statusCode() != 200)
                .forEach(answer -> refused(answer, ErrorCode.STALE_CONFIGURATION));
        assertThat(ok(tenant.reader().get("/configuration"))).isEqualTo(ok(winners.get(0)));
        assertThat(ok(tenant.reader().get("/configuration/_history"))).hasSize(versions);
    }

    private Response put(String header, String value, String label) {
        return tenant.admin()
                .header(header, value)
                .body(Fixtures.labelled(label))
                .put("/configuration");
    }
}
