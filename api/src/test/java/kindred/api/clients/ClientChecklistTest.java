package kindred.api.clients;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kindred.api.testing.Acme.PERSON;
import static kindred.api.testing.Acme.person;
import static kindred.api.testing.Api.json;
import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static kindred.api.testing.Clinic.array;
import static kindred.api.testing.Clinic.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import kindred.api.testing.Acme;
import kindred.api.testing.Api;
import kindred.api.testing.Concurrently;
import kindred.model.error.ErrorCode;
import kindred.model.json.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The requests of Reltio's MCP server and of its data loader, as they send them, and the fields that they read. */
@QuarkusTest
class ClientChecklistTest {
    private static final String RULE = PERSON + "/matchGroups/NameAndBirth";
    private static final String PEOPLE = "equals(type,'" + PERSON + "')";

    private static Acme acme;
    private static JsonNode client;

    @BeforeEach
    void start() {
        if (acme == null) {
            acme = new Acme();
            client = acme.tenant.newClient("admin");
        }
        acme.restock();
    }

    @Test
    void search() {
        JsonNode found = search("equals(attributes.LastName,'Duarte') and " + PEOPLE, "uri,label,attributes,tags", 1);
        assertThat(texts(found, "/label")).containsExactly("Inez Duarte", "Ines Duarte");
        assertThat(texts(found, "/uri")).containsExactly(acme.inez(), acme.ines());
        assertThat(found)
                .allSatisfy(entity -> assertThat(entity.fieldNames())
                        .toIterable()
                        .containsExactlyInAnyOrder("uri", "label", "attributes", "tags"));
    }

    @Test
    void getEntity() {
        JsonNode ines = read(tool().get("/" + acme.ines()));
        assertThat(ines.get("label").asText()).isEqualTo("Ines Duarte");
        assertThat(ines.at("/attributes/Email/0/value").asText()).isEqualTo("ines@example.org");
        assertThat(ines.at("/attributes/Address/0/value/City/0/value").asText()).isEqualTo("Porto");
        assertThat(texts(ines.get("crosswalks"), "/value")).containsExactly("p-17", "b-204");
        assertThat(texts(ines.get("crosswalks"), "/type"))
                .containsExactly("configuration/sources/CRM", "configuration/sources/Billing");
        assertThat(ines.get("crosswalks")).allSatisfy(crosswalk -> {
            assertThat(crosswalk.get("uri").asText()).startsWith(acme.ines() + "/crosswalks/");
            assertThat(Instant.parse(crosswalk.get("createDate").asText())).isAfter(Instant.EPOCH);
        });
    }

    @Test
    void create() {
        String body = array(
                person(null, "Ana", "Reis"),
                person(null, "Eva", "Reis").put("type", "configuration/entityTypes/Nobody"));
        JsonNode items = read(tool().body(body).post("/entities?returnObjects=false&executeLCA=false"));
        assertThat(texts(items, "/index")).containsExactly("0", "1");
        assertThat(texts(items, "/successful")).containsExactly("true", "false");
        assertThat(items.at("/0/uri").asText()).matches("entities/\\w{5,30}");
        assertThat(items.get(0).has("object")).isFalse();
        assertThat(items.at("/1/errors/errorCode").asInt()).isEqualTo(119);
        assertThat(items.at("/1/errors/errorDetailMessage").asText()).contains("Nobody");
        assertThat(read(tool().body(body).post("/entities?returnObjects=true"))
                        .at("/0/object/label")
                        .asText())
                .isEqualTo("Ana Reis");
    }

    @Test
    void update() {
        String body = """
                [{"type":"INSERT_ATTRIBUTE","uri":"%s/attributes/Tier","newValue":[{"value":"G"}],
                  "crosswalk":{"type":"configuration/sources/Reltio","value":"anything"}}]""".formatted(acme.rui());
        read(
                tool().body(body)
                        .post(
                                "/" + acme.rui()
                                        + "/_update?overwriteDefaultCrosswalkValue=True&options=sendHidden,updateAttributeUpdateDates"));
        JsonNode rui = acme.get(acme.rui());
        assertThat(rui.at("/attributes/Tier/0/value").asText()).isEqualTo("Gold");
        assertThat(texts(rui.get("crosswalks"), "/value"))
                .containsExactly("p-40", acme.rui().substring("entities/".length()));
    }

