package kindred.config.document;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import kindred.model.json.Json;
import org.junit.jupiter.api.Test;

class RuleEditsTest {
    private static final String DOCUMENT = """
            {"entityTypes":[
              {"uri":"configuration/entityTypes/Party","matchGroups":[
                {"uri":"configuration/entityTypes/Party/matchGroups/ByName","type":"suspect"},
                {"uri":"configuration/entityTypes/Party/matchGroups/ByMail","type":"automatic"}]},
              {"uri":"configuration/entityTypes/Person","extendsTypeURI":"configuration/entityTypes/Party"}]}""";
    private static final String BY_NAME = "configuration/entityTypes/Person/matchGroups/ByName";
    private static final String BY_MAIL = "configuration/entityTypes/Person/matchGroups/ByMail";

    @Test
    void editingOrRemovingAParentsGroupEditsTheHeirs() {
        assertThat(editedBy(DOCUMENT.replace("suspect", "automatic"))).containsExactly(BY_NAME);
        assertThat(editedBy(DOCUMENT.replace("ByMail", "ByEmail"))).containsExactly(BY_MAIL);
    }

    @Test
    void anIdOrTheOrderOfKeysIsNoEdit() {
        assertThat(editedBy(DOCUMENT.replace("\"type\":", "\"id\":\"9\",\"type\":")))
                .isEmpty();
    }

    private static Set<String> editedBy(String after) {
        return RuleEdits.among(
                Set.of(BY_NAME, BY_MAIL), (ObjectNode) Json.read(DOCUMENT), (ObjectNode) Json.read(after));
    }
}
