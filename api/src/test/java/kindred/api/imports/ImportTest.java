package kindred.api.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import kindred.api.testing.Api;
import kindred.api.testing.TestTenant;
import kindred.cli.files.ImportCommand;
import kindred.model.error.ErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

@QuarkusTest
class ImportTest {
    private static final String CONFIGURATION = """
            {"entityTypes":[{"uri":"#","attributes":[{"uri":"#/attributes/Name","type":"String","label":"Full name"},{"uri":"#/attributes/Born","type":"Date"}],
              "matchGroups":[{"uri":"#/matchGroups/Same","type":"automatic","rule":{"exact":["#/attributes/Name","#/attributes/Born"]}}]}]}""".replace("#", "configuration/entityTypes/Person");
    private static final String PEOPLE =
            "id;full name;born\n1;Zoë Li;01/02/1990\n2;Zoë Li;1990-02-01\n3;Bo Ng;31/31/1990\n3;Cy Poe;\n";

    @Test
    void previewsAFileAndLoadsItWithTheMappingShown() {
        TestTenant tenant = TestTenant.create().configure(CONFIGURATION);
        byte[] file = PEOPLE.getBytes(StandardCharsets.UTF_16);

        JsonNode preview = Api.ok(tenant.writer().body(file).post("/imports/_preview"));
        assertThat(preview.get("ambiguousDates")).hasToString("[\"born\"]");
        assertThat(preview.at("/rows/0/cells/1").asText()).isEqualTo("Zoë Li");

        JsonNode mapping = Api.ok(tenant.writer().body(file).post("/imports/_preview?id=id&dateOrder=day-first"))
                .get("mapping");
        JsonNode task = finished(
                tenant,
                Api.ok(tenant.writer()
                        .queryParam("mapping", mapping.toString())
                        .body(file)
                        .post("/imports")));
        assertThat(task.at("/currentState/loaded").asInt()).as(task.toString()).isEqualTo(3);
        assertThat(Api.bearing(tenant.token("writer"))
                        .get(task.at("/currentState/files/0/url").asText())
                        .asString())
                .contains("5,The row has the same id as line 4");
        assertThat(Api.ok(tenant.reader().get("/entities/_byCrosswalk/3?type=Reltio"))
                        .findPath("Born")
                        .at("/0/value")
                        .asText())
                .isEqualTo("1990-31-31");
    }

    @Test
    void refusesAtOnceWhatCannotWork() {
        TestTenant tenant = TestTenant.create();
        Api.refused(tenant.writer().body(PEOPLE).post("/imports"), ErrorCode.NO_CONFIGURATION);
        Api.refused(tenant.writer().body(PEOPLE).post("/imports?learn=true"), ErrorCode.FORBIDDEN);
        Api.refused(tenant.reader().body(PEOPLE).post("/imports"), ErrorCode.FORBIDDEN);
        tenant.configure(CONFIGURATION);
        Api.refused(tenant.admin().body(PEOPLE).post("/imports?learn=true"), ErrorCode.BAD_PARAMETER);
        Api.refused(tenant.writer().post("/imports"), ErrorCode.BAD_FILE);
        Api.refused(tenant.writer().queryParam("mapping", "[").body(PEOPLE).post("/imports"), ErrorCode.BAD_MAPPING);
        Api.refused(tenant.writer().body(PEOPLE).post("/imports?size=3"), ErrorCode.BAD_PARAMETER);
        Api.refused(
                tenant.writer().body("x").put("/imports/" + UUID.randomUUID() + "/file?offset=0"), ErrorCode.NOT_FOUND);
    }

    @Test
    void theCommandSendsALargeFileInPartsAndFetchesTheRejectedRows(@TempDir Path directory) throws IOException {
        TestTenant tenant = TestTenant.create().configure(CONFIGURATION);
        Path file = Files.writeString(
                directory.resolve("people.csv"), PEOPLE + (" ".repeat(1023) + "\n").repeat(52 * 1024) + "4;Di Ott;\n");
        Path rejected = directory.resolve("rejected.csv");

        assertThat(command(
                        tenant.token("writer"),
                        file,
                        tenant.id(),
                        "--id",
                        "id",
                        "--date-order",
                        "day-first",
                        "--rejected",
                        rejected.toString()))
                .contains(
                        "Loaded 4 of 5 rows as Person",
                        "Rejected 1",
                        "4 records of that type in 3 entities",
                        "kept as text: 1");
        assertThat(rejected).content(UTF_8).endsWith("3,Cy Poe,\n");
    }

    @Test
    void theCommandLearnsForANewTenantAndCanBeRepeated(@TempDir Path directory) throws IOException {
        String tenant = "learner" + System.nanoTime();
        Path file =
                Files.writeString(directory.resolve("people.csv"), "name,town\nAnn Lee,Ely\nBo Ng,Rye\nCy Poe,Hull\n");

        assertThat(command(Api.operatorToken(), file, tenant, "--learn"))
                .contains("Made the tenant", "Learned a configuration", "3 records");
        assertThat(command(Api.operatorToken(), file, tenant, "--learn"))
                .contains("3 records")
                .doesNotContain("Learned");
        assertThat(command(Api.operatorToken(), file, tenant)).contains("3 records");
    }

    private static String command(String token, Path file, String tenant, String... more) {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output, true);
        String[] arguments = Stream.concat(
                        Stream.of(file.toString(), "--tenant", tenant, "--url", "http://127.0.0.1:" + RestAssured.port),
                        Stream.of(more))
                .toArray(String[]::new);
        int code = new CommandLine(new ImportCommand(Map.of("KINDRED_TOKEN", token)))
                .setOut(writer)
                .setErr(writer)
                .execute(arguments);
        assertThat(code).as(output.toString()).isZero();
        return output.toString();
    }

    private static JsonNode finished(TestTenant tenant, JsonNode started) {
        String path = "/jobs/" + tenant.id() + "/tasks/" + started.at("/0/id").asText();
        return await().atMost(Duration.ofMinutes(2))
                .pollInSameThread()
                .until(() -> Api.ok(Api.bearing(tenant.token("writer")).get(path)), task -> task.has("endTime"));
    }
}
