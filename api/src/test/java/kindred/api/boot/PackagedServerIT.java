package kindred.api.boot;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kindred.api.bodies.BadBodies;
import kindred.api.testing.Launched;
import kindred.api.testing.TestTenant;
import kindred.cli.demo.Demo;
import kindred.files.backup.BackupReader;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The packaged application, started the way a user starts it. */
@Timeout(value = 8, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PackagedServerIT {
    private static final String END_OF_REPORT = "Ctrl-C stops it";
    private static final String CONFIGURATION = "/reltio/api/demo/configuration";

    @TempDir
    Path directory;

    @BeforeAll
    static void quietKafka() {
        Logger.getLogger("").setLevel(Level.SEVERE);
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void theArchiveRunsOnAJavaRuntimeAlone() throws Exception {
        Installation kindred = Installation.ofArchive(directory);
        theDemoMergesAnswersAndComesBackUnchangedAfterAKill(kindred);
        aFileIsDeduplicated(kindred);
    }

    @Test
    @EnabledIfSystemProperty(named = "kindred.slow", matches = "true")
    @Timeout(value = 20, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aCloneBuildsItselfAndRuns() throws Exception {
        Installation kindred = Installation.ofClone(directory);
        assertThat(kindred.finish(directory, "--version")).contains("building", "Kindred 0");
        theDemoMergesAnswersAndComesBackUnchangedAfterAKill(kindred);
        aFileIsDeduplicated(kindred);
    }

    private void aFileIsDeduplicated(Installation kindred) throws IOException {
        List<String> rows = new ArrayList<>(List.of("id,email,phone,postcode"));
        Random random = new Random(1);
        for (int person = 0; person < 100; person++) {
            String values = "%x@example.org,%d,%d"
                    .formatted(random.nextLong(), random.nextLong(1L << 32, 1L << 33), random.nextInt(10_000, 99_999));
            rows.add("a" + person + "," + values);
            if (person < 30) {
                rows.add("b" + person + "," + values);
            }
        }
        Files.write(directory.resolve("people.csv"), rows);

        kindred.finish(directory, "dedupe", "people.csv", "--id", "id", "--out", "clusters.csv");

        List<String> written = Files.readAllLines(directory.resolve("clusters.csv"));
        int cluster = List.of(written.get(0).split(",", -1)).indexOf("cluster_id");
        assertThat(written).hasSameSizeAs(rows);
        assertThat(written.stream()
                        .skip(1)
                        .map(row -> row.split(",", -1)[cluster])
                        .distinct())
                .hasSize(100);
    }

    private void theDemoMergesAnswersAndComesBackUnchangedAfterAKill(Installation kindred) throws Exception {
        Map<String, Object> counts;
        try (Launched demo = kindred.start(directory, "demo", "--port", "0")) {
            String report = demo.until(END_OF_REPORT);
            assertThat(report)
                    .contains("Merged, for example", "Suggested by", "topic kindred.demo.events")
                    .doesNotContain("refused", "WARN", "ERROR", "INFO");
            JsonPath status = status(report);
            counts = status.getMap("entityTypes");
            // The generator invents 1,200 people and 300 companies.
            assertThat(status.getInt("entityTypes.Individual.records")).isGreaterThan(2_300);
            assertThat(status.getInt("entityTypes.Individual.entities")).isBetween(1_200, 1_400);
            assertThat(status.getInt("entityTypes.Organization.entities")).isBetween(300, 350);
            assertThat(status.getInt("entityTypes.Individual.potentialMatches")).isPositive();

            String link = find(report, "(http\\S+/console/demo/review)#");
            assertThat(given().get(link).asString()).contains("<title>Kindred</title>");
            given().formParam("grant_type", "password")
                    .formParam("username", find(report, "#client=([^&]+)"))
                    .formParam("password", find(report, "&secret=(\\S+)"))
                    .post(find(report, "serving on (\\S+)") + "/oauth/token")
                    .then()
                    .statusCode(200);

            try (Launched rival = kindred.start(directory, "serve", "--port", "0")) {
                assertThat(rival.output())
                        .startsWith("kindred: Another Kindred server")
                        .hasLineCount(1);
                assertThat(rival.exitCode()).isEqualTo(1);
            }
            assertThat(pasted(report).getInt("[0].object[0].matchScore")).isGreaterThanOrEqualTo(90);
            assertThat(firstEvent(find(report, "Kafka  (\\S+),"), "kindred.demo.events"))
                    .contains("ENTITY_CREATED");

            String edited = demoApi(report).get(CONFIGURATION).asString().replace("\"Customers\"", "\"Edited\"");
            demoApi(report).body(edited).put(CONFIGURATION).then().statusCode(200);
        } // kill -9

        try (Launched server = kindred.start(directory, "serve", "--embedded-kafka", "--port", "0")) {
            String started = server.until("is serving on");
            String url = find(started, "serving on (\\S+)");
            // The rest of what 'demo' does, for a second time.
            StringWriter again = new StringWriter();
            Demo.run(
                    url,
                    Files.readString(directory.resolve("kindred-data/admin-token"))
                            .strip(),
                    find(started, "Kafka (\\S+)\\)"),
                    new PrintWriter(again, true));
            String report = started + again;
            assertThat(status(report).getMap("entityTypes")).isEqualTo(counts);
            demoApi(report).get(CONFIGURATION).then().body("label", equalTo("Edited"));
            demoApi(report)
                    .get("/reltio/tenants/demo/clients")
                    .then()
                    .body("clientId", equalTo(List.of(find(report, "#client=([^&]+)"))));

            kindred.finish(directory, "backup", "--tenant", "demo", "--out", "demo.kindred", "--url", url);
            try (InputStream backup = Files.newInputStream(directory.resolve("demo.kindred"))) {
                assertThat(BackupReader.verify(backup).tenant()).isEqualTo("demo");
            }

            server.terminate();
            assertThat(server.output()).isEqualTo(started + "Kindred has stopped\n");
            assertThat(server.exitCode()).isEqualTo(143);
            assertThat(directory.resolve("kindred-data/postgres/data/postmaster.pid"))
                    .doesNotExist();
            assertThat(directory.resolve("kindred-data/kafka/log/.kafka_cleanshutdown"))
                    .exists();
        }
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void servesOnTheOutsideServicesThatTheEnvironmentNames() throws Exception {
        try (OutsideServer server = new OutsideServer(directory)) {
            server.start();
            Path example = Path.of(System.getProperty("kindred.root"), "examples/demo/configuration.json");
            TestTenant shop = TestTenant.create().configure(Files.readString(example));
            shop.writer().body("""
                    [{"type": "configuration/entityTypes/Individual", "attributes": {"FirstName": [{"value": "Noor"}]}}]
                    """).post("/entities").then().body("[0].successful", equalTo(true));
            assertThat(firstEvent(server.kafka(), "kindred." + shop.id() + ".events"))
                    .contains("ENTITY_CREATED");

            server.port().check(shop);
            Watching watching = new Watching(server, shop);
            watching.theMetricsTokenOpensNothingElse();
            watching.sendRequestsWorthLogging();
            BadBodies.sendToEveryRoute();
            watching.causeAnInternalError();
            watching.gaugesGoWithTheDatabaseAndComeBack();
            watching.aFailedStartIsOneEntry(directory);

            server.process().terminate();
            String output = server.process().output();

            watching.theLogTellsAllThatAndNoSecret(output);
            assertThat(Stream.of(OutsideServer.DATABASE_PASSWORD, OutsideServer.OPERATOR_TOKEN))
                    .noneMatch(output::contains);
            assertThat(directory.resolve("kindred-data")).doesNotExist();
        }
    }

    private static JsonPath pasted(String report) throws IOException {
        Process shell = new ProcessBuilder("sh", "-c", find(report, "(?m)^(curl .*)$")).start();
        return new JsonPath(new String(shell.getInputStream().readAllBytes(), UTF_8));
    }

    private static JsonPath status(String report) {
        return demoApi(report).get("/reltio/status/tenant/demo?counts=true").jsonPath();
    }

    private static RequestSpecification demoApi(String report) {
        return api(find(report, "serving on (\\S+)"), find(report, "Token  (\\S+)"));
    }

    private static RequestSpecification api(String url, String token) {
        return given().baseUri(url).header("Authorization", "Bearer " + token).contentType("application/json");
    }

    private static String firstEvent(String servers, String topic) {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                servers,
                "group.id",
                "reader",
                "auto.offset.reset",
                "earliest",
                "allow.auto.create.topics",
                false,
                "metadata.max.age.ms",
                500);
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.subscribe(List.of(topic));
            var events = consumer.poll(Duration.ofMinutes(2));
            assertThat(events).isNotEmpty();
            return events.iterator().next().value();
        }
    }

    static String find(String text, String pattern) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.find()).as("%s in %s", pattern, text).isTrue();
        return matcher.group(1);
    }
}
