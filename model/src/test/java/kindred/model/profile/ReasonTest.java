package kindred.model.profile;

import static kindred.model.Shop.record;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import kindred.model.Shop;
import kindred.model.config.Strategy;
import kindred.model.record.SourceRecord;
import org.junit.jupiter.api.Test;

class ReasonTest {
    private static final String NAME = "'attribute':'P/Nickname',";

    /** Each value with its step, its standing and its rival's. */
    private static List<String> explain(String mapping, SourceRecord... records) {
        Profiles profiles =
                new Profiles(Shop.valid(Shop.document("", Shop.mapping("{" + NAME + mapping + "}"))), Shop.LOOKUPS);
        Profile plain = profiles.of(Shop.entity(records), List.of(), Shop.NOW);
        List<ProfileValue> values =
                profiles.explaining().again(plain).attributes().get("Nickname");
        assertThat(Shop.show(values)).isEqualTo(Shop.show(plain.attributes().get("Nickname")));
        return values.stream()
                .map(value -> {
                    Reason reason = value.details().reason();
                    return Shop.show(List.of(value)) + " " + reason.step()
                            + (reason.rule() == null || reason.rule().fallback().isEmpty()
                                    ? ""
                                    : reason.rule().fallback())
                            + (reason.standing() == null ? "" : " " + reason.standing())
                            + (reason.rival() == null
                                    ? ""
                                    : " vs "
                                            + values.stream()
                                                    .filter(rival -> rival.id()
                                                            .equals(reason.rival()
                                                                    .id()))
                                                    .map(rival -> ((ProfileValue.Simple) rival).text())
                                                    .collect(Collectors.joining()));
                })
                .toList();
    }

    private static SourceRecord name(String key, long time, String text) {
        return record(key, time, "'Nickname':" + (text.startsWith("{") ? text : "'" + text + "'"));
    }

    @Test
    void aTieNamesTheStepThatBrokeIt() {
        assertThat(explain(
                        "'survivorshipStrategy':'LUD'",
                        name("Web:1", 2000, "Bo"),
                        name("CRM:1", 2000, "Al"),
                        name("CRM:2", 1000, "Cy")))
                .containsExactly(
                        "*Al FIRST_CROSSWALK CRM/1 vs Bo",
                        "Bo FIRST_CROSSWALK Web/1 vs Al",
                        "Cy LATEST_DATE 1970-01-01T00:00:01.000Z vs Al");
    }

    @Test
    void flagsAndEndDatesComeBeforeAnyRule() {
        assertThat(explain(
                        "'survivorshipStrategy':'LUD'",
                        name("CRM:1", 1, "{'value':'Al','pin':true}"),
                        name("CRM:2", 4, "Bo"),
                        Shop.dated(name("CRM:3", 3, "Cy"), 1, null, 5L),
                        name("CRM:4", 2, "{'value':'Di','ignored':true}")))
                .containsExactly("*Al PINNED vs Bo", "Bo PINNED vs Al", "Cy ENDED", "Di IGNORED");
    }

    @Test
    void aFallbackExplainsOnlyWhatItChanged() {
        SourceRecord[] records = {name("CRM:1", 3, "Al"), name("CRM:2", 2, "Bo"), name("Web:1", 1, "Cy")};
        String bySource = "'survivorshipStrategy':'SRC_SYS','sourcesUriOrder':['CRM','Web'],'fallbackStrategies':[";
        String fruitless = "{'survivorshipStrategy':'ValueBasedPriority','valuesPriorityOrder':['Zed']}";

        assertThat(explain(bySource + fruitless + "]", records))
                .containsExactly(
                        "*Al SOURCE_ORDER CRM vs Cy", "*Bo SOURCE_ORDER CRM vs Cy", "Cy SOURCE_ORDER Web vs Al");
        assertThat(explain(bySource + fruitless + ",{'survivorshipStrategy':'MaxValue'}]", records))
                .containsExactly(
                        "*Bo HIGHEST_VALUE[2] Bo vs Al", "Al HIGHEST_VALUE[2] Al vs Bo", "Cy SOURCE_ORDER Web vs Al");
    }

    @Test
    void votesAndExcludedSourcesAreShown() {
        assertThat(explain(
                        "'survivorshipStrategy':'Frequency','sourcesForOv':['CRM']",
                        name("CRM:1", 1, "Al"),
                        name("CRM:2", 1, "Al"),
                        name("CRM:3", 3, "Bo"),
                        name("Web:1", 2, "Cy")))
                .containsExactly("*Al FREQUENCY 2 vs Bo", "Bo FREQUENCY 1 vs Al", "Cy SOURCES_FOR_OV Web vs Al");
    }

    @Test
    void everyStrategyGivesEveryValueAReason() {
        for (Strategy.Kind kind : Strategy.Kind.values()) {
            String mapping = "'survivorshipStrategy':'" + kind.spelling()
                    + "','valuesPriorityOrder':['Bo'],'primaryAttributeUri':'P/Name'";

            assertThat(explain(mapping, name("CRM:1", 1, "Al"))).hasSize(1);
            assertThat(explain(mapping, name("CRM:1", 1, "Al"), name("Web:1", 1, "Bo")))
                    .hasSize(2);
        }
    }
}
