package kindred.api.search;

import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static kindred.api.testing.Clinic.DOCTOR;
import static kindred.api.testing.Clinic.doctor;
import static kindred.api.testing.Clinic.group;
import static kindred.api.testing.Clinic.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import kindred.api.testing.Clinic;
import kindred.model.error.ErrorCode;
import kindred.model.json.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Ann and Bea match by name, Bea and Cat by a relevance-based rule on the licence. Dan has ended. */
@QuarkusTest
class SearchTest {
    private static final String DOCTORS = "equals(type,'" + DOCTOR + "')";

    private Clinic clinic;
    private String ann;
    private String bea;
    private String cat;
    private String dan;

    @BeforeEach
    void loadDoctors() {
        ObjectNode configuration = (ObjectNode) Json.read(Clinic.resource("/clinic.json"));
        ((ObjectNode) configuration.at("/entityTypes/0/matchGroups/1"))
                .put("type", "relevance_based")
                .withObjectProperty("rule")
                .set("actionThresholds", json("[{'type':'potential_match','threshold':'0.5-1.0','label':'Review'}]"));
        configuration.set("relationTypes", json("""
                [{'uri':'configuration/relationTypes/Refers','startObject':{'objectTypeURI':'%1$s'},'endObject':{'objectTypeURI':'%1$s'},
                  'attributes':[{'uri':'configuration/relationTypes/Refers/attributes/Reason','type':'String'}]}]""".formatted(DOCTOR)));
        clinic = new Clinic();
        clinic.tenant.configure(configuration.toString());
        ObjectNode ended = doctor("dan", "LastName=Zed");
        ((ObjectNode) ended.at("/crosswalks/0")).put("deleteDate", "2001-01-01T00:00:00Z");
        List<String> uris = clinic.load(
                doctor("ann", "FirstName=Noor", "LastName=Haddad", "Address.City=Leeds", "Qualified=2001-05-01"),
                doctor(
                        "bea",
                        "FirstName=Noor",
                        "LastName=Haddad",
                        "Address.City=Leeds",
                        "Licence=2",
                        "Qualified=1999-01-01"),
                doctor("cat", "LastName=O'Neil Baker", "Licence=2"),
                ended);
        ann = uris.get(0);
        bea = uris.get(1);
        cat = uris.get(2);
        dan = uris.get(3);
    }

    @Test
    void filtersSortsAndPages() {
        assertThat(texts(clinic.get("entities"), "/uri")).containsExactly(ann, bea, cat);
        assertThat(texts(clinic.get("entities/_search?sort=attributes.Qualified"), "/uri"))
                .containsExactly(bea, ann, cat);
        assertThat(texts(clinic.get("entities?sort=attributes.Qualified&order=desc&offset=1&max=5"), "/uri"))
                .containsExactly(bea, cat);
        assertThat(texts(clinic.get("entities?activeness=expired&sort=score"), "/uri"))
                .containsExactly(dan);
        assertThat(found("equals(attributes.LastName,'o\\'neil baker')")).containsExactly(cat);
        assertThat(found("equals(id,'" + bea + "') OR containsWordStartingWith(attributes,bak)"))
                .containsExactly(bea, cat);
        assertThat(found("equals(attributes.LastName,'x\\'); DROP TABLE entity; --\0')"))
                .isEmpty();
        assertThat(texts(
                        clinic.ask("entities/_search?max=1", "{\"max\":3,\"activeness\":\"all\",\"offset\":3}"),
                        "/uri"))
                .containsExactly(dan);
        assertThat(clinic.ask("entities/_search?max=1", "{\"max\":3}")).hasSize(1);
        assertThat(clinic.get("entities/_total?activeness=all").path("total").asInt())
                .isEqualTo(4);
    }

    @Test
    void searchByOvSeesOnlyWhatSurvived() {
        clinic.load(doctor("old", "LastName=Maiden", "Email=e@example.org"));
        String merged = clinic.load(doctor("new", "LastName=Married", "Email=e@example.org"))
                .get(0);
        ObjectNode request = Json.object().put("filter", "equals(attributes.LastName,maiden)");

        assertThat(texts(clinic.ask("entities/_search", request), "/uri")).containsExactly(merged);
        assertThat(clinic.ask("entities/_search", request.put("options", "searchByOv")))
                .isEmpty();
    }

