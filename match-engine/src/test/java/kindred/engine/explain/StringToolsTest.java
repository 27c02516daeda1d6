package kindred.engine.explain;

import static kindred.engine.Story.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;
import kindred.engine.Story;
import kindred.model.error.Refusal;
import kindred.tokenizers.MatchClasses;
import org.junit.jupiter.api.Test;

class StringToolsTest {
    private static final String MULTI = "multi:[{uri:'m', attributes:['a','b']}]";

    private final StringTools tools = new StringTools(MatchClasses.builtIn());

    @Test
    void compare() {
        String body =
                "{first:'Noor', second:' NOUR', fuzzy:%s, comparatorClass:{class:'com.reltio.match.comparator.DamerauLevenshteinDistance'}}";
        assertThat(tools.compare(json(body.formatted(true))).toString())
                .isEqualTo(json("{first:'Noor', second:' NOUR', fuzzy:true, equals:true, relevance:0.75}")
                        .toString());
        assertThat(tools.compare(json(body.formatted("'false'"))).get("equals").asBoolean())
                .isFalse();
        assertThat(tools.compare(json("{first:'', second:'', comparatorClass:'BasicStringComparator'}"))
                        .get("equals")
                        .asBoolean())
                .isFalse();
    }

    @Test
    void tokens() {
        assertThat(tools.matchTokens(
                        json("{values:['Tara',''], fuzzy:true, matchTokenClass:{class:'DoubleMetaphoneMatchToken'}}")))
                .isEqualTo(json("[{value:'Tara', tokens:['TR','~aart'], total:2}, {value:'', tokens:[], total:0}]"));
        assertThat(tools.matchTokenIntersections(
                        json("{first:'Tara', second:'Tora', fuzzy:true, matchTokenClass:'DoubleMetaphoneMatchToken'}")))
                .isEqualTo(json("{first:'Tara', second:'Tora', fuzzy:true, intersections:['TR']}"));
    }

    @Test
    void tuples() {
        assertThat(tools.compareMulti(json("""
                        {first:{a:'Meyer', b:'Ines'}, second:{a:'Ines', b:'Meier'}, %s, comparatorClasses:[{attribute:'m', class:'CrossMultiComparator'},
                         {attribute:'a', class:'SoundexComparator'}, {attribute:'b', class:'SoundexComparator'}]}""".formatted(MULTI))).toString())
                .isEqualTo("{\"equals\":true,\"relevance\":1.0}");
        assertThat(tools.matchTokensMulti(json(
                        "{values:{a:'Meyer', b:'Ines'}, %s, matchTokenClasses:[{attribute:'m', class:'CrossMultiToken'}]}"
                                .formatted(MULTI))))
                .isEqualTo(json("{tokens:['ines:meyer'], total:1}"));
    }

    @Test
    void cleanse() {
        assertThat(
                        tools.cleanse(
                                json(
                                        "{values:['Mount Airy'], cleanser:{cleanseAdapter:'RegexpReplaceCleanser', cleanseAdapterParams:{dictionaryItems:[{regex:'mount', replacement:'MT'}]}}}")))
                .isEqualTo(json("[{value:'Mount Airy', cleansedValues:['mt airy']}]"));
        assertThat(tools.cleanse(json("{values:['b','A'], cleanser:{cleanseAdapter:'MultipleValuesCombinerCleanser'}}"))
                        .at("/1/cleansedValues"))
                .isEqualTo(json("['a b']"));
    }

    @Test
    void classesAreListedByWhetherTheyTakeParameters() {
        assertThat(tools.comparatorClasses().get("parametrized").toString())
                .contains("comparator.ProximateGeoComparator")
                .doesNotContain("BasicStringComparator", "MatchToken");
        assertThat(tools.matchTokenClasses().get("notParametrized").toString())
                .contains("\"com.reltio.match.token.ExactMatchToken\"");
    }

    @Test
    void tokensAreExplainedUnderAModelThatTheRequestBrings() {
        ObjectNode body = (ObjectNode)
                json("{matchGroups:['" + Story.GROUPS + "G2'], matchingConfiguration:{stripDiacritics:true}}");
        body.set(
                "model",
                Story.groups("{rule:{exact:['First']}}", "{rule:{exact:['Last']}}")
                        .model());
        body.set("entity", Story.entity("{First:'Ann', Last:'Núñez'}"));
        assertThat(tools.tokensExplanation(body).get("tokens")).isEqualTo(json("['nunez']"));
        body.set("model", Story.rule("{exact:['Frist']}").model());
        assertThatThrownBy(() -> tools.tokensExplanation(body))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("'First'");
    }

    @Test
    void badInputIsRefusedWithItsPlace() {
        refused(tools::compare, "[]", "object");
        refused(tools::compare, "{first:'a', second:'b'}", "$.comparatorClass");
        refused(tools::compare, "{first:'a', second:[], comparatorClass:'BasicStringComparator'}", "$.second");
        refused(
                tools::compare,
                "{first:'a', second:'b', fuzzy:'maybe', comparatorClass:'BasicStringComparator'}",
                "$.fuzzy");
        refused(
                tools::compare,
                "{first:'a', second:'b', comparatorClass:{class:'SoundxComparator'}}",
                "'SoundexComparator'");
        refused(
                tools::compare,
                "{first:'" + "a".repeat(20_000) + "', second:'b', comparatorClass:'BasicStringComparator'}",
                "at most");
        refused(tools::compareMulti, "{first:{}, second:{}, comparatorClasses:[]}", "$.multi");
        refused(tools::compareMulti, "{first:1, second:{}, comparatorClasses:[], " + MULTI + "}", "$.first");
        refused(tools::matchTokensMulti, "{values:{}, matchTokenClasses:[3], " + MULTI + "}", "$.matchTokenClasses[0]");
        refused(tools::matchTokens, "{values:'a', matchTokenClass:'ExactMatchToken'}", "$.values");
        refused(tools::cleanse, "{values:['a']}", "$.cleanser");
        refused(
                tools::cleanse,
                "{values:['a'], cleanser:{cleanseAdapter:'RegexpReplaceCleanser', cleanseAdapterParams:{dictionary:'towns'}}}",
                "not built in");
        refused(
                tools::cleanse,
                "{values:['a'], cleanser:{cleanseAdapter:'RegexpReplaceCleanser', cleanseAdapterParams:{dictionaryItems:[{regex:'(', replacement:''}]}}}",
                "line 1");
        refused(
                tools::cleanse,
                "{values:['" + "a".repeat(60)
                        + "'], cleanser:{cleanseAdapter:'RegexpReplaceCleanser', cleanseAdapterParams:{dictionaryItems:[{regex:'(.*a){25}b', replacement:''}]}}}",
                "limit");
        refused(tools::tokensExplanation, "{entity:{}}", "$.model");
    }

    private static void refused(Consumer<JsonNode> tool, String body, String cause) {
        assertThatThrownBy(() -> tool.accept(json(body)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }
}
