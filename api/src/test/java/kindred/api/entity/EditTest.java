package kindred.api.entity;

import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static kindred.api.testing.Clinic.array;
import static kindred.api.testing.Clinic.doctor;
import static kindred.api.testing.Clinic.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import kindred.api.testing.Clinic;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import kindred.model.json.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EditTest {
    private Clinic clinic;
    private TestTenant tenant;

    @BeforeEach
    void openClinic() {
        clinic = new Clinic();
        tenant = clinic.tenant;
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
    private static String json(String text, Object... arguments) {
        return text.formatted(arguments).replace('\'', '"');
    }

    private static JsonNode created(Response response) {
        assertThat(response.statusCode()).as(response::asString).isEqualTo(201);
        return Json.read(response.asByteArray());
    }

    private static ObjectNode dated(int year, ObjectNode record) {
        ((ObjectNode) record.at("/crosswalks/0")).put("updateDate", year + "-01-01T00:00:00Z");
        return record;
    }

    private String twoNames() {
        return clinic.load(
                        dated(2001, doctor("a", "Email=e@x.org", "FirstName=Ann")),
                        dated(2002, doctor("b", "Email=e@x.org", "FirstName=Anne")))
                .get(0);
    }

    @Test
    void aClientCreatesUpdatesAndReadsAsReltiosMcpServerDoes() {
        JsonNode item = ok(tenant.writer()
                        .body(array(doctor(null, "FirstName=Noor")))
                        .post("/entities?returnObjects=false&executeLCA=false"))
                .get(0);
        String uri = item.path("uri").asText();
        String value = clinic.get(uri).at("/attributes/FirstName/0/uri").asText();
        String body = json(
                "[{'type':'UPDATE_ATTRIBUTE','uri':'%s','newValue':[{'value':'Nour'}],'crosswalk':{'type':'configuration/sources/Reltio','value':'any'}},{'type':'UPDATE_ROLES','newValue':['gp']}]",
                value);

        refused(tenant.steward().body(body).post("/" + uri + "/_update?alwaysCreateDCR=true"), ErrorCode.UNSUPPORTED);
        JsonNode updated = ok(
                tenant.steward()
                        .body(body)
                        .post(
                                "/" + uri
                                        + "/_update?overwriteDefaultCrosswalkValue=True&options=sendHidden,updateAttributeUpdateDates"));

        assertThat(updated).isEqualTo(clinic.get(uri));
        assertThat(updated.path("label").asText()).isEqualTo("Nour");
        assertThat(texts(updated.at("/attributes/FirstName"), "/uri")).containsExactly(value);
        assertThat(texts(updated.path("roles"))).containsExactly("gp");
        assertThat(updated.path("crosswalks"))
                .singleElement()
                .matches(crosswalk -> crosswalk.has("createDate") && crosswalk.has("uri"));
    }

    @Test
    void badChangesNameTheirPlace() {
        String uri = twoNames();
        Map.of(
                        "{}", ErrorCode.INVALID_JSON,
                        "[1]", ErrorCode.BAD_PARAMETER,
                        "[{'type':'UPDATE_TAG'}]", ErrorCode.BAD_PARAMETER,
                        "[{'type':'UPDATE_TAGS'}]", ErrorCode.BAD_PARAMETER,
                        "[{'type':'UPDATE_END_DATE','newValue':'soon'}]", ErrorCode.BAD_PARAMETER,
                        "[{'type':'DELETE_ATTRIBUTE','uri':'%s/attributes/FirstName'}]", ErrorCode.BAD_PARAMETER,
                        "[{'type':'INSERT_ATTRIBUTE','uri':'%s/attributes/Frist','newValue':['x']}]",
                                ErrorCode.BAD_ATTRIBUTE,
                        "[{'type':'INSERT_ATTRIBUTE','uri':'%s/attributes/Qualified','newValue':['x']}]",
                                ErrorCode.BAD_ATTRIBUTE,
                        "[{'type':'PIN_ATTRIBUTE','uri':'%s/attributes/FirstName/none','newValue':true}]",
                                ErrorCode.NOT_FOUND)
                .forEach((body, code) -> assertThat(
                                refused(tenant.writer().body(json(body, uri)).post("/" + uri + "/_update"), code)
                                        .path("errorMessage")
                                        .asText())
                        .containsAnyOf("$[0]", "array"));
    }

    @Test
    void singleValuesAreAddedReplacedFlaggedAndDeleted() {
        String uri = clinic.load(doctor("a", "Address.City=Leeds")).get(0);

        JsonNode items = ok(tenant.steward()
                .header("Source-System", "CRM")
                .body(json("[{'value':'Ann'},{'value':{}},{'value':'Anne'}]"))
                .post("/" + uri + "/attributes/FirstName"));
        assertThat(texts(items, "/object/value")).containsExactly("Ann", "", "Anne");
        String ann = items.at("/0/object/uri").asText();

        JsonNode replaced = ok(tenant.writer()
                .header("Source-System", "CRM")
                .body(json("{'value':'Anna'}"))
                .put("/" + ann + "?crosswalkValue=a"));
        assertThat(replaced).isEqualTo(clinic.get(ann));
        assertThat(replaced.path("value").asText()).isEqualTo("Anna");

        JsonNode pinned = ok(tenant.steward().body(json("{'value':true}")).put("/" + ann + "/pin"));
        assertThat(pinned.path("pin").asBoolean()).isTrue();
        assertThat(pinned.path("status").asText()).isEqualTo("OK");
        String city =
                clinic.get(uri).at("/attributes/Address/0/value/City/0/uri").asText();
        assertThat(ok(tenant.steward().body(json("{'value':true}")).put("/" + city + "/ignore"))
                        .path("ov")
                        .asBoolean(true))
                .isFalse();

        refused(tenant.writer().delete("/" + ann), ErrorCode.BAD_PARAMETER);
        assertThat(ok(tenant.writer().header("Source-System", "CRM").delete("/" + ann)))
                .isEqualTo(Json.object().put("status", "OK"));
        refused(tenant.reader().get("/" + ann), ErrorCode.NOT_FOUND);
        assertThat(clinic.get(uri).path("crosswalks")).hasSize(1);
    }

    @Test
    void crosswalksAreAddedChangedAndRemovedAlsoByTheirUrisFromBeforeAMerge() {
        List<String> uris = clinic.load(doctor("a", "FirstName=Ann"), doctor("b", "FirstName=Anne"));
        String crosswalk = "/" + clinic.get(uris.get(1)).at("/crosswalks/0/uri").asText();

        JsonNode items = created(tenant.writer()
                .body(json("[{'type':'CRM','value':'b'},{'type':'CRM'},{'type':'CRM','value':'c'}]"))
                .post("/" + uris.get(0) + "/crosswalks"));
        assertThat(texts(items, "/object/value")).containsExactly("b", "", "c");

        JsonNode renamed = ok(tenant.writer().body(json("{'value':'b2'}")).put(crosswalk));
        assertThat(renamed.path("uri").asText()).isEqualTo(uris.get(0));
        assertThat(texts(renamed.path("crosswalks"), "/value")).containsExactlyInAnyOrder("a", "b2", "c");
        ok(tenant.writer().body(json("{'value':'2025-04-01T02:00:00+02:00'}")).put(crosswalk + "/deleteDate"));
        assertThat(ok(tenant.reader().get(crosswalk)).path("deleteDate").asText())
                .isEqualTo("2025-04-01T00:00:00.000Z");
        refused(tenant.writer().body(json("{'value':null}")).put(crosswalk + "/createDate"), ErrorCode.BAD_PARAMETER);

        ok(tenant.writer().delete(crosswalk));
        assertThat(texts(clinic.get(uris.get(1)).at("/attributes/FirstName"), "/value"))
                .containsExactly("Ann");
        refused(tenant.writer().delete(crosswalk), ErrorCode.NOT_FOUND);
    }

    @Test
    void relationsHaveTheCrosswalkCallsToo() {
        ObjectNode configuration = (ObjectNode) Json.read(Clinic.resource("/clinic.json"));
        configuration.withArrayProperty("relationTypes").addObject().put("uri", "configuration/relationTypes/Mentors");
        tenant.configure(configuration.toString());
        List<String> ends = clinic.load(doctor("a"), doctor("b"));
        String relation =
                "{'type':'Mentors','startObject':{'objectURI':'%s'},'endObject':{'objectURI':'%s'},'crosswalks':[{'type':'CRM','value':'%s'}]}";
        JsonNode posted = ok(tenant.writer()
                .body("[" + json(relation, ends.get(0), ends.get(1), "r1") + ","
                        + json(relation, ends.get(1), ends.get(0), "taken") + "]")
                .post("/relations"));
        String uri = "/" + posted.at("/0/uri").asText();
        String first = "/" + posted.at("/0/object/crosswalks/0/uri").asText();

        JsonNode items = created(tenant.writer()
                .body(json("[{'type':'CRM','value':'r2'},{'type':'CRM','value':'taken'}]"))
                .post(uri + "/crosswalks"));
        assertThat(items.at("/1/errors/errorCode").asInt()).isEqualTo(9007);
        assertThat(texts(
                        ok(tenant.writer().body(json("{'value':'r3'}")).put(first))
                                .path("crosswalks"),
                        "/value"))
                .containsExactly("r3", "r2");
        ok(tenant.writer().delete("/" + items.at("/0/object/uri").asText()));
        assertThat(ok(tenant.writer().body(json("{'value':1600000000000}")).put(first + "/deleteDate"))
                        .path("endDate")
                        .asLong())
                .isEqualTo(1_600_000_000_000L);
        ok(tenant.writer().delete(first));
        refused(tenant.reader().get(uri), ErrorCode.NOT_FOUND);
    }

    @Test
    void postedUrisAreKeptOnlyWhenAsked() {
        ObjectNode record = doctor("a", "FirstName=Ann");
        ((ObjectNode) record.at("/attributes/FirstName/0")).put("uri", "entities/old/attributes/FirstName/1aBc");

        assertThat(ok(tenant.writer().body(array(record)).post("/entities"))
                        .at("/0/object/attributes/FirstName/0/uri")
                        .asText())
                .doesNotEndWith("1aBc");
        String kept = ok(tenant.writer().body(array(record)).post("/entities?options=preserveURIs"))
                .at("/0/object/attributes/FirstName/0/uri")
                .asText();

        assertThat(kept).endsWith("/1aBc");
        assertThat(clinic.get(kept).path("value").asText()).isEqualTo("Ann");
    }

    @Test
    void explainOvSaysWhyEachValueWonOrLost() {
        JsonNode names = clinic.get(twoNames() + "?options=explainOv").at("/attributes/FirstName");

        assertThat(texts(names, "/ovExplanation/step")).containsExactly("LATEST_DATE", "LATEST_DATE");
        assertThat(names.at("/1/ovExplanation/rule/strategy").asText()).isEqualTo("LUD");
        assertThat(names.at("/1/ovExplanation/standing").asText()).isEqualTo("2001-01-01T00:00:00.000Z");
        assertThat(names.at("/1/ovExplanation/rival"))
                .isEqualTo(Json.object()
                        .put("uri", names.at("/0/uri").asText())
                        .put("standing", "2002-01-01T00:00:00.000Z"));
    }

    @Test
    void anotherGroupAppliesByNameByRoleOrFromTheBody() {
        String group = json(
                "{'uri':'short','roles':['ROLE_STEWARD'],'mapping':[{'attribute':'%s/attributes/FirstName','survivorshipStrategy':'MinValue'}]}",
                Clinic.DOCTOR);
        ObjectNode configuration = (ObjectNode) Json.read(Clinic.resource("/clinic.json"));
        configuration.path("entityTypes").forEach(type -> {
            if (type.path("uri").asText().equals(Clinic.DOCTOR)) {
                ((ObjectNode) type).withArrayProperty("survivorshipGroups").add(Json.read(group));
            }
        });
        tenant.configure(configuration.toString());
        String uri = twoNames();

        assertThat(clinic.get(uri).path("label").asText()).isEqualTo("Anne");
        assertThat(ok(tenant.steward().get("/" + uri)).path("label").asText()).isEqualTo("Ann");
        assertThat(clinic.get("entities/_byCrosswalk/a?type=CRM&explicitSurvivorshipGroup=short")
                        .at("/0/object/label")
                        .asText())
                .isEqualTo("Ann");
        assertThat(clinic.ask(
                                uri + "/_get_with_survivorship_rules?options=ovOnly",
                                group.replace("MinValue", "Aggregation"))
                        .at("/attributes/FirstName"))
                .hasSize(2);
        refused(
                tenant.reader()
                        .body(group.replace("FirstName", "Frist"))
                        .post("/" + uri + "/_get_with_survivorship_rules"),
                ErrorCode.UNKNOWN_ATTRIBUTE);
        refused(
                tenant.writer().body(array(doctor("c"))).post("/entities?explicitSurvivorshipGroup=none"),
                ErrorCode.BAD_PARAMETER);
        assertThat(clinic.get("entities/_byCrosswalk/c?type=CRM")).isEmpty();
    }
}
