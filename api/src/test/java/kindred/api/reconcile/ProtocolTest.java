package kindred.api.reconcile;

import static kindred.api.reconcile.Register.form;
import static kindred.api.reconcile.Register.quoted;
import static kindred.api.testing.Api.anonymous;
import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.Collections;
import java.util.List;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import kindred.model.json.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ProtocolTest {
    private Register register;

    @BeforeEach
    void open() {
        register = Register.shared();
    }

    @Test
    void theManifestLeadsToEveryRouteAndKeepsTheKeyOutOfWhatIsExported() {
        JsonNode manifest = ok(anonymous().get(register.url + "/"));
        assertThat(manifest.get("defaultTypes")
                        .valueStream()
                        .map(type -> type.get("id").asText()))
                .containsExactly("Person", "Firm");
        for (String service :
                List.of("/suggest/entity", "/suggest/type", "/suggest/property", "/extend/propose_properties")) {
            ok(anonymous()
                    .get(manifest.at(service + "/service_url").asText()
                            + manifest.at(service + "/service_path").asText()));
        }
        assertThat(anonymous()
                        .get(manifest.at("/preview/url").asText().replace("{{id}}", register.jose))
                        .asString())
                .contains("José Muñoz", "1980-05-01", "Lumen Works Ltd", "c-1; c-2")
                .doesNotContain("4711");
        assertThat(List.of("/identifierSpace", "/schemaSpace", "/view/url"))
                .allSatisfy(place -> assertThat(manifest.at(place).asText())
                        .startsWith("http")
                        .doesNotContain("/reconcile/"));
    }

    @Test
    void theManifestHasATagThatChangesWithIt() {
        TestTenant tenant = TestTenant.create();
        JsonNode key = tenant.newReconcileKey("{\"name\":\"tag\"}");
        String url = key.get("url").asText();
        for (String base : List.of(url, key.get("draftUrl").asText())) {
            String tag = anonymous().get(base).header("ETag");
            assertThat(anonymous().header("If-None-Match", "W/" + tag).get(base).statusCode())
                    .isEqualTo(304);
        }
        String before = anonymous().get(url).header("ETag");
        tenant.configure("{\"entityTypes\":[{\"uri\":\"configuration/entityTypes/Ship\"}]}");
        assertThat(ok(anonymous().header("If-None-Match", before).get(url))
                        .at("/defaultTypes/0/id")
                        .asText())
                .isEqualTo("Ship");
    }

    @Test
    void aBatchIsAnsweredUnderItsKeysByPostAndByGet() {
        String batch = quoted("""
                {'sure':{'query':'Lee, Ann','type':'Person','type_strict':'should','properties':[{'pid':'Email','v':'ann@example.org'}]},
                 'typo':{'query':'Jsoe Munoz','limit':1},'firm':{'query':'lumen works','type':['Party']},
                 'narrow':{'query':'Lumen Works','type':'Person'},'id':{'query':'%s'}}""", register.loser);
        JsonNode answer = ok(form("queries", batch).post(register.url));
        assertThat(ok(anonymous().queryParam("queries", batch).get(register.url)))
                .isEqualTo(answer);
        assertThat(answer.at("/sure/result/0")).isEqualTo(Json.read(quoted("""
                {'id':'%s','name':'Ann Lee','description':'ann@example.org, Leeds','score':99.87,'match':true,
                 'type':[{'id':'Person','name':'Person','broader':[{'id':'Party','name':'Party'}]}],
                 'features':[{'id':'name','name':'Name','value':0.98},{'id':'Email','name':'Email','value':1.0},
                   {'id':'rule/EmailAndName','name':'Same e-mail address and surname','value':1.0}]}""", register.annOfLeeds)));
        assertThat(ids(answer.at("/sure/result"))).containsExactly(register.annOfLeeds, register.annOfYork);
        assertThat(ids(answer.at("/typo/result"))).containsExactly(register.jose);
        assertThat(ids(answer.at("/firm/result"))).containsExactly(register.firm);
        assertThat(answer.at("/narrow/result")).isEmpty();
        assertThat(ids(answer.at("/id/result"))).containsExactly(register.jose);
    }

    @Test
    void aSingleQueryIsANameOrJson() {
        assertThat(ids(ok(anonymous().queryParam("query", "muñoz").get(register.url))
                        .get("result")))
                .containsExactly(register.jose);
        assertThat(ids(ok(form("query", quoted("{'query':'Ann Lee','limit':1}")).post(register.url))
                        .get("result")))
                .containsExactly(register.annOfLeeds);
    }

    @Test
    void bothVersionsTakeTheControlsOfACondition() {
        JsonNode results = ok(register.draft("/match", """
                {'queries':[
                 {'conditions':[{'matchType':'name','propertyValue':'Ann Lee'},
                   {'matchType':'property','propertyId':'City','propertyValue':['Y*','Paris'],'required':true,'matchQualifier':'WildcardMatch'}]},
                 {'conditions':[{'matchType':'name','propertyValue':'Ann Lee'},
                   {'matchType':'property','propertyId':'City','propertyValue':'Leeds','matchQuantifier':'none'}]},
                 {'conditions':[{'matchType':'id','propertyValue':'%s'}]},
                 {'conditions':[{'matchType':'property','propertyId':'Visits','propertyValue':7.0}]}]}""", register.firm)).get("results");
        assertThat(results.valueStream().map(result -> ids(result.get("candidates"))))
                .containsExactly(
                        List.of(register.annOfYork),
                        List.of(register.annOfYork, register.annOfLeeds),
                        List.of(register.firm),
                        List.of(register.jose));
        JsonNode earlier = ok(register.queries("""
                {'q':{'query':'Ann Lee','properties':[
                  {'pid':'City','v':'L*','required':true,'match_quantifier':'none','match_qualifier':'WildcardMatch'}]}}"""));
        assertThat(ids(earlier.at("/q/result"))).containsExactly(register.annOfYork);
    }

    @Test
    void aMalformedBatchIsRefusedWithItsCauseAndAnUnusableQueryOnlyGetsNothing() {
        assertThat(refused(register.queries("{'q0':"), ErrorCode.INVALID_JSON).toString())
                .contains("'queries'");
        refused(register.queries("[]"), ErrorCode.BAD_RECONCILIATION);
        refused(form("other", "x").post(register.url), ErrorCode.BAD_RECONCILIATION);
        assertThat(refused(register.queries("{'q0':{'query':'Ann','props':[]}}"), ErrorCode.BAD_RECONCILIATION)
                        .toString())
                .contains("queries.q0 has an unknown key 'props'");
        refused(register.draft("/match", "{'q0':{}}"), ErrorCode.BAD_RECONCILIATION);
        refused(register.draft("/extend", "{'ids':[1],'properties':[]}"), ErrorCode.BAD_RECONCILIATION);
        refused(
                register.draft("/match", "{'queries':%s}", Collections.nCopies(51, "{}")),
                ErrorCode.RECONCILIATION_TOO_LARGE);

        JsonNode mixed = ok(register.queries("""
                {'blank':{'query':''},'type':{'query':'Ann','type':'Robot'},'form':{'query':'Ann','limit':-1},
                 'pid':{'query':'Ann','properties':[{'pid':'Emial','v':'x'}]},'good':{'query':'Munoz'}}"""));
        assertThat(List.of("blank", "type", "form", "pid")).allSatisfy(key -> {
            assertThat(mixed.get(key).get("result")).isEqualTo(Json.array());
            assertThat(mixed.get(key).has("error")).isTrue();
        });
        assertThat(mixed.at("/pid/error/errorMessage").asText()).contains("the nearest known name is 'Email'");
        assertThat(ids(mixed.at("/good/result"))).containsExactly(register.jose);
    }

    @Test
    void suggestionsCompleteAnyWordAndIgnoreLeftoverParameters() {
        assertThat(suggested(register.url, "entity?prefix=mun&spell=always&type=/common/topic"))
                .containsExactly(register.jose);
        assertThat(suggested(register.url, "entity?prefix=l&type=Person&cursor=1"))
                .containsExactly(register.annOfYork);
        assertThat(suggested(register.draftUrl, "entity?prefix=lee an&limit=1")).containsExactly(register.annOfLeeds);
        assertThat(suggested(register.url, "entity?prefix=Munzo")).containsExactly(register.jose);
        assertThat(suggested(register.url, "entity?prefix=" + register.firm)).containsExactly(register.firm);
        assertThat(suggested(register.draftUrl, "type?prefix=p&offset=1")).containsExactly("Person");
        assertThat(suggested(register.url, "property?prefix=name&type=/type/property"))
                .containsExactly("Name", "FirstName", "LastName", "Employer.Name");
        assertThat(suggested(register.url, "property?prefix=pin")).isEmpty();
        assertThat(ids(ok(anonymous().get(register.draftUrl + "/suggest/property?prefix=city"))
                        .at("/result/0/matchQualifiers")))
                .containsExactly("ExactMatch", "WildcardMatch", "FuzzyMatch");
        assertThat(ids(ok(anonymous().get(register.url + "/extend/propose?type=Firm"))
                        .get("properties")))
                .startsWith("Name")
                .contains("crosswalks.CRM");
    }

    @Test
    void extensionGivesEveryIdAndPropertyItsPlaceAndEachValueItsType() {
        String request = quoted("""
                {'ids':['%s','unknown'],'properties':[{'id':'FirstName'},{'id':'Born'},{'id':'Visits','settings':{'values':'all'}},
                 {'id':'Height'},{'id':'Member'},{'id':'Pin'},{'id':'Employer'},{'id':'crosswalks.CRM','settings':{'limit':'1'}}]}""", register.loser);
        JsonNode answer = ok(form("extend", request).post(register.url));
        JsonNode row = answer.get("rows").get(register.loser);
        assertThat(row.get("Visits"))
                .containsExactlyInAnyOrder(Json.read("{\"int\":7}"), Json.read("{\"str\":\"5000000000\"}"));
        assertThat(((ObjectNode) row.deepCopy()).<JsonNode>without("Visits"))
                .isEqualTo(Json.read(quoted("""
                {'FirstName':[{'str':'José'}],'Born':[{'date':'1980-05-01T00:00:00Z'}],'Height':[{'float':1.75}],
                 'Member':[{'str':'true'}],'Pin':[],'Employer':[{'id':'%s','name':'Lumen Works Ltd'}],
                 'crosswalks.CRM':[{'str':'c-1'}]}""", register.firm)));
        assertThat(answer.at("/rows/unknown")).hasSize(8).allMatch(JsonNode::isEmpty);
        assertThat(answer.at("/meta/6/type/id").asText()).isEqualTo("Firm");
        JsonNode draft = ok(register.draft("/extend", request));
        assertThat(ids(draft.get("rows"))).containsExactly(register.loser, "unknown");
        assertThat(draft.at("/rows/0/properties").findValues("values")).containsExactlyElementsOf(row);
    }

    @Test
    void previewsAndFlyoutsEscapeEveryValue() {
        Response page = anonymous().get(register.draftUrl + "/preview?id=" + register.hostile);
        String flyout = ok(anonymous().get(register.url + "/flyout/entity?id=" + register.hostile))
                .get("html")
                .asText();
        assertThat(List.of(page.asString(), flyout))
                .allSatisfy(html -> assertThat(html)
                        .contains("&#60;script&#62;alert(&#39;x&#39;)")
                        .doesNotContain("<script"));
        assertThat(page.contentType()).startsWith("text/html");
        assertThat(page.header("Content-Security-Policy")).startsWith("default-src 'none'");
        assertThat(page.header("Referrer-Policy")).isEqualTo("no-referrer");
        assertThat(page.header("X-Frame-Options")).isNull();
        refused(anonymous().queryParam("id", Register.MARKUP).get(register.url + "/preview"), ErrorCode.NOT_FOUND);
    }

    @Test
    void anyOriginMayCallTheServiceAndNoOtherRoute() {
        Response preflight = anonymous().options(register.draftUrl + "/match");
        assertThat(preflight.statusCode()).isEqualTo(204);
        assertThat(preflight.header("Access-Control-Allow-Headers")).contains("Authorization", "Content-Type");
        assertThat(List.of(
                        preflight,
                        anonymous().get(register.url + "/"),
                        register.queries("["),
                        anonymous().get(register.url + "/search"),
                        anonymous().get("/reconcile/" + register.tenant.id() + "/wrong/0.2")))
                .allSatisfy(answer -> assertThat(answer.headers().getValues("Access-Control-Allow-Origin"))
                        .containsExactly("*"));
        Response other = register.tenant.reader().options("/entities");
        refused(other, ErrorCode.METHOD_NOT_ALLOWED);
        assertThat(other.header("Access-Control-Allow-Origin")).isNull();
    }

    private static List<String> suggested(String base, String request) {
        return ids(ok(anonymous().get(base + "/suggest/" + request)).get("result"));
    }

    private static List<String> ids(JsonNode items) {
        assertThat(items.isArray()).isTrue();
        return items.valueStream().map(item -> item.get("id").asText()).toList();
    }
}
