package kindred.api.match;

import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static kindred.api.testing.Clinic.doctor;
import static kindred.api.testing.Clinic.group;
import static kindred.api.testing.Clinic.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import kindred.api.testing.Api;
import kindred.api.testing.Clinic;
import kindred.model.error.ErrorCode;
import kindred.model.json.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class VerifyMatchesTest {
    private Clinic clinic;
    private String noor;

    @BeforeEach
    void loadDoctor() {
        clinic = new Clinic();
        noor = clinic.load(doctor("noor", "FirstName=Noor", "LastName=Haddad", "Address.City=Leeds"))
                .get(0);
    }

    private JsonNode verify(String query, JsonNode body) {
        return clinic.ask("entities/_verifyMatches" + query, body);
    }

    private ObjectNode pair(String other) {
        return Json.object().put("first", noor).put("second", other);
    }

    @Test
    void anInlineEntityAStoredOneAndAdHocGroups() {
        ObjectNode body =
                (ObjectNode) Api.json("""
                {"second":{"uri":"%s"},"matchGroups":[
                 {"uri":"T/matchGroups/Scored","label":"Both names","type":"relevance_based","useOvOnly":"false","rule":{
                   "exact":["T/attributes/FirstName","T/attributes/LastName"],
                   "weights":[{"attribute":"T/attributes/FirstName","weight":"1"},{"attribute":"T/attributes/LastName","weight":"1"}],
                   "actionThresholds":[{"type":"potential_match","threshold":"0.6-1.0"}]}},
                 {"uri":"T/matchGroups/Middle","label":"Middle name","type":"suspect","useOvOnly":"false","rule":{"exact":["T/attributes/MiddleName"]}}]}""".replace("T/", Clinic.DOCTOR + "/").formatted(noor));
        body.set("first", doctor("unsaved", "FirstName=Noor", "LastName=Haddad", "Address.City=York"));

        JsonNode answer = ok(clinic.tenant
                .reader()
                .header("CustomerTenant", clinic.tenant.id())
                .header("DataTenant", "other")
                .body(body.toString())
                .post("/entities/_verifyMatches"));

        assertThat(answer.path("matchTokensSummary"))
                .isEqualTo(Api.json("{\"firstTotal\":1,\"secondTotal\":1,\"common\":[\"noor:haddad\"]}"));
        assertThat(texts(answer.at("/applicableMatchGroups/both"))).containsExactly(group("Scored"));
        assertThat(answer.at("/candidatesDiscovery/globalCandidatesFound").asBoolean())
                .isTrue();
        assertThat(answer.path("rules").path(group("Scored"))).isEqualTo(Api.json("""
                {"label":"Both names","matched":true,"matchAction":"POTENTIAL_MATCH","matchedByDocuments":true,"bypassed":false,
                 "relevance":1.0,"useOvOnly":false,
                 "matchTokens":{"first":{"foundInMatchTables":false,"tokens":["noor:haddad"],"tokensGenerated":1},
                                "second":{"foundInMatchTables":false,"tokens":["noor:haddad"],"tokensGenerated":1},
                                "intersection":{"tokens":["noor:haddad"]}},
                 "rule":{"relevance":1.0,"and":[{"relevance":1.0,"exact":{"FirstName":{"ignoreInToken":false,"relevance":1.0},
                                                                         "LastName":{"ignoreInToken":false,"relevance":1.0}}}]}}"""));
        assertThat(answer.path("rules").path(group("Middle"))).isEqualTo(Api.json("""
                {"label":"Middle name","matched":false,"matchedByDocuments":false,"bypassed":false,"useOvOnly":false,
                 "matchTokens":{"first":{"foundInMatchTables":true,"tokensGenerated":0},"second":{"foundInMatchTables":true,"tokensGenerated":0},"intersection":{}},
                 "rule":{"and":[{"exact":{"MiddleName":{"match":false,"ignoreInToken":false}}}]}}"""));
    }

    @Test
    void rawDocuments() {
        JsonNode document = Api.json("""
                {"~@i":"doc-1","$$_entity_type_$$":["Doctor"],"$$_entity_type_$$~.@ps":["10"],"Licence":["l-7"],"Licence~.@ps":["10"],
                 "_mRuleUri":["e§Doctor§Licence"],"_mRuleUri~.@ps":["10"]}""");
        ObjectNode body =
                Json.object().<ObjectNode>set("firstDocument", document).set("secondDocument", document);

        JsonNode answer = verify("?show=full&rules=" + group("Licence"), body);

        assertThat(answer.path("rules").fieldNames()).toIterable().containsExactly(group("Licence"));
        assertThat(answer.path("rules").path(group("Licence")).path("matched").asBoolean())
                .isTrue();
        assertThat(List.of("versions", "matchDocuments", "candidatesDiscovery", "manualMatches"))
                .allMatch(section -> answer.path(section).isNull());
        refused(
                clinic.tenant
                        .reader()
                        .body(body.without("secondDocument").toString())
                        .post("/entities/_verifyMatches"),
                ErrorCode.BAD_PARAMETER);
        refused(
                clinic.tenant.reader().body(body.put("second", noor).toString()).post("/entities/_verifyMatches"),
                ErrorCode.BAD_PARAMETER);
    }

    @Test
    void theSummarySaysWhenValuesAgreeButShareNoToken() {
        String nour = clinic.load(doctor("nour", "FirstName=Nour", "LastName=Haddad", "Address.City=Leeds"))
                .get(0);

        JsonNode answer = verify("", pair(nour));

        JsonNode rule = answer.path("rules").path(group("NameAndCity"));
        assertThat(List.of(
                        rule.path("matchedByDocuments").asBoolean(),
                        rule.path("matched").asBoolean()))
                .containsExactly(true, false);
        assertThat(String.join(" ", texts(answer.path("summary"))))
                .contains("share no token", "haddad:leeds:noor", "haddad:leeds:nour");
        assertThat(clinic.get(noor + "/_matches")).isEmpty();
    }

    @Test
    void fullShowsVersionsDocumentsAndMarks() {
        String twin = clinic.load(doctor("twin", "FirstName=Noor", "LastName=Haddad", "Address.City=Leeds"))
                .get(0);
        ok(clinic.tenant.steward().post(noor + "/_notMatch?uri=" + twin));

        JsonNode answer = verify("?show=full&documentsFromDatabase=true", pair(twin));

        String noorId = noor.substring("entities/".length());
        assertThat(answer.at("/versions/first"))
                .isEqualTo(Api.json("{\"EntityVersion\":1,\"MatchDocumentVersion\":1}"));
        assertThat(answer.at("/matchDocuments/second/areEqual").asBoolean()).isTrue();
        assertThat(answer.path("rules")
                        .path(group("NameAndCity"))
                        .at("/matchTokens/first/foundInMatchTables")
                        .asBoolean())
                .isTrue();
        assertThat(answer.path("setAsNotMatch").asBoolean()).isTrue();
        assertThat(texts(answer.at("/manualMatches/effectiveNotMatches/" + noorId)))
                .containsExactly(twin.substring("entities/".length()));
    }

    @Test
    void timeTakesEntitiesAndRulesAsTheyWere() {
        String twin = clinic.load(doctor("twin", "FirstName=Noor", "LastName=Haddad", "Address.City=Leeds"))
                .get(0);
        long then = System.currentTimeMillis();
        org.awaitility.Awaitility.await().until(() -> System.currentTimeMillis() > then);
        clinic.load(doctor("twin", "FirstName=Ivo"));
        clinic.tenant.configure(Clinic.resource("/clinic.json").replace("NameAndCity", "Renamed"));

        assertThat(verify("?time=" + then, pair(twin))
                        .path("rules")
                        .path(group("NameAndCity"))
                        .path("matched")
                        .asBoolean())
                .isTrue();
        assertThat(verify("", pair(twin))
                        .path("rules")
                        .path(group("Renamed"))
                        .path("matched")
                        .asBoolean(true))
                .isFalse();
        refused(
                clinic.tenant.reader().body(pair(twin).toString()).post("/entities/_verifyMatches?time=1000"),
                ErrorCode.NOT_FOUND);
        refused(
                clinic.tenant
                        .reader()
                        .body(pair("entities/00000001").toString())
                        .post("/entities/_verifyMatches"),
                ErrorCode.NOT_FOUND);
    }

    @Test
    void diagnosticsShowWhenStoredTokensAreBehindTheRules() {
        assertThat(clinic.get(noor + "/matchTokens?db=true").at("/0/areEqual").asBoolean())
                .isTrue();
        assertThat(texts(clinic.get(noor + "/matchDocument").at("/0/generatedDocument/document/FirstName")))
                .containsExactly("noor");
        assertThat(texts(clinic.get(noor + "/matchTokensDetailed").path("tokens")))
                .containsExactly("haddad:leeds:noor");

        clinic.tenant.configure(Clinic.resource("/clinic.json").replace("ExactMatchToken", "SoundexTextMatchToken"));

        JsonNode tokens = clinic.get(noor + "/matchTokens?db=true").get(0);
        assertThat(tokens.path("areEqual").asBoolean()).isFalse();
        assertThat(tokens.at("/generatedTokens/0/linkedToEntity").asBoolean(true))
                .isFalse();
    }
}
