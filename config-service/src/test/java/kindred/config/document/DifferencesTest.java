package kindred.config.document;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import kindred.model.json.Json;
import org.junit.jupiter.api.Test;

class DifferencesTest {
    @Test
    void pairsDefinitionsByUriAndLeavesOutWhatSavesWrite() {
        ObjectNode before = (ObjectNode) json("""
                {'updatedTime':1,'types':[{'uri':'gone'},{'uri':'a','id':'1','rule':{'exact':['x','y']},'label':'A'},{'uri':'b'}]}""");
        ObjectNode after = (ObjectNode) json("""
                {'updatedTime':2,'types':[{'uri':'b'},{'uri':'new'},{'uri':'a','id':'9','rule':{'exact':['x']}}]}""");

        assertThat(Differences.between(before, after)).isEqualTo(json("""
                [{'change':'added','path':'$.types[1]','uri':'new','after':{'uri':'new'}},
                 {'change':'changed','path':'$.types[2].rule.exact','uri':'a','before':['x','y'],'after':['x']},
                 {'change':'removed','path':'$.types[1].label','uri':'a','before':'A'},
                 {'change':'removed','path':'$.types[0]','uri':'gone','before':{'uri':'gone'}},
                 {'change':'reordered','path':'$.types','uri':'configuration','before':['a','b'],'after':['b','a']}]"""));
    }

    private static JsonNode json(String text) {
        return Json.read(text.replace('\'', '"'));
    }
}
