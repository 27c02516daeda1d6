package kindred.api.reconcile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kindred.api.testing.Api.ok;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import kindred.api.testing.Acme;
import kindred.api.testing.Api;
import kindred.api.testing.TestTenant;
import kindred.model.json.Json;

/** A small tenant with a key, which tests only read. José has two records, and there are two Ann Lees. */
final class Register {
    static final String MARKUP = "<script>alert('x')</script>";

    private static Register shared;

    final TestTenant tenant = TestTenant.create();
    final String url;
    final String draftUrl;
    final String jose;
    final String loser;
    final String annOfLeeds;
    final String annOfYork;
    final String hostile;
    final String firm;

    private Register() throws IOException {
        try (InputStream configuration = Register.class.getResourceAsStream("/register.json")) {
            tenant.configure(new String(configuration.readAllBytes(), UTF_8));
        }
        ArrayNode records = Json.array()
                .add(person("c-1", """
                        'FirstName':['Josep'],'LastName':['Muñoz'],'Email':['jose@example.org'],'Born':['1980-05-01'],
                        'Visits':[7,5000000000],'Height':[1.75],'Member':[true],'Pin':['4711'],
                        'Employer':[{'value':{'Name':['Lumen Works Ltd']}}]""", 2020))
                .add(person("c-2", "'FirstName':['José'],'LastName':['Muñoz'],'Email':['jose@example.org']", 2024))
                .add(person(
                        "c-3",
                        "'FirstName':['Ann'],'LastName':['Lee'],'City':['Leeds'],'Email':['ann@example.org']",
                        2024))
                .add(person("c-4", "'FirstName':['Ann'],'LastName':['Lee'],'City':['York']", 2024));
        ObjectNode marked = person("c-5", "'LastName':['Mallory']", 2024);
        Stream.of("FirstName", "City")
                .forEach(name ->
                        marked.withObjectProperty("attributes").putArray(name).add(MARKUP));
        JsonNode items = ok(tenant.writer().body(records.add(marked).toString()).post("/entities"));
        assertThat(items).allMatch(item -> item.path("successful").asBoolean());
        jose = id(items.at("/0/uri"));
        loser = id(items.at("/1/uri"));
        annOfLeeds = id(items.at("/2/uri"));
        annOfYork = id(items.at("/3/uri"));
        hostile = id(items.at("/4/uri"));
        firm = id(items.at("/0/object/attributes/Employer/0/refEntity/objectURI"));
        Acme.eventually(() -> ok(Api.operator().get("/reltio/status/tenant/" + tenant.id()))
                        .path("matchingQueueSize")
                        .asInt()
                == 0);
        JsonNode key = tenant.newReconcileKey("{\"name\":\"tests\"}");
        url = key.get("url").asText();
        draftUrl = key.get("draftUrl").asText();
    }

    static synchronized Register shared() {
        try {
            shared = shared == null ? new Register() : shared;
            return shared;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Turns single quotes into double ones. */
    static String quoted(String json, Object... arguments) {
        return json.replace('\'', '"').formatted(arguments);
    }

    static RequestSpecification form(String field, String value) {
        return RestAssured.given()
                .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                .formParam(field, value);
    }

    Response queries(String batch, Object... arguments) {
        return form("queries", quoted(batch, arguments)).post(url);
    }

    Response draft(String path, String body, Object... arguments) {
        return Api.anonymous().body(quoted(body, arguments)).post(draftUrl + path);
    }

    private static ObjectNode person(String key, String attributes, int year) {
        return (ObjectNode) Json.read(quoted(
                "{'type':'Person','attributes':{" + attributes
                        + "},'crosswalks':[{'type':'CRM','value':'%s','updateDate':'%d-01-01T00:00:00Z'}]}",
                key,
                year));
    }

    private static String id(JsonNode uri) {
        return uri.asText().substring("entities/".length());
    }
}