    @Test
    void theSearchesOfTheMcpServerAreServed() {
        JsonNode hits = clinic.ask(
                "entities/_search",
                ((ObjectNode) json("""
                {'select':'uri,label,tags','max':10,'offset':0,'scoreEnabled':false,'options':'ovOnly','activeness':'active',
                 'sort':'label','order':'asc'}""")).put("filter", "(containsWordStartingWith(attributes,'had')) and " + DOCTORS));
        assertThat(texts(hits, "/label")).containsExactly("Noor Haddad", "Noor Haddad");
        assertThat(hits.get(0).fieldNames())
                .toIterable()
                .contains("uri", "label", "tags")
                .doesNotContain("attributes");

        assertThat(found("equals(matchRules,'" + group("NameAndCity") + "') and " + DOCTORS))
                .containsExactly(ann, bea);
        assertThat(found("range(relevanceScores.relevance,0.5,0.9)")).isEmpty();
        assertThat(found("(range(potentialMatches.matchScore,0,100) and " + DOCTORS))
                .containsExactly(ann, bea, cat);
        JsonNode scored = clinic.ask(
                "entities/_search",
                Json.object()
                        .put("select", "uri,label,type,relevanceScores")
                        .put("filter", "equals(relevanceScores.actionLabel,'Review')"));
        assertThat(texts(scored, "/uri")).containsExactly(bea, cat);
        assertThat(texts(scored, "/relevanceScores/0/matchRule")).containsOnly(group("Licence"));
        assertThat(scored.at("/0/relevanceScores/0/relevance").asDouble()).isEqualTo(1);

        assertThat(
                        clinic.get(
                                "entities/_facets?facet=matchRules,type&filter=(gt(matches,'0'))&activeness=active&options=searchByOv,ovOnly"))
                .isEqualTo(json("{'matchRules':{'%s':2,'%s':2},'type':{'%s':3}}"
                        .formatted(group("Licence"), group("NameAndCity"), DOCTOR)));
        assertThat(clinic.ask("entities/_total", Json.object().put("filter", "gt(matches,'1')")))
                .isEqualTo(json("{'total':1}"));
    }

    @Test
    void matchPropertiesFollowAStewardAtOnce() {
        ok(clinic.tenant.steward().post("/" + ann + "/_notMatch?uri=" + bea));

        assertThat(found("gt(matches,0)")).containsExactly(bea, cat);
        assertThat(found("equals(notMatches,1)")).containsExactly(ann, bea);
    }

    @Test
    void facetsArePagedAndScoresAreBinned() {
        assertThat(clinic.ask(
                        "entities/_facets",
                        json("[{'fieldName':'attributes.LastName','pageSize':1,'pageNo':2},{'fieldName':'tags'}]")))
                .isEqualTo(Json.read("{\"attributes.LastName\":{\"O'Neil Baker\":1},\"tags\":{}}"));
        assertThat(clinic.get("entities/matchScores?from=0&to=100&bars=2&filter=exists(attributes.FirstName)"))
                .isEqualTo(json("[{'from':0,'to':50,'count':1},{'from':50,'to':100,'count':1}]"));
    }

    @Test
    void aScanCarriesItsRequestInTheCursor() {
        JsonNode page =
                ok(clinic.tenant.reader().post("/entities/_scan?max=3&select=uri&activeness=all&filter=exists(type)"));
        assertThat(texts(page.path("objects"), "/uri")).containsExactly(ann, bea, cat);

        page = clinic.ask("entities/_scan?max=3", Json.object().set("cursor", page.get("cursor")));
        assertThat(texts(page.path("objects"), "/uri")).containsExactly(dan);
        assertThat(page.at("/objects/0").has("crosswalks")).isFalse();

        JsonNode cursor = Json.object().set("cursor", page.get("cursor"));
        JsonNode end = clinic.ask("entities/_scan", cursor);
        assertThat(end.has("objects")).isFalse();
        assertThat(end.at("/cursor/value").asText()).isNotEmpty();
        refused(clinic.tenant.reader().body(cursor.toString()).post("/relations/_scan"), ErrorCode.BAD_PARAMETER);
    }

