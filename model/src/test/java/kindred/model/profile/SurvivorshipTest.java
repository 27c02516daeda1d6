package kindred.model.profile;

import static kindred.model.Shop.NOW;
import static kindred.model.Shop.dated;
import static kindred.model.Shop.mapping;
import static kindred.model.Shop.record;
import static kindred.model.Shop.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import kindred.model.Shop;
import kindred.model.lookup.Lookups;
import kindred.model.record.SourceRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurvivorshipTest {
    private static final String DECLARED = """
            'survivorshipStrategies':[
              {'uri':'WebWins','winnerSourceType':'Web'},
              {'uri':'BankWins','winnerSourceType':'Bank'},
              {'uri':'WebOrNothing','winnerSourceType':'Web','winnerSourceAttributes':['P/Visits']},
              {'uri':'BankFirst','mainSourceType':'Bank','parentStrategyURI':'configuration/survivorshipStrategies/Frequency'}]""";

    private final SourceRecord[] people = {
        record("ERP:1", 20, "'Name':'Bea','Visits':10,'Nickname':'10','Tier':'silver'"),
        record("CRM:1", 10, "'Name':'Ann','Visits':9,'Nickname':'9','Born':'1990-01-01','Tier':'g'"),
        record("CRM:2", 30, "'Name':'Bea','Nickname':'x','Born':'1980-01-01'"),
        record("Web:1", 40, "'Name':['Cat','Dot'],'Visits':-1")
    };

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Name     | LUD                   |                                        | *Cat *Dot Bea Ann
            Name     | OldestValue           |                                        | *Ann Cat Dot Bea
            Name     | Frequency             |                                        | *Bea Cat Dot Ann
            Visits   | Frequency             |                                        | *-1 10 9
            Name     | Aggregation           |                                        | *Cat *Dot *Bea *Ann
            Name     | Aggregation           | 'sourcesForOV':['ERP']                 | *Bea Cat Dot Ann
            Name     | LUD                   | 'sourcesForOv':['Bank']                | Cat Dot Bea Ann
            Name     | SRC_SYS               | 'sourcesUriOrder':['Bank','CRM','Web'] | *Bea *Ann Cat Dot
            Name     | SRC_SYS               |                                        | Cat Dot Bea Ann
            Name     | WinnerEntityCrosswalk |                                        | *Bea Cat Dot Ann
            Born     | WinnerEntityCrosswalk |                                        | 1980-01-01 1990-01-01
            Visits   | MaxValue              |                                        | *10 -1 9
            Visits   | MaxValue              | 'sortAs':'string'                      | *9 -1 10
            Nickname | MinValue              |                                        | *10 x 9
            Nickname | MinValue              | 'sortAs':'int'                         | *9 x 10
            Born     | MaxValue              |                                        | *1990-01-01 1980-01-01
            Name     | ValueBasedPriority    | 'valuesPriorityOrder':['bea','Ann']    | *Ann Cat Dot Bea
            Name     | ValueBasedPriority    | 'valuesPriorityOrder':['bea','Ann'],'ignoreCase':true | *Bea Cat Dot Ann
            Name     | ValueBasedPriority    | 'valuesPriorityOrder':['Zoe']          | Cat Dot Bea Ann
            Born     | ValueBasedPriority    | 'valuesPriorityOrder':['01/01/1990']   | *1990-01-01 1980-01-01
            Tier     | ValueBasedPriority    | 'valuesPriorityOrder':['Gold','S']     | *g silver
            Tier     | ValueBasedPriority    | 'valuesPriorityOrder':['Gold','S'],'lookupComparisonField':'lookupCode' | *silver g
            Name     | OtherAttributeWinnerCrosswalk | 'primaryAttributeUri':'P/Born' | *Bea Cat Dot Ann
            Born     | OtherAttributeWinnerCrosswalk | 'primaryAttributeUri':'P/Name' | 1980-01-01 1990-01-01
            Name     | OtherAttributeWinnerCrosswalk | 'primaryAttributeUri':'P/Seen' | Cat Dot Bea Ann
            Visits   | WebWins               |                                        | *-1 10 9
            Born     | WebWins               |                                        | *1980-01-01 1990-01-01
            Born     | WebOrNothing          |                                        | 1980-01-01 1990-01-01
            Name     | BankFirst             |                                        | *Bea Cat Dot Ann
            Name     | SRC_SYS | 'sourcesUriOrder':['CRM'],'fallbackStrategies':[{'survivorshipStrategy':'LUD'}]      | *Bea Cat Dot Ann
            Name     | SRC_SYS | 'fallbackStrategies':[{'survivorshipStrategy':'LUD'}]                                | Cat Dot Bea Ann
            Name     | SRC_SYS | 'fallbackUsingCriteria':'ZERO','fallbackStrategiesChain':[{'survivorshipStrategy':'LUD'},{'survivorshipStrategy':'MaxValue'}] | *Cat *Dot Bea Ann
            Name     | SRC_SYS | 'fallbackUsingCriteria':'ZERO_OR_MORE_THAN_ONE','fallbackStrategies':[{'survivorshipStrategy':'LUD'},{'survivorshipStrategy':'MaxValue'}] | *Dot Cat Bea Ann
            Name     | LUD     | 'fallbackStrategies':[{'survivorshipStrategy':'SRC_SYS'}]                            | *Cat *Dot Bea Ann
            Name     | Aggregation | 'fallbackStrategies':[{'survivorshipStrategy':'LUD','fallbackStrategies':[{'survivorshipStrategy':'MinValue'}]}] | *Cat Dot Bea Ann
            Name     | OldestValue | 'filter':{'equals':[{'uri':'P/Visits','value':'-1'},{'uri':'P/Visits','value':'5'}]} | *Ann Cat Dot Bea
            Name     | OldestValue | 'filter':{'equals':[{'uri':'P/Visits','value':'9'}]}                             | *Cat *Dot Bea Ann
            Name     | OldestValue | 'filter':{'equals':[{'uri':'P/Visits','value':'-1'},{'uri':'P/Nickname','value':'9'}]} | *Cat *Dot Bea Ann
            """)
    void eachRulePicksItsWinners(String attribute, String strategy, String keys, String expected) {
        String rule = "{'attribute':'P/" + attribute + "','survivorshipStrategy':'" + strategy + "'"
                + (keys == null ? "" : "," + keys) + "}";
        assertThat(shown(profiles(DECLARED, mapping(rule)), attribute, people)).isEqualTo(expected);
    }

    @Test
    void tiesGoToTheFirstCrosswalkUnlessTheStrategyIsAdvanced() {
        SourceRecord[] tied = {record("ERP:1", 5, "'Name':'Bea'"), record("CRM:1", 5, "'Name':'Cat'")};
        assertThat(shown(profiles("", ""), "Name", tied)).isEqualTo("*Cat Bea");
        assertThat(shown(profiles("'survivorshipAdvancedBehavior':['LUD']", ""), "Name", tied))
                .isEqualTo("*Cat *Bea");
        String bySource = mapping("{'attribute':'P/Name','survivorshipStrategy':'SRC_SYS'}");
        assertThat(shown(profiles("'survivorshipAdvancedBehavior':['SRC_SYS']", bySource), "Name", people))
                .isEqualTo("*Cat *Dot Bea Ann");
    }

    @Test
    void sourcePriorityRanksWhereNoListDoesAndASoleValueWins() {
        Profiles profiles = profiles("", mapping("{'attribute':'P/Name','survivorshipStrategy':'SRC_SYS'}"));
        assertThat(shown(profiles, "Name", record("Post:1", 2, "'Name':'P'"), record("Bank:1", 1, "'Name':'B'")))
                .isEqualTo("*B P");
        assertThat(shown(profiles, "Name", people[0], people[2])).isEqualTo("*Bea");
    }

    @Test
    void publishDatesCountAndEndedCrosswalksDoNot() {
        Profiles profiles = profiles("", "");
        assertThat(shown(profiles, "Name", people[0], dated(people[1], 1, 25L, null)))
                .isEqualTo("*Ann Bea");
        assertThat(shown(profiles, "Name", people[1], dated(people[0], 1, null, NOW)))
                .isEqualTo("*Ann Bea");
        assertThat(shown(profiles, "Name", people[1], dated(people[0], 1, null, NOW + 1)))
                .isEqualTo("*Bea Ann");
        assertThat(shown(profiles, "Name", dated(people[0], 1, null, NOW))).isEqualTo("Bea");
    }

    @Test
    void pinsWinIgnoresLoseAndThePriorityDecidesBetweenThem() {
        SourceRecord pinned = record("ERP:9", 1, "'Name':{'value':'Eve','pin':true},'Visits':3");
        SourceRecord ignored = record("Web:9", 99, "'Name':{'value':'Eve','ignored':true}");
        Profiles following = profiles(
                "",
                mapping(
                        "{'attribute':'P/Visits','survivorshipStrategy':'OtherAttributeWinnerCrosswalk','primaryAttributeUri':'P/Name'}"));

        assertThat(shown(following, "Name", pinned, people[1])).isEqualTo("*Eve Ann");
        assertThat(shown(following, "Visits", pinned, people[1])).isEqualTo("*3 9");
        assertThat(shown(following, "Name", pinned, people[1], ignored)).isEqualTo("*Ann Eve");
        assertThat(shown(following, "Name", ignored)).isEqualTo("Eve");
        assertThat(shown(profiles("'pinIgnoredPriority':['pin','ignored']", ""), "Name", pinned, people[1], ignored))
                .isEqualTo("*Eve Ann");
    }

    @Test
    void anUnmappedAttributeTakesTheNearestDefault() {
        String root = "'survivorshipStrategies':[{'uri':'Frequency','default':true}]";
        assertThat(shown(profiles(root, ""), "Name", people)).startsWith("*Bea Cat");
        ObjectNode document = Shop.document(root, "'defaultSurvivorshipStrategy':'OldestValue'");
        assertThat(shown(new Profiles(Shop.valid(document), Lookups.NONE), "Name", people))
                .startsWith("*Ann Cat");
        ((ObjectNode) document.at("/entityTypes/0/attributes/0")).put("survivorshipStrategy", "MaxValue");
        assertThat(shown(new Profiles(Shop.valid(document), Lookups.NONE), "Name", people))
                .startsWith("*Dot Cat");
    }

    @Test
    void anotherGroupAppliesByNameOrRoleAndInheritsFromTheDefault() {
        Profiles profiles = profiles("", """
                'survivorshipGroups':[
                  {'uri':'x/sales','roles':['seller'],'sourcesUriOrder':['ERP'],
                   'mapping':[{'attribute':'P/Name','survivorshipStrategy':'SRC_SYS'}]},
                  {'uri':'x/main','default':true,'mapping':[{'attribute':'P/Visits','survivorshipStrategy':'MaxValue'}]}]""");

        assertThat(shown(profiles, "Name", people)).startsWith("*Cat");
        assertThat(shown(profiles.forRoles(Set.of("reader")), "Name", people)).startsWith("*Cat");
        assertThat(shown(profiles.forRoles(Set.of("seller")), "Name", people)).startsWith("*Bea");
        assertThat(shown(profiles.underGroup("x/sales"), "Visits", people)).startsWith("*10");
        assertThat(refusal(() -> profiles.underGroup("sale"))).contains("the nearest known name is 'sales'");
    }

    @Test
    void filtersThatDependOnEachOtherComeToAnEnd() {
        Profiles profiles = profiles("", mapping("""
                {'attribute':'P/Name','survivorshipStrategy':'OldestValue','filter':{'equals':[{'uri':'P/Visits','value':9}]}},
                {'attribute':'P/Visits','survivorshipStrategy':'OldestValue','filter':{'equals':[{'uri':'P/Name','value':'Ann'}]}}"""));
        assertThat(shown(profiles, "Name", people)).startsWith("*Ann");
        assertThat(shown(profiles, "Visits", people)).startsWith("*9");
    }

    static Profiles profiles(String rootKeys, String personKeys) {
        return new Profiles(Shop.valid(Shop.document(rootKeys, personKeys)), Shop.LOOKUPS);
    }

    static String shown(Profiles profiles, String attribute, SourceRecord... records) {
        return Shop.show(
                profiles.of(Shop.entity(records), List.of(), NOW).attributes().get(attribute));
    }
}
