package kindred.api.tools;

import static kindred.api.testing.Api.json;
import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import kindred.api.testing.Api;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MatchingToolsTest {
    private static final String TOOLS = "/reltio/tools/matching/";
    private static final String MULTI = "'multi':[{'uri':'m','attributes':['a','b']}]";

    private static Response post(String tool, String body) {
        return Api.operator().body(body.replace('\'', '"')).post(TOOLS + tool);
    }

    private static void answers(String tool, String body, String expected) {
        assertThat(ok(post(tool, body))).isEqualTo(json(expected.replace('\'', '"')));
    }

    @Test
    void anyTenantsReaderMayListTheClasses() {
        String token = TestTenant.create().token("reader");
        assertThat(ok(Api.bearing(token).get(TOOLS + "comparatorClasses"))
                        .get("notParametrized")
                        .toString())
                .contains("BasicStringComparator");
        assertThat(ok(Api.bearing(token).get(TOOLS + "matchTokenClasses"))
                        .get("parametrized")
                        .toString())
                .contains("CustomMatchToken");
    }

    @Test
    void textsAreComparedTokenisedAndCleansed() {
        answers(
                "compare",
                "{'first':'Noor','second':'Nour','fuzzy':true,'comparatorClass':{'class':'com.reltio.match.comparator.DamerauLevenshteinDistance'}}",
                "{'first':'Noor','second':'Nour','fuzzy':true,'equals':true,'relevance':0.75}");
        answers(
                "matchTokens",
                "{'values':['Zoë Ng'],'matchTokenClass':{'class':'ExactMatchToken'}}",
                "[{'value':'Zoë Ng','tokens':['zoë ng'],'total':1}]");
        answers(
                "matchTokenIntersections",
                "{'first':'Meyer','second':'Meier','matchTokenClass':{'class':'SoundexTextMatchToken'}}",
                "{'first':'Meyer','second':'Meier','fuzzy':false,'intersections':['M600']}");
        answers(
                "cleansers/cleanse",
                "{'values':['Иван'],'cleanser':{'cleanseAdapter':'TransliterateCleanser'}}",
                "[{'value':'Иван','cleansedValues':['ivan']}]");
    }

    @Test
    void tuplesAreComparedAndTokenised() {
        answers(
                "compare/multi",
                "{'first':{'a':'x','b':'y'},'second':{'a':'y','b':'z'},'comparatorClasses':[{'attribute':'m','class':'CrossMultiComparator'}],"
                        + MULTI + "}",
                "{'equals':false,'relevance':0.5}");
        answers(
                "matchTokens/multi",
                "{'values':{'a':'y','b':'x'},'matchTokenClasses':[{'attribute':'m','class':'CrossMultiToken'}]," + MULTI
                        + "}",
                "{'tokens':['x:y'],'total':1}");
    }

    @Test
    void tokensAreExplainedWithoutATenant() {
        JsonNode answer = ok(post("tokensExplanation", """
                {'entity':{'type':'configuration/entityTypes/Ship','attributes':{'Name':[{'value':'Sea Holly'}]}},
                 'model':{'entityTypes':[{'uri':'configuration/entityTypes/Ship',
                   'attributes':[{'uri':'configuration/entityTypes/Ship/attributes/Name','name':'Name','type':'String'}],
                   'matchGroups':[{'uri':'configuration/entityTypes/Ship/matchGroups/ByName','type':'suspect',
                     'rule':{'exact':['configuration/entityTypes/Ship/attributes/Name']}}]}]}}"""));
        assertThat(answer.at("/matchGroups/0/operands/0/operands/0/tokens/0").asText())
                .isEqualTo("sea holly");
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        JsonNode unknown = refused(
                post("compare", "{'first':'a','second':'b','comparatorClass':{'class':'SoundxComparator'}}"),
                ErrorCode.UNKNOWN_COMPARATOR_CLASS);
        assertThat(unknown.toString()).contains("$.comparatorClass.class", "SoundexComparator");
        refused(post("matchTokens", "{'values':"), ErrorCode.INVALID_JSON);
    }
}
