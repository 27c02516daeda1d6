package kindred.api.entity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static kindred.api.testing.Clinic.array;
import static kindred.api.testing.Clinic.doctor;
import static kindred.api.testing.Clinic.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.api.testing.Api;
import kindred.api.testing.Clinic;
import kindred.api.testing.Concurrently;
import kindred.model.error.ErrorCode;
import kindred.model.json.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EntityTest {
    private Clinic clinic;

    @BeforeEach
    void openClinic() {
        clinic = new Clinic();
    }

    private JsonNode post(String query, JsonNode... records) {
        return ok(clinic.tenant.writer().body(array(records)).post("/entities" + query));
    }

    @Test
    void aPostedEntityComesBackWithItsValuesAndTheirProvenance() {
        JsonNode item = post("", doctor("c-1", "FirstName=Noor", "LastName=Haddad", "Address.City=Leeds"))
                .get(0);

        String uri = item.path("uri").asText();
        JsonNode entity = clinic.get(uri);
        assertThat(uri).matches("entities/[0-9A-Za-z]{8}");
        assertThat(item.path("object")).isEqualTo(entity);
        assertThat(entity.path("label").asText()).isEqualTo("Noor Haddad");
        assertThat(entity.at("/attributes/FirstName/0/type").asText())
                .isEqualTo(Clinic.DOCTOR + "/attributes/FirstName");
        assertThat(entity.at("/attributes/Address/0/value/City/0/value").asText())
                .isEqualTo("Leeds");
        assertThat(texts(entity.at("/crosswalks/0/attributes")))
                .containsExactlyInAnyOrderElementsOf(entity.path("attributes").findValuesAsText("uri"));
    }

    @Test
    void aBadItemFailsAloneAndNamesItsCause() {
        JsonNode items = post(
                "?returnUriOnly=true",
                doctor("a", "FirstName=Noor"),
                doctor("b").put("type", "configuration/entityTypes/Docter"),
                doctor("c", "FristName=Noor"),
                doctor("d", "Qualified=2015-02-30"),
                Json.array(),
                doctor("e", "FirstName=Ivo"));

        assertThat(texts(items, "/index")).containsExactly("0", "1", "2", "3", "4", "5");
        assertThat(texts(items, "/successful")).containsExactly("true", "false", "false", "false", "false", "true");
        assertThat(items.at("/1/errors/errorCode").asInt()).isEqualTo(119);
        assertThat(items.at("/2/errors/errorDetailMessage").asText()).contains("'FirstName'");
        assertThat(items.at("/3/errors/errorDetailMessage").asText())
                .contains("Qualified")
                .doesNotContain("2015");
        assertThat(items.get(0).has("object")).isFalse();
        assertThat(clinic.status().at("/entityTypes/Doctor/entities").asInt()).isEqualTo(2);
    }

    @Test
    void aBadRequestStoresNothing() {
        String tooMany =
                array(IntStream.range(0, 1001).mapToObj(i -> doctor("k" + i)).toArray(JsonNode[]::new));

        refused(clinic.tenant.writer().body(tooMany).post("/entities"), ErrorCode.TOO_MANY_OBJECTS);
        refused(clinic.tenant.writer().body("[{").post("/entities"), ErrorCode.INVALID_JSON);
        refused(clinic.tenant.writer().post("/entities"), ErrorCode.INVALID_JSON);
        refused(clinic.tenant.writer().body(doctor("a").toString()).post("/entities"), ErrorCode.INVALID_JSON);
        refused(
                clinic.tenant.writer().body(array(doctor("a"))).post("/entities?waitForMatch=soon"),
                ErrorCode.BAD_PARAMETER);
        refused(
                clinic.tenant.writer().body(array(doctor("a"))).post("/entities?alwaysCreateDCR=true"),
                ErrorCode.UNSUPPORTED);

        assertThat(clinic.status().path("entityTypes")).isEmpty();
    }

    @Test
    void everySpellingOfADateOrTimeIsStoredInOne() {
        JsonNode attributes = post(
                        "",
                        doctor(
                                "a",
                                "Qualified=2011-06-10",
                                "Qualified=06/11/2011",
                                "Qualified=06.12.2011",
                                "Qualified=06-13-2011",
                                "Qualified=2011/06/14",
                                "Qualified=2011.06.15",
                                "Qualified=20110616",
                                "LastSeen=2021-03-09T08:15:00.250+0000",
                                "LastSeen=2021-03-09T09:16:00+01:00",
                                "LastSeen=2021-03-09T08:17:00.250+00:00",
                                "LastSeen=03/09/2021 08.18",
                                "LastSeen=03.09.2021 08.19",
                                "LastSeen=03-09-2021 08.20",
                                "LastSeen=1615278060000"))
                .at("/0/object/attributes");

        assertThat(texts(attributes.path("Qualified"), "/value"))
                .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(10, 16)
                        .mapToObj(day -> "2011-06-" + day)
                        .toList());
        assertThat(texts(attributes.path("LastSeen"), "/value"))
                .containsExactlyInAnyOrderElementsOf(Stream.of(
                                "15:00.250",
                                "16:00.000",
                                "17:00.250",
                                "18:00.000",
                                "19:00.000",
                                "20:00.000",
                                "21:00.000")
                        .map(time -> "2021-03-09T08:" + time + "+0000")
                        .toList());
        assertThat(attributes.findValuesAsText("ov")).containsOnly("true");
    }

    @Test
    void afterAMergeTheLosersIdAndCrosswalkLeadToTheWinnerAndTheNewestValueIsOperational() {
        ObjectNode older = doctor("b", "FirstName=Nour", "Email=n@example.com");
        ((ObjectNode) older.at("/crosswalks/0")).put("type", "CLM").put("updateDate", "2020-01-01T00:00:00Z");
        List<String> uris = texts(post("", doctor("a", "FirstName=Noor", "Email=n@example.com"), older), "/uri");

        assertThat(clinic.load(older)).containsExactly(uris.get(0));

        JsonNode entity = clinic.get(uris.get(1));
        assertThat(uris).doesNotHaveDuplicates();
        assertThat(entity.path("uri").asText()).isEqualTo(uris.get(0));
        assertThat(texts(entity.at("/attributes/FirstName"), "/value")).containsExactly("Noor", "Nour");
        assertThat(texts(entity.at("/attributes/FirstName"), "/ov")).containsExactly("true", "false");
        assertThat(clinic.get("entities/_byCrosswalk/b?type=Claims").at("/0/object"))
                .isEqualTo(entity);
        assertThat(clinic.get(uris.get(1) + "?options=ovOnly&select=attributes.FirstName")
                        .path("attributes")
                        .findValuesAsText("value"))
                .containsExactly("Noor");
        assertThat(texts(
                        clinic.ask(
                                "entities/_byUris",
                                Json.object()
                                        .set(
                                                "uris",
                                                Json.array().add(uris.get(1)).add("entities/nothing"))),
                        "/uri"))
                .containsExactly(uris.get(0));
    }

    @Test
    void anyCrosswalkValueCanBeLookedUp() {
        List<String> keys =
                List.of("a/b", "a//b/", "50% off?", "a+b c#1", "名前", "..", "a;b=c", "'; DROP TABLE entity; --");
        List<String> uris = clinic.load(
                keys.stream().map(key -> doctor(key, "FirstName=Noor")).toArray(JsonNode[]::new));

        for (int i = 0; i < keys.size(); i++) {
            assertThat(clinic.ask(
                                    "entities/_byCrosswalk?type=CRM",
                                    Json.object().put("crosswalkValue", keys.get(i)))
                            .at("/0/object/uri")
                            .asText())
                    .isEqualTo(uris.get(i));
            if (!keys.get(i).equals("..")) {
                String path = "/entities/_byCrosswalk/"
                        + java.net.URLEncoder.encode(keys.get(i), UTF_8).replace("+", "%20") + "?type=CRM";
                assertThat(ok(clinic.tenant.reader().urlEncodingEnabled(false).get(path))
                                .at("/0/object/uri")
                                .asText())
                        .as(keys.get(i))
                        .isEqualTo(uris.get(i));
            }
        }
        assertThat(clinic.get("entities/_byCrosswalk/nobody?type=CRM")).isEmpty();
        refused(clinic.tenant.reader().get("/entities/_byCrosswalk/a?type=CMR"), ErrorCode.UNKNOWN_SOURCE);
    }

    @Test
    void anEntityCanBeReadAsItWas() {
        JsonNode first = post("", doctor("a", "FirstName=Noor")).at("/0/object");
        long then = first.path("updatedTime").asLong();
        org.awaitility.Awaitility.await().until(() -> System.currentTimeMillis() > then);
        post("", doctor("a", "FirstName=Nour"));

        assertThat(clinic.get(first.path("uri").asText() + "?time=" + then)).isEqualTo(first);
        refused(clinic.tenant.reader().get(first.path("uri").asText() + "?time=" + (then - 1000)), ErrorCode.NOT_FOUND);
    }

    @Test
    void aDeletedEntityIsGone() {
        String uri = clinic.load(doctor("a", "FirstName=Noor")).get(0);

        assertThat(ok(clinic.tenant.writer().delete(uri)).path("status").asText())
                .isEqualTo("success");

        assertThat(refused(clinic.tenant.reader().get(uri), ErrorCode.NOT_FOUND)
                        .path("errorMessage")
                        .asText())
                .isEqualTo("Object with id=" + uri + " not found");
        refused(clinic.tenant.writer().delete(uri), ErrorCode.NOT_FOUND);
        assertThat(clinic.get("entities/_byCrosswalk/a?type=CRM")).isEmpty();
    }

    @Test
    void tenantsNeverSeeEachOther() {
        Clinic other = new Clinic();
        String ours = clinic.load(doctor("a", "Email=n@example.com")).get(0);

        String theirs = other.load(doctor("a", "Email=n@example.com")).get(0);

        refused(other.tenant.reader().get(ours), ErrorCode.NOT_FOUND);
        assertThat(other.get(theirs).path("crosswalks")).hasSize(1);
        assertThat(other.get("_events").path("events")).hasSize(1);
    }

    @Test
    void aTenantThatIsRemovedAndMadeAgainIsEmpty() {
        String uri = clinic.load(doctor("a", "FirstName=Noor")).get(0);

        assertThat(Api.operator().delete(clinic.tenant.url()).statusCode()).isLessThan(300);
        ok(Api.operator().body("{}").put(clinic.tenant.url()));

        refused(Api.operator().get("/reltio/api/" + clinic.tenant.id() + "/" + uri), ErrorCode.NOT_FOUND);
    }

    @Test
    void thirtyTwoClientsThatPostOnePersonEndWithOneEntity() {
        for (String strategy : List.of("INCREMENTAL_V2", "INCREMENTAL")) {
            Clinic busy = new Clinic("{\"matchingConfiguration\":{\"strategy\":\"" + strategy + "\"}}");
            busy.tenant.token("writer");

            List<String> uris = Concurrently.run(
                    32,
                    client -> busy.load(doctor("k" + client, "FirstName=Noor", "Email=n@example.com"))
                            .get(0));

            assertThat(uris.stream()
                            .map(uri -> busy.get(uri).path("uri").asText())
                            .distinct())
                    .hasSize(1);
            assertThat(busy.status().at("/entityTypes/Doctor").toString())
                    .isEqualTo("{\"entities\":1,\"records\":32,\"potentialMatches\":0}");
        }
    }
}
