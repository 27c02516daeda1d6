package kindred.engine;

import static kindred.engine.Story.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import kindred.model.tenant.LookupStrategy;
import org.junit.jupiter.api.Test;

class FingerprintsTest {
    private static final String PERSON = "/entityTypes/0";

    private static Story story() {
        return Story.groups(
                "{useOvOnly:true, rule:{exact:['Last']}}",
                "{rule:{exact:['Tier']}}",
                "{rule:{exact:['Home.Street']}}",
                "{rule:{fuzzy:['First'], comparatorClass:'BasicTokenizedOrganizationNameComparator'}}");
    }

    @Test
    void labelsPlacesAndWhatNoRuleReadsChangeNothing() {
        assertThat(changed(story -> {
                    at(story, PERSON + "/matchGroups/0").put("label", "Surname");
                    at(story, PERSON + "/attributes/1").put("hidden", true);
                    at(story, PERSON + "/attributes/2").put("type", "Number");
                    ArrayNode groups = at(story, PERSON).withArrayProperty("matchGroups");
                    groups.add(groups.remove(0));
                    survive(story, 0, "{attribute:'" + Story.ATTRIBUTES + "Zip', survivorshipStrategy:'Frequency'}");
                    story.model().withArrayProperty("sources").add(json("{uri:'configuration/sources/Web'}"));
                    story.lookups("{OTHER:{A:{}}}").dictionary("unused", "word");
                }))
                .isEmpty();
    }

    @Test
    void aChangeReachesExactlyTheRulesThatDependOnIt() {
        assertThat(changed(story -> at(story, PERSON + "/matchGroups/1").put("type", "automatic")))
                .isEqualTo("G2");
        assertThat(changed(story ->
                        at(story, PERSON).withArrayProperty("matchGroups").remove(3)))
                .isEqualTo("G4");
        assertThat(changed(story -> at(story, PERSON + "/attributes/1").put("type", "Number")))
                .isEqualTo("G1");
        assertThat(changed(story -> survive(
                        story, 0, "{attribute:'" + Story.ATTRIBUTES + "Last', survivorshipStrategy:'Frequency'}")))
                .isEqualTo("G1");
        assertThat(changed(story -> story.lookups("{TIER:{G:{displayName:'Gold'}}}")))
                .isEqualTo("G2");
        assertThat(
                        changed(
                                story -> survive(
                                        story,
                                        1,
                                        "{attribute:'configuration/entityTypes/Place/attributes/Street', survivorshipStrategy:'Frequency'}")))
                .isEqualTo("G3");
        assertThat(changed(story -> story.dictionary("OrganizationName", "heron")))
                .isEqualTo("G4");
        assertThat(changed(story -> story.tenant(LookupStrategy.LOOKUP_CODE, true, false, true)))
                .isEqualTo("G1 G2 G3 G4");
        assertThat(changed(story -> at(story, "/sources/0").put("priority", 5))).isEqualTo("G1 G2 G3 G4");
        assertThat(RuleChanges.between(
                        story().book(), story().book().withBypassed(Set.of(Story.GROUPS + "G2")), List.of()))
                .containsExactly(Story.GROUPS + "G2");
    }

    @Test
    void followsSurvivorshipToTheAttributeThatItConsults() {
        String follows =
                "{attribute:'%1$sLast', survivorshipStrategy:'OtherAttributeWinnerCrosswalk', primaryAttributeUri:'%1$sZip'},"
                        + " {attribute:'%1$sZip', survivorshipStrategy:'%2$s'}";
        Story before = survive(story(), 0, follows.formatted(Story.ATTRIBUTES, "LUD"));
        Story after = survive(story(), 0, follows.formatted(Story.ATTRIBUTES, "Frequency"));

        assertThat(RuleChanges.between(before.book(), after.book(), List.of())).containsExactly(Story.GROUPS + "G1");
    }

    private static String changed(Consumer<Story> edit) {
        Story after = story();
        edit.accept(after);
        return String.join(" ", RuleChanges.between(story().book(), after.book(), List.of()))
                .replace(Story.GROUPS, "");
    }

    private static Story survive(Story story, int type, String mappings) {
        ObjectNode owner = at(story, "/entityTypes/" + type);
        owner.set(
                "survivorshipGroups",
                json("[{uri:'%s/survivorshipGroups/default', default:true, mapping:[%s]}]"
                        .formatted(owner.get("uri").asText(), mappings)));
        return story;
    }

    private static ObjectNode at(Story story, String pointer) {
        return (ObjectNode) story.model().at(pointer);
    }
}
