package kindred.config.document;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import kindred.model.json.Json;
import org.junit.jupiter.api.Test;

class ElementIdsTest {
    private ObjectNode saved = Json.object();
    private long lastId;

    @Test
    void anIdStaysWithItsUriAndIsNeverGivenToAnother() {
        assertThat(save("{'uri':'a'},{'uri':'b'},{'uri':'c'}")).containsExactly("1", "2", "3");
        assertThat(save("{'uri':'b'},{'URI':'a'}")).containsExactly("2", "1");
        assertThat(save("{'uri':'d'},{'uri':'a'}")).containsExactly("4", "1");
    }

    @Test
    void idsThatWereSentAreKeptAndAvoided() {
        assertThat(save("{'uri':'a'},{'uri':'b','id':'1'},{'uri':'c','id':2}")).containsExactly("3", "1", "2");
        assertThat(saved.at("/sources/2/id").isInt()).isTrue();
    }

    @Test
    void aCopyGetsAnIdOfItsOwnAndARenamedElementKeepsTheOneItBrings() {
        save("{'uri':'a'},{'uri':'b'}");
        assertThat(save("{'uri':'copy','id':'1'},{'uri':'a','id':'1'},{'uri':'renamed','id':'2'}"))
                .containsExactly("3", "1", "2");
    }

    @Test
    void elementsWithOneUriAreToldApart() {
        assertThat(save("{'uri':'a'},{'uri':'a'}")).containsExactly("1", "2");
        assertThat(save("{'uri':'a'},{'uri':'a'}")).containsExactly("1", "2");
    }

    @Test
    void rulesAndUnknownKeysAreLeftAlone() {
        assertThat(
                        save(
                                "{'uri':'a','links':[{'uri':'x'}],'matchGroups':[{'uri':'g','rule':{'equals':[{'uri':'y'}]}}]}"))
                .hasSize(2);
        assertThat(saved.at("/sources/0/id").asText()).isEqualTo("1");
        assertThat(saved.at("/sources/0/matchGroups/0/id").asText()).isEqualTo("2");
    }

    private List<String> save(String sources) {
        ObjectNode document = (ObjectNode) Json.read(("{'sources':[" + sources + "]}").replace('\'', '"'));
        lastId = ElementIds.assign(document, saved, lastId);
        saved = document;
        return document.findValuesAsText("id");
    }
}
