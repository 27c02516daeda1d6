package kindred.api.task;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static kindred.api.testing.Clinic.doctor;
import static kindred.api.testing.Clinic.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import kindred.api.settings.ServerSettings;
import kindred.api.testing.Api;
import kindred.api.testing.Clinic;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import kindred.model.json.Json;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TaskRoutesTest {
    @Inject
    ServerSettings settings;

    @Inject
    Tenants tenants;

    @Inject
    Transactions transactions;

    @Test
    void aRebuildAppliesNewRulesAndIsListedUnderBothPrefixes() {
        Clinic clinic = new Clinic();
        TestTenant tenant = clinic.tenant;
        List<String> uris = clinic.load(doctor("a", "MiddleName=Q"), doctor("b", "MiddleName=Q"));
        tenant.configure(Clinic.resource("/clinic.json")
                .replace(
                        "[\"" + Clinic.DOCTOR + "/attributes/Email\"]",
                        "[\"" + Clinic.DOCTOR + "/attributes/MiddleName\"]"));

        JsonNode started = ok(as(tenant, "admin")
                .post(api(tenant) + "/rebuildmatchtable?distributed=true&entitiesLimit=-1&entityType="
                        + Clinic.DOCTOR));
        JsonNode task = completed(tenant, started.at("/0/id"));

        assertThat(started).hasSize(1);
        assertThat(task.get("parameters"))
                .isEqualTo(Json.object().put("tenantId", tenant.id()).put("entityType", "Doctor"));
        assertThat(task.fieldNames())
                .toIterable()
                .contains("groupId", "type", "name", "createdBy", "startTime", "endTime", "throughput", "duration");
        assertThat(task.at("/currentState/numberOfProcessedObjects").asInt()).isEqualTo(2);
        assertThat(clinic.get(uris.get(1)).get("uri").asText()).isEqualTo(uris.get(0));
        for (String prefix : List.of("/reltio/", "/jobs/", "/services/reltio/")) {
            String tasks = prefix + tenant.id() + "/tasks";
            assertThat(ok(as(tenant, "reader").get(tasks))).isEmpty();
            assertThat(ok(as(tenant, "reader").get(tasks + "/_total"))
                            .get("total")
                            .asInt())
                    .isZero();
            assertThat(ok(as(tenant, "reader").get(tasks + "/history"))).containsExactly(task);
            assertThat(ok(as(tenant, "reader").get(tasks + "/history?offset=1")))
                    .isEmpty();
            assertThat(ok(as(tenant, "reader").get(tasks + "/history/_total"))
                            .get("total")
                            .asInt())
                    .isEqualTo(1);
        }
        refused(as(tenant, "admin").put(url(tenant, task.get("id")) + "/_pause"), ErrorCode.BAD_PARAMETER);
        TestTenant other = TestTenant.create();
        refused(as(other, "admin").get(url(other, task.get("id"))), ErrorCode.NOT_FOUND);
    }

    @Test
    void aTaskIsPausedResumedAndStoppedByThoseWhoMay() {
        Clinic clinic = new Clinic();
        TestTenant tenant = clinic.tenant;
        clinic.load(doctor("a", "LastName=Lee"));

        // While this holds the merge lock, the matcher cannot finish the rebuilds.
        JsonNode resumed = transactions.keepBooks(tenants.get(tenant.id()), session -> {
            session.locks().merging("Doctor");
            JsonNode first = ok(as(tenant, "admin").post(api(tenant) + "/rebuildmatchtable"))
                    .at("/0/id");
            JsonNode second = ok(as(tenant, "admin").post(api(tenant) + "/rebuildmatchtable"))
                    .at("/0/id");
            refused(as(tenant, "steward").put(url(tenant, first) + "/_stop"), ErrorCode.FORBIDDEN);
            refused(as(tenant, "admin").delete(url(tenant, first) + "/files"), ErrorCode.BAD_PARAMETER);
            assertThat(ok(as(tenant, "admin").put(url(tenant, first) + "/_pause"))
                            .get("status")
                            .asText())
                    .isEqualTo("success");
            ok(as(tenant, "admin").put(url(tenant, second) + "/_stop"));
            reaches(tenant, first, "PAUSED");
            reaches(tenant, second, "CANCELED");
            assertThat(texts(ok(as(tenant, "reader").get("/reltio/" + tenant.id() + "/tasks")), "/id"))
                    .containsExactly(first.asText());
            ok(as(tenant, "admin").put(url(tenant, first) + "/_resume"));
            return first;
        });
        completed(tenant, resumed);
    }

    @Test
    void theOtherUpkeepTasksRun() {
        Clinic clinic = new Clinic();
        TestTenant tenant = clinic.tenant;
        List<String> uris = clinic.load(doctor("a", "Licence=7"), doctor("b", "Licence=7"));

        assertThat(run(tenant, "/cleanupMatches", "{\"entityType\":\"Doctor\",\"rules\":[\"Licence\"]}")
                        .get("numberOfRemovedMatches")
                        .asInt())
                .isEqualTo(1);
        assertThat(run(tenant, "/reindex?updatedSince=2020-01-01", "[\"" + uris.get(0) + "\"]")
                        .get("numberOfProcessedObjects")
                        .asInt())
                .isEqualTo(1);
        assertThat(run(tenant, "/batchUnmergeEntities?uriList=" + uris.get(0), "")
                        .get("numberOfEntitiesToUnmerge")
                        .asInt(-1))
                .isZero();
        assertThat(run(tenant, "/removeOvercollisionedTokens", "").get("note").asText())
                .startsWith("Nothing to remove");
        assertThat(clinic.get("monitoring/balance")).isEqualTo(Json.object());

        refused(
                as(tenant, "admin").body("{\"entityType\":\"Doctor\"}").post(api(tenant) + "/cleanupMatches"),
                ErrorCode.BAD_PARAMETER);
        refused(as(tenant, "admin").post(api(tenant) + "/reindex?updatedSince=yesterday"), ErrorCode.BAD_PARAMETER);
        refused(as(tenant, "admin").post(api(tenant) + "/rebuildmatchtable?entityType=Nurse"), ErrorCode.UNKNOWN_TYPE);
    }

    @Test
    void bulkDeletesTakeAFilterAListOrATypeAndNothingVague() {
        Clinic clinic = new Clinic();
        TestTenant tenant = clinic.tenant;
        List<String> uris = clinic.load(
                doctor("a", "LastName=Featherstonehaugh"), doctor("b", "LastName=Kim"), doctor("c", "LastName=Lee"));
        String some = api(tenant) + "/entities/_delete";
        for (String vague : List.of(
                "",
                "{}",
                "{\"objects\":{\"filter\":\" \"}}",
                "{\"objects\":{\"includeList\":[]}}",
                "{\"objects\":{\"includeList\":[\"?\"]}}",
                "{\"objects\":{\"filter\":\"exists(uri)\",\"excludeList\":[\"" + uris.get(0) + "\"]}}")) {
            refused(as(tenant, "admin").body(vague).post(some), ErrorCode.BAD_PARAMETER);
        }
        refused(
                as(tenant, "admin")
                        .body("{\"objects\":{\"filter\":\"equals(\"}}")
                        .post(some),
                ErrorCode.BAD_FILTER);
        refused(as(tenant, "admin").delete(api(tenant) + "/entities"), ErrorCode.BAD_PARAMETER);
        refused(
                as(tenant, "admin").delete(api(tenant) + "/entities?entityType=Doctor&filter=x"),
                ErrorCode.BAD_PARAMETER);

        List<Supplier<Response>> calls = List.of(
                () -> as(tenant, "admin")
                        .body("{\"objects\":{\"filter\":\"equals(attributes.LastName,'Featherstonehaugh')\"}}")
                        .post(some),
                () -> as(tenant, "admin")
                        .body("{\"objects\":{\"includeList\":[\"" + uris.get(1) + "\"]}}")
                        .post(some),
                () -> as(tenant, "admin").delete(api(tenant) + "/entities?entityType=Doctor&mode=hard"));
        for (int i = 0; i < calls.size(); i++) {
            JsonNode task = completed(tenant, ok(calls.get(i).get()).get("id"));
            assertThat(task.at("/currentState/numberOfDeletedObjects").asInt()).isEqualTo(1);
            assertThat(task.toString()).doesNotContain("Featherstonehaugh");
            refused(as(tenant, "reader").get(api(tenant) + "/" + uris.get(i)), ErrorCode.NOT_FOUND);
        }
    }

    @Test
    void anExportIsDownloadedWithATokenUntilItIsRemoved() throws IOException {
        Clinic clinic = new Clinic();
        TestTenant tenant = clinic.tenant;
        List<String> uris =
                clinic.load(doctor("a", "LastName==1+1"), doctor("b", "LastName=Kim"), doctor("c", "LastName=Lee"));
        String export = "/jobs/export/" + tenant.id();

        JsonNode started = ok(as(tenant, "reader")
                .queryParam("name", "March/list")
                .queryParam("select", "attributes.LastName")
                .body(
                        "{\"includeType\":[\"" + Clinic.DOCTOR
                                + "\"],\"filter\":\"not equals(attributes.LastName,'Lee')\",\"updateTimeFilter\":{\"since\":1}}")
                .post(export + "/entities"));
        JsonNode task = completed(tenant, started.at("/taskIds/0"));
        String link = task.at("/currentState/exportUrls/0").asText();

        assertThat(texts(Json.array().add(started.get("exportType")).add(started.get("status"))))
                .containsExactly("ENTITIES", "scheduled");
        assertThat(link).startsWith("http://").endsWith("/March_list.csv.gz");
        assertThat(download(tenant, task).lines())
                .containsExactly(
                        "uri,type,label,LastName",
                        uris.get(0) + "," + Clinic.DOCTOR + ",'=1+1,'=1+1",
                        uris.get(1) + "," + Clinic.DOCTOR + ",Kim,Kim");
        assertThat(Api.anonymous().get(link).statusCode()).isEqualTo(401);
        refused(as(TestTenant.create(), "admin").get(link), ErrorCode.FORBIDDEN);
        assertThat(ok(as(tenant, "reader").get("/jobs/" + tenant.id() + "/tasks/_withFiles")))
                .containsExactly(task);
        assertThat(ok(as(tenant, "admin").post(api(tenant) + "/" + uris.get(1) + "/_erase"))
                        .toString())
                .contains(task.get("id").asText());

        ok(as(tenant, "admin").delete(url(tenant, task.get("id")) + "/files"));
        refused(as(tenant, "reader").get(link), ErrorCode.NOT_FOUND);
        refused(as(tenant, "reader").post(export + "/entities?s3Bucket=b"), ErrorCode.UNSUPPORTED);
        refused(as(tenant, "reader").post(export + "/entities?partSize=9"), ErrorCode.BAD_PARAMETER);
    }

    @Test
    void mergeTreesRelationsAndAllEntitiesExportAsJson() throws IOException {
        Clinic clinic = new Clinic();
        TestTenant tenant = clinic.tenant;
        clinic.load(doctor("a", "Email=x@example.org"), doctor("b", "Email=x@example.org"));
        String export = "/jobs/export/" + tenant.id();

        JsonNode trees = ok(as(tenant, "reader")
                .body("{\"outputAsJsonArray\":true}")
                .post(export + "/entities/_crosswalksTree?email=ops@example.org"));
        JsonNode task = completed(tenant, trees.at("/taskIds/0"));
        assertThat(trees.get("exportType").asText()).isEqualTo("MERGE_TREE");
        assertThat(task.toString()).doesNotContain("example.org");
        assertThat(Json.read(download(tenant, task))
                        .at("/0/merges/0/losers/0/crosswalks/0/value")
                        .asText())
                .isEqualTo("b");

        for (Map.Entry<String, Integer> kind :
                Map.of("/relations", 0, "/entities/_all", 1).entrySet()) {
            JsonNode started =
                    ok(as(tenant, "reader").post(export + kind.getKey() + "?fileFormat=json&partSize=100mb"));
            assertThat(Json.read(download(tenant, completed(tenant, started.at("/taskIds/0")))))
                    .hasSize(kind.getValue());
        }
    }

    @Test
    void externalMatchReadsOnlyTheTenantsFilesAndKeepsNoCredentials() throws IOException {
        Clinic clinic = new Clinic();
        TestTenant tenant = clinic.tenant;
        String uri = clinic.load(doctor("a", "Licence=7")).get(0);
        Path bucket = Files.createDirectories(
                settings.storageDir().orElseThrow().resolve(tenant.id()).resolve("box"));
        Files.writeString(bucket.resolve("in.json"), Clinic.array(doctor("x", "Licence=7")) + "\n");

        JsonNode started = ok(as(tenant, "writer")
                .body(
                        "{\"path\":\"in.json\",\"pathOut\":\"out.json\",\"awsSecretKey\":\"hush\",\"email\":\"ops@example.org\"}")
                .post(api(tenant) + "/externalMatch?bucket=box&fileFormat=json_v2&awsAccessKey=hush"));
        JsonNode task = completed(tenant, started.at("/0/id"));

        String result = Files.readString(bucket.resolve("out.json"));
        assertThat(Json.read(result).at("/matches/0/uri").asText()).isEqualTo(uri);
        assertThat(as(tenant, "reader")
                        .get(task.at("/currentState/exportUrls/0").asText())
                        .asString())
                .isEqualTo(result);
        assertThat(started.toString() + task).doesNotContain("hush", "example.org");
        TestTenant other = TestTenant.create();
        for (String name : List.of("box", "../" + tenant.id() + "/box")) {
            refused(
                    as(other, "writer").queryParam("bucket", name).post(api(other) + "/externalMatch?path=in.json"),
                    ErrorCode.BAD_PARAMETER);
        }
    }

    private static RequestSpecification as(TestTenant tenant, String role) {
        return Api.bearing(tenant.token(role));
    }

    private static String api(TestTenant tenant) {
        return "/reltio/api/" + tenant.id();
    }

    private static JsonNode run(TestTenant tenant, String path, String body) {
        return completed(
                        tenant,
                        ok(as(tenant, "admin").body(body).post(api(tenant) + path))
                                .at("/0/id"))
                .get("currentState");
    }

    private static JsonNode completed(TestTenant tenant, JsonNode id) {
        return reaches(tenant, id, "COMPLETED");
    }

    private static JsonNode reaches(TestTenant tenant, JsonNode id, String status) {
        JsonNode task = await().atMost(Duration.ofMinutes(2))
                .until(
                        () -> ok(as(tenant, "reader").get(url(tenant, id))),
                        seen -> seen.has("endTime")
                                || seen.get("status").asText().equals(status));
        assertThat(task.get("status").asText()).as(task.path("error").asText()).isEqualTo(status);
        return task;
    }

    private static String url(TestTenant tenant, JsonNode id) {
        return "/reltio/" + tenant.id() + "/tasks/" + id.asText();
    }

    private static String download(TestTenant tenant, JsonNode task) throws IOException {
        try (InputStream text = new GZIPInputStream(as(tenant, "reader")
                .get(task.at("/currentState/exportUrls/0").asText())
                .asInputStream())) {
            return new String(text.readAllBytes(), UTF_8);
        }
    }
}