    @Test
    void entityWithMatches() {
        String path = "/" + acme.ines()
                + "/_transitiveMatches?deep=1&markMatchedValues=true&sort=relevance&order=desc&activeness=active&limit=";
        JsonNode matches = read(tool().get(path + 5));
        assertThat(texts(matches, "/object/uri")).containsExactly(acme.inez(), acme.tomas());
        assertThat(texts(matches.at("/0/matchRules"))).containsExactly(RULE);
        assertThat(matches.at("/0/createdTime").asLong()).isPositive();
        assertThat(matches.at("/0/relevance").asDouble()).isEqualTo(0.875);
        assertThat(matches.at("/0/label").asText()).isEqualTo("Review");
        assertThat(read(tool().get(path + 1000))).hasSize(2);
        assertThat(read(tool().get(path + 1))).hasSize(1);
        assertThat(read(tool().get("/" + matches.at("/0/object/uri").asText()))
                        .get("label")
                        .asText())
                .isEqualTo("Inez Duarte");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "equals(matchRules,'" + RULE + "')",
                "range(relevanceScores.relevance,0.5,0.9)",
                "equals(relevanceScores.actionLabel,'Review')"
            })
    void findPotentialMatches(String condition) {
        JsonNode found = search("(" + condition + " and " + PEOPLE + ")", "uri,label,type,relevanceScores", 0);
        assertThat(texts(found, "/uri")).containsExactly(acme.inez(), acme.ines());
        assertThat(texts(found, "/label")).containsExactly("Inez Duarte", "Ines Duarte");
        assertThat(texts(found, "/type")).containsOnly(PERSON);
        assertThat(texts(found, "/relevanceScores/0/actionLabel")).containsOnly("Review");
    }

    @Test
    void matchStatistics() {
        JsonNode facets = read(
                tool().get(
                                "/entities/_facets?facet=matchRules,type&filter=(gt(matches,'0'))&activeness=active&options=searchByOv,ovOnly"));
        assertThat(facets.get("type")).isEqualTo(Json.object().put(PERSON, 3));
        assertThat(facets.get("matchRules").path(RULE).asInt()).isEqualTo(2);
    }

    @Test
    void functionsThatNoToolExposes() {
        String body = "{\"filter\":\"(gt(matches,'0'))\",\"options\":\"searchByOv,ovOnly\",\"activeness\":\"active\"}";
        assertThat(read(tool().body(body).post("/entities/_total")).get("total").asInt())
                .isEqualTo(3);
        assertThat(read(tool().body("[{\"fieldName\":\"type\",\"pageSize\":101,\"pageNo\":1}]")
                                .post(
                                        "/entities/_facets?filter=(gt(matches,'0'))&activeness=active&options=searchByOv,ovOnly"))
                        .get("type"))
                .isEqualTo(Json.object().put(PERSON, 3));
        ObjectNode byScore = searchBody("(range(potentialMatches.matchScore,50,100) and " + PEOPLE, "uri,label,type", 0)
                .put("sort", "score");
        assertThat(texts(read(tool().body(byScore.toString()).post("/entities/_search")), "/uri"))
                .containsExactlyInAnyOrder(acme.ines(), acme.inez());
    }

    @Test
    void matchHistory() {
        JsonNode tree = read(tool().get("/" + acme.ines() + "/_crosswalkTree"));
        assertThat(texts(tree.get("crosswalks"), "/uri"))
                .contains(acme.get(acme.ines()).at("/crosswalks/0/uri").asText());
        assertThat(tree.at("/merges/0/losers/0/uri").asText()).isEqualTo(acme.loser());
    }

    @Test
    void mergeAndThenListTheMergeActivities() {
        long before = acme.get("activities?max=1").at("/0/timestamp").asLong();
        read(tool().body(Json.array().add(acme.ines()).add(acme.inez()).toString())
                .post("/entities/_same"));
        assertThat(acme.get(acme.inez()).get("uri").asText()).isEqualTo(acme.ines());

        String filter = "gt(timestamp," + before + ") AND (equals(items.data.type,'ENTITIES_MERGED') OR"
                + " equals(items.data.type,'ENTITIES_MERGED_MANUALLY') OR equals(items.data.type,'ENTITIES_MERGED_ON_THE_FLY'))";
        JsonNode activities = read(tool().queryParam("filter", filter).get("/activities?offset=0&max=100"));
        assertThat(activities).singleElement().satisfies(activity -> {
            assertThat(activity.get("uri").asText()).startsWith("activities/");
            assertThat(activity.toString()).contains(acme.inez());
        });
    }

    @Test
    void rejectMatch() {
        read(tool().post("/" + acme.ines() + "/_notMatch?uri=" + acme.inez()));
        assertThat(acme.get(acme.inez() + "/_transitiveMatches")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"_unmerge", "_treeUnmerge"})
    void unmerge(String call) {
        JsonNode sides = read(tool().post("/" + acme.ines() + "/" + call + "?contributorURI=" + acme.loser()));
        assertThat(sides.at("/a/uri").asText()).isEqualTo(acme.ines());
        assertThat(sides.at("/b/uri").asText()).isEqualTo(acme.loser());
        assertThat(texts(sides.at("/b/crosswalks"), "/value")).containsExactly("b-204");
    }

    @Test
    void exportMergeTree() throws IOException {
        JsonNode started = read(tool().basePath("/jobs/export/" + acme.tenant.id())
                .body("{\"outputAsJsonArray\":true}")
                .post("/entities/_crosswalksTree?email=steward@example.org"));
        acme.settle();
        JsonNode task = acme.tasks("/" + started.at("/taskIds/0").asText());
        byte[] file = tool().basePath("")
                .get(task.at("/currentState/exportUrls/0").asText())
                .asByteArray();
        JsonNode trees = Json.read(new GZIPInputStream(new ByteArrayInputStream(file)).readAllBytes());
        assertThat(trees)
                .filteredOn(tree -> tree.has("merges"))
                .containsExactly(acme.get(acme.ines() + "/_crosswalkTree"));
    }

    @Test
    void configurationTools() {
        JsonNode configuration = read(tool().get("/configuration/_noInheritance"));
        assertThat(configuration.fieldNames())
                .toIterable()
                .contains(
                        "uri",
                        "createdTime",
                        "createdBy",
                        "updatedTime",
                        "updatedBy",
                        "sources",
                        "entityTypes",
                        "relationTypes");
        JsonNode type = configuration.at("/entityTypes/0");
        assertThat(fields(type, "uri", "label", "description")).containsExactly(PERSON, "Person", "A customer");
        assertThat(fields(type.at("/attributes/0"), "name", "label", "type", "required", "searchable"))
                .containsExactly("FirstName", "First name", "String", "false", "true");
        assertThat(configuration
                        .at("/relationTypes/0/startObject/objectTypeURI")
                        .asText())
                .isEqualTo(PERSON);
    }

    @Test
    void permissionsAndLookups() {
        assertThat(read(tool().basePath("/reltio/permissions").get("/" + acme.tenant.id() + "/")))
                .isEqualTo(Json.array());
        JsonNode lookups = read(tool().body("{\"type\":\"\",\"max\":10,\"displayNamePrefix\":\"\"}")
                .post("/lookups/list"));
        assertThat(lookups.at("/codeValues/TIER/G/displayName").asText()).isEqualTo("Gold");
    }

    @Test
    void relations() {
        JsonNode items = read(tool().body("""
                [{"type":"configuration/relationTypes/LivesAt","attributes":{"Use":[{"value":"Summer"}]},
                  "crosswalks":[{"type":"configuration/sources/Reltio","sourceTable":"","value":"7f3a"}],
                  "startObject":{"type":"%s","objectURI":"%s"},
                  "endObject":{"type":"configuration/entityTypes/Place",
                               "crosswalks":[{"type":"configuration/sources/CRM","sourceTable":"","value":"site-4"}]}}]""".formatted(PERSON, acme.rui())).post("/relations"));
        String uri = items.at("/0/object/uri").asText();
        assertThat(read(tool().get("/" + uri)).at("/attributes/Use/0/value").asText())
                .isEqualTo("Summer");

        String search = """
                {"filter":"%s","select":"","max":10,"offset":0,"sort":"","order":"","options":"","activeness":"active"}""";
        assertThat(texts(read(tool().body(search.formatted("")).post("/relations/_search")), "/attributes/Use/0/value"))
                .containsExactly("Home", "Home", "Summer");
        String ofRui = search.formatted("(equals(startObject,'" + acme.rui() + "'))");
        assertThat(texts(read(tool().body(ofRui).post("/relations/_search")), "/uri"))
                .containsExactly(uri);

        read(tool().delete("/" + uri));
        refused(tool().get("/" + uri), ErrorCode.NOT_FOUND);
        assertThat(read(tool().body(ofRui).post("/relations/_search"))).isEmpty();
    }

    @Test
    void theActivityAfterEachTool() {
        JsonNode posted =
                read(tool().body("{\"label\":\"USER_SEARCH\",\"description\":\"{\\\"activity\\\":{}}\",\"items\":null}")
                        .post("/activities"));
        JsonNode activity = acme.get(posted.get("uri").asText());
        assertThat(fields(activity, "label", "description", "user"))
                .containsExactly(
                        "USER_SEARCH",
                        "{\"activity\":{}}",
                        client.get("clientId").asText());
        assertThat(activity.get("activityId").asText()).hasSize(36);
    }

    @Test
    void theLoaderPostsBatchesOnFiveThreadsAndPollsTheQueues() {
        String token = acme.tenant.token("writer");
        List<JsonNode> answers = Concurrently.run(5, thread -> {
            JsonNode[] batch = IntStream.range(0, 30)
                    .mapToObj(i -> person("load-" + thread + "-" + i, "N" + i, "Loaded"))
                    .toArray(JsonNode[]::new);
            ((ObjectNode) batch[7]).withObjectProperty("attributes").put("Born", "never");
            return ok(
                    acme.tenant.writer().body(array(batch)).post("/entities?returnUriOnly=true&maxObjectsToUpdate=25"));
        });
        assertThat(answers).allSatisfy(items -> {
            assertThat(texts(items, "/index"))
                    .isEqualTo(
                            IntStream.range(0, 30).mapToObj(Integer::toString).toList());
            assertThat(items)
                    .filteredOn(item -> item.get("successful").asBoolean())
                    .hasSize(29)
                    .allMatch(item -> item.path("uri").asText().startsWith("entities/") && !item.has("object"));
            assertThat(items.at("/7/errors/errorCode").asInt()).isEqualTo(9003);
        });

        ObjectNode partial = person("load-0-0", "Renamed", "");
        partial.withObjectProperty("attributes").remove("LastName");
        JsonNode again = ok(acme.tenant
                .writer()
                .body(array(partial))
                .post("/entities?returnUriOnly=true&options=partialOverride,updateAttributeUpdateDates"));
        assertThat(again.at("/0/uri")).isEqualTo(answers.get(0).at("/0/uri"));
        assertThat(acme.get(again.at("/0/uri").asText()).get("label").asText()).isEqualTo("Renamed Loaded");

        Acme.eventually(() -> fields(
                        ok(Api.bearing(token).get("/reltio/status/tenant/" + acme.tenant.id())),
                        "eventsQueueSize",
                        "matchingQueueSize")
                .equals(List.of("0", "0")));
        assertThat(acme.get("entities/_total?filter=equals(attributes.LastName,'Loaded')")
                        .get("total")
                        .asInt())
                .isEqualTo(145);
        assertThat(ok(acme.tenant.writer().get("/monitoring/balance"))).isEqualTo(json("{}"));
        // Quicker than leaving them for the next test to delete one by one.
        ok(acme.tenant.admin().delete("/entities?entityType=Person"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POST T/interactions",
                "GET T/entities/4kQz81aB/_interactions",
                "GET T/entities/4kQz81aB/_hops",
                "GET T/entities/4kQz81aB/_parents",
                "POST T/entities/4kQz81aB/_connections",
                "GET T/changeRequests/1a2b3c4d",
                "POST T/entities?alwaysCreateDCR=true",
                "POST T/entities/4kQz81aB/_update?changeRequestId=1a2b3c4d",
                "POST /services/workflow-adapter/workflow/acme/tasks",
                "GET /oauth/users/tenant/acme",
                "POST T/actions/beforeSave",
                "GET /lookups/acme/TIER",
                "POST T/ml/matches",
                "POST T/entities/_update",
                "POST T/relations/_update"
            })
    void whatIsOutOfScopeSaysSo(String request) {
        String[] parts = acme.real(request).split(" ", 2);
        refused(
                tool().basePath("")
                        .body("[]")
                        .request(parts[0], parts[1].replaceFirst("^T", "/reltio/api/" + acme.tenant.id())),
                ErrorCode.UNSUPPORTED);
    }

    /** Each tool call fetches a token of its own, with a Basic header and no body. */
    private static RequestSpecification tool() {
        String token = read(RestAssured.given()
                        .noContentType()
                        .auth()
                        .preemptive()
                        .basic(
                                client.get("clientId").asText(),
                                client.get("clientSecret").asText())
                        .post("/oauth/token?grant_type=client_credentials"))
                .get("access_token")
                .asText();
        return Api.bearing(token)
                .accept("application/json")
                .header("Source", "MCP")
                .header("Globalid", "MCP")
                .header("ActivityID", UUID.randomUUID().toString())
                .basePath("/reltio/api/" + acme.tenant.id());
    }

    /** The client takes any 2xx, and parses every body as JSON. */
    private static JsonNode read(Response response) {
        assertThat(response.statusCode()).as(response::asString).isBetween(200, 299);
        return json(new String(response.asByteArray(), UTF_8));
    }

    private static JsonNode search(String filter, String select, int offset) {
        ObjectNode body = searchBody(filter, select, offset)
                .put("sort", "attributes.FirstName")
                .put("order", "desc");
        return read(tool().body(body.toString()).post("/entities/_search"));
    }

    private static ObjectNode searchBody(String filter, String select, int offset) {
        return Json.object()
                .put("filter", filter)
                .put("select", select)
                .put("max", 10)
                .put("offset", offset)
                .put("scoreEnabled", false)
                .put("options", "ovOnly")
                .put("activeness", "active");
    }

    private static List<String> fields(JsonNode object, String... names) {
        return List.of(names).stream().map(name -> object.path(name).asText()).toList();
    }
}