    @Test
    void relationsAreFoundByValueAndByTheEntitiesThatHoldTheirEnds() {
        String relation =
                "{'type':'configuration/relationTypes/Refers','startObject':{'objectURI':'%s'},'endObject':{'objectURI':'%s'},"
                        + "'attributes':{'Reason':[{'value':'%s'}]}}";
        List<String> uris = texts(
                ok(clinic.tenant
                        .writer()
                        .body(Clinic.array(
                                json(relation.formatted(bea, cat, "Eyes")),
                                json(relation.formatted(cat, ann, "Bones"))))
                        .post("/relations")),
                "/uri");
        clinic.tenant
                .steward()
                .body(Json.array().add(ann).add(bea).toString())
                .post("/entities/_same")
                .then()
                .statusCode(202);

        JsonNode started = clinic.ask(
                "relations/_search",
                ((ObjectNode)
                                json(
                                        "{'select':'','sort':'','order':'','options':'','activeness':'active','max':10,'offset':0}"))
                        .put("filter", "equals(startObject,'" + ann + "')"));
        assertThat(texts(started, "/attributes/Reason/0/value")).containsExactly("Eyes");
        assertThat(texts(clinic.get("relations?sort=attributes.Reason"), "/uri"))
                .containsExactly(uris.get(1), uris.get(0));
        assertThat(ok(clinic.tenant
                                .reader()
                                .post("/relations/_scan?select=type&filter=equals(attributes.Reason,bones)"))
                        .path("objects"))
                .containsExactly(
                        Json.object().put("uri", uris.get(1)).put("type", "configuration/relationTypes/Refers"));
    }

    @Test
    void matchesAreFilteredAndSortedByTheirValues() {
        assertThat(texts(clinic.get(bea + "/_transitiveMatches?filter=missing(attributes.FirstName)"), "/object/uri"))
                .containsExactly(cat);
        assertThat(clinic.get(ann + "/_matches?filter=gt(matches,1)").fieldNames())
                .toIterable()
                .containsExactly(group("NameAndCity"));
        assertThat(texts(clinic.get(bea + "/_transitiveMatches?sort=attributes.LastName"), "/object/uri"))
                .containsExactly(cat, ann);
        assertThat(texts(clinic.get(bea + "/_transitiveMatches?sort=attributes.LastName&order=asc"), "/object/uri"))
                .containsExactly(ann, cat);
        assertThat(texts(clinic.get(bea + "/_transitiveMatches?sort=attributes.FirstName"), "/object/uri"))
                .containsExactly(ann, cat);
    }

    @Test
    void theIndexerCatchesUpByItself() {
        await().atMost(Duration.ofMinutes(2))
                .until(() -> clinic.status().path("eventsQueueSize").asInt() == 0);
        assertThat(found(DOCTORS)).hasSize(3);
    }

    @Test
    void badRequestsAreRefusedWithTheirCause() {
        assertThat(refused(clinic.tenant.reader().get("/entities?filter=equal(type,x)"), ErrorCode.BAD_FILTER)
                        .toString())
                .contains("position 1", "equals");
        refused(clinic.tenant.reader().get("/entities?filter=changes(label)"), ErrorCode.BAD_FILTER);
        for (String path : List.of(
                "entities?offset=9990&max=11",
                "entities?activeness=soon",
                "entities/_facets",
                "entities/matchScores?from=5&to=5")) {
            refused(clinic.tenant.reader().get("/" + path), ErrorCode.BAD_PARAMETER);
        }
        for (String body : List.of("[]", "{}", "{\"filter\":{}}", "{\"cursor\":{\"value\":\"!\"}}", "{\"cursor\":1}")) {
            refused(clinic.tenant.reader().body(body).post("/entities/_scan"), ErrorCode.BAD_PARAMETER);
        }
    }

    private static JsonNode json(String singleQuoted) {
        return Json.read(singleQuoted.replace('\'', '"'));
    }

    private List<String> found(String filter) {
        return texts(clinic.ask("entities/_search", Json.object().put("filter", filter)), "/uri");
    }
}
