package kindred.model.config;

import static kindred.model.Shop.json;
import static kindred.model.config.ConfigurationParserTest.errors;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.model.Shop;
import org.junit.jupiter.api.Test;

class InheritanceTest {
    private static final String TYPES = "configuration/entityTypes/";

    private final ObjectNode document = (ObjectNode) json("""
            {'unknownKey':1,'entityTypes':[
              {'uri':'ET/Child','extendsTypeURI':'ET/Parent',
               'attributes':[{'uri':'ET/Child/attributes/B','hidden':true},{'uri':'ET/Child/attributes/C','type':'Date'}],
               'matchGroups':[{'uri':'ET/Child/matchGroups/Two','type':'automatic','rule':{'exact':['ET/Child/attributes/C']}}],
               'survivorshipGroups':[{'uri':'own','default':true,
                 'mapping':[{'attribute':'ET/Child/attributes/B','survivorshipStrategy':'MaxValue'}]}]},
              {'uri':'ET/Parent','abstract':true,'label':'Parent','dataLabelPattern':'{A}',
               'attributes':[{'uri':'ET/Parent/attributes/A','type':'String'},{'uri':'ET/Parent/attributes/B','type':'Int'}],
               'matchGroups':[
                 {'uri':'ET/Parent/matchGroups/One','type':'suspect','rule':{'exact':['ET/Parent/attributes/A']}},
                 {'uri':'ET/Parent/matchGroups/Two','type':'suspect','rule':{'exact':['ET/Parent/attributes/B']}}],
               'survivorshipGroups':[{'uri':'base','default':true,'mapping':[
                 {'attribute':'ET/Parent/attributes/A','survivorshipStrategy':'Frequency'},
                 {'attribute':'ET/Parent/attributes/B','survivorshipStrategy':'MinValue'}]}]}]}""".replace("ET/", TYPES));

    @Test
    void theChildGetsTheParentsPartsUnderItsOwnUrisAndItsOwnWin() {
        ObjectNode resolved = Inheritance.resolve(document);
        JsonNode child = resolved.at("/entityTypes/0");

        assertThat(child.toString())
                .doesNotContain("Parent/")
                .doesNotContain("abstract")
                .doesNotContain("\"label\"");
        assertThat(child.path("dataLabelPattern").asText()).isEqualTo("{A}");
        assertThat(child.path("attributes").findValuesAsText("type")).containsExactly("Int", "Date", "String");
        assertThat(child.path("matchGroups").findValuesAsText("type")).containsExactly("automatic", "suspect");
        assertThat(child.at("/matchGroups/1/rule/exact/0").asText()).isEqualTo(TYPES + "Child/attributes/A");
        assertThat(child.path("survivorshipGroups")).hasSize(1);
        assertThat(child.findValuesAsText("survivorshipStrategy")).containsExactly("MaxValue", "Frequency");
        assertThat(resolved.at("/entityTypes/1")).isEqualTo(document.at("/entityTypes/1"));
        assertThat(resolved.has("unknownKey")).isTrue();
        assertThat(Inheritance.resolve(resolved)).isEqualTo(resolved);
        assertThat(Shop.valid(document).entityType("Child").lineage()).containsExactly("Child", "Parent");
    }

    @Test
    void aFaultInAnInheritedPartIsReportedOnceWhereItWasWritten() {
        ((ObjectNode) document.at("/entityTypes/1/survivorshipGroups/0/mapping/0")).put("survivorshipStrategy", "X");
        ((ObjectNode) document.at("/entityTypes/1/matchGroups/0")).put("useOvOnly", "perhaps");
        ((ObjectNode) document.at("/entityTypes/1/attributes/1")).putArray("type");

        assertThat(errors(document))
                .extracting(error -> error.substring(0, error.indexOf(':')))
                .containsExactlyInAnyOrder(
                        "$.entityTypes[1].survivorshipGroups[0].mapping[0].survivorshipStrategy",
                        "$.entityTypes[1].matchGroups[0].useOvOnly",
                        "$.entityTypes[1].attributes[1].type");
    }

    @Test
    void refusesCyclesUnknownParentsAndEndlessChains() {
        assertThat(errors(json("""
                {'entityTypes':[{'uri':'A','extendsTypeURI':'B'},{'uri':'B','extendsTypeURI':'A'},
                  {'uri':'Cat','extendsTypeURI':'Cot'}]}""")))
                .containsExactly(
                        "$.entityTypes[1].extendsTypeURI: types extend each other in a cycle: A > B > A (304)",
                        "$.entityTypes[2].extendsTypeURI: unknown type 'Cot'; the nearest known name is 'Cat' (304)");
        String chain = IntStream.range(0, 5000)
                .mapToObj(i -> "{'uri':'T" + i + "','extendsTypeURI':'T" + (i + 1) + "'},")
                .collect(Collectors.joining());
        assertThat(errors(json("{'entityTypes':[" + chain + "{'uri':'T5000'}]}")))
                .isNotEmpty()
                .allMatch(error -> error.contains("32 ancestors"));
    }
}
