package kindred.model.config;

import static kindred.model.Shop.CONFIGURATION;
import static kindred.model.Shop.json;
import static kindred.model.Shop.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kindred.model.Mutations;
import kindred.model.Shop;
import kindred.model.entity.Entity;
import kindred.model.error.Problem;
import kindred.model.error.Problems;
import kindred.model.lookup.Lookups;
import kindred.model.profile.Profile;
import kindred.model.profile.Profiles;
import kindred.model.wire.EntityView;
import kindred.model.wire.EntityWriter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationParserTest {
    private static final String RICH_ROOT = """
            'attributeTypes':[{'uri':'A','extendsTypeURI':'PhoneNumber'},{'uri':'B','extendsTypeURI':'A'}],
            'pinIgnoredPriority':['pin'],'survivorshipAdvancedBehavior':['LUD'],
            'matchActions':[{'name':'N','mapping':[{'class':'SuspectMatchHandler'}]}],
            'survivorshipStrategies':[{'uri':'S','mainSourceType':'CRM','parentStrategyURI':'LUD'}],
            'groupingTypes':[{'uri':'G','members':[{'entityType':'Person','groupingRule':'R'}]}]""";
    private static final String RICH_PERSON =
            "'matchGroups':[{'uri':'R','type':'suspect','rule':{'exact':['P/Name']}}]," + Shop.mapping("""
            {'attribute':'P/Name','survivorshipStrategy':'S','fallbackStrategies':[{'survivorshipStrategy':'LUD'}]},
            {'attribute':'P/Born','survivorshipStrategy':'OtherAttributeWinnerCrosswalk','primaryAttributeUri':'P/Name'},
            {'attribute':'P/Phone','survivorshipStrategy':'MinValue','comparisonAttributeUri':'P/Phone/Rank',
             'filter':{'equals':[{'uri':'P/Phone/Type','value':'x'}]}}""");

    @Test
    void findsTypesAndSourcesUnderEverySpelling() {
        assertThat(CONFIGURATION.entityType("configuration/entityTypes/Person").name())
                .isEqualTo("Person");
        assertThat(Stream.of("CRM", "C", "configuration/sources/CRM").map(CONFIGURATION::source))
                .extracting(Source::name)
                .containsOnly("CRM");
        assertThat(BusinessConfiguration.EMPTY.sources()).containsOnlyKeys("Reltio", "ReltioCleanser");
        assertThat(refusal(() -> CONFIGURATION.entityType("Persn")))
                .isEqualTo("119 unknown entity type 'Persn'; the nearest known name is 'Person'");
        assertThat(refusal(() -> CONFIGURATION.source("CMR"))).startsWith("9004");
    }

    @Test
    void followsReferencesOneLevelInBothDirections() {
        EntityType person = CONFIGURATION.entityType("Person");
        EntityType location = CONFIGURATION.entityType("Location");
        ReferenceAttribute address = person.reference("Address").orElseThrow();

        assertThat(person.attributes().get("Address").attributes().keySet())
                .containsExactly("Street", "City", "AddressType", "Rank");
        assertThat(address.targetAttributes()).containsOnly("Street", "City");
        assertThat(address.ownerIsStart()).isTrue();
        assertThat(address.immutableFor("CRM")).isTrue();
        assertThat(address.immutableFor("Post")).isFalse();
        assertThat(location.reference("Resident").orElseThrow().ownerIsStart()).isFalse();
        assertThat(location.attributes().get("Resident").attributes())
                .containsKey("Name")
                .doesNotContainKey("Address");
    }

    @Test
    void readsAttributeTypesActionsAndGroupings() {
        BusinessConfiguration rich = Shop.valid(Shop.document(RICH_ROOT, RICH_PERSON));
        assertThat(rich.matchActions()).containsOnlyKeys("N");
        assertThat(rich.groupingTypes().get("G").members())
                .containsExactly(new GroupingType.Member(
                        "Person", rich.entityType("Person").matchGroups().get(0).uri()));

        Map<String, Attribute> attributes =
                Shop.valid(json("""
                {'attributeTypes':[{'URI':'configuration/attributeTypes/Count','extendsTypeURI':'Email','valueType':'long',
                   'comparatorClass':'a.Mine'}],
                 'entityTypes':[{'URI':'configuration/entityTypes/T','attributes':[
                   {'URI':'A','type':'configuration/attributeTypes/Count'},{'URI':'B','type':'SimpleName'}]}]}""")).entityType("T").attributes();
        assertThat(attributes.get("A").valueType()).isEqualTo(ValueType.INTEGER);
        assertThat(attributes.get("A").comparatorClass().simpleName()).isEqualTo("Mine");
        assertThat(attributes.get("A").matchTokenClass().simpleName()).isEqualTo("TextMatchToken");
        assertThat(attributes.get("B").matchTokenClass().simpleName()).isEqualTo("ComplexPhoneticNameToken");
    }

    @Test
    void harmlessOdditiesAreWarnings() {
        Problems problems = new Problems();
        BusinessConfiguration configuration = ConfigurationParser.parse((ObjectNode) json("""
                {'entityTypes':[
                  {'uri':'T','attributes':[{'uri':'A'},{'uri':'B','type':'Strng'},{'uri':'C','type':'int'},
                    {'uri':'D','type':'Image','attributes':[{'uri':'other/attributes/Url','type':'URL'}]}],
                   'survivorshipGroups':[{'uri':'g','default':true,'mapping':[{'attribute':'Gone'}]}]},
                  {'uri':'T','attributes':[{'uri':'E','type':'Date'}]}]}"""), problems);

        assertThat(problems.errors()).isEmpty();
        assertThat(problems.warnings())
                .extracting(Problem::path)
                .containsExactlyInAnyOrder(
                        "$.entityTypes[1]",
                        "$.entityTypes[0].attributes[0].type",
                        "$.entityTypes[0].attributes[1].type",
                        "$.entityTypes[0].survivorshipGroups[0].mapping[0].attribute");
        EntityType type = configuration.entityType("T");
        assertThat(type.attributes().values())
                .extracting(Attribute::valueType)
                .containsExactly(
                        ValueType.STRING, ValueType.STRING, ValueType.INTEGER, ValueType.STRING, ValueType.DATE);
        assertThat(type.path("other/attributes/Url").orElseThrow())
                .extracting(Attribute::name)
                .containsExactly("D", "Url");
    }

    @Test
    void reportsAllErrorsAtOnce() {
        assertThat(errors(json("""
                {'sources':7,'entityTypes':[{'uri':'T','abstract':'maybe','attributes':[
                  {'name':'NoUri'},
                  {'uri':'A','type':'String','attributeOrdering':{'orderingStrategy':'FieldBased'}},
                  {'uri':'B','type':'Nested','attributeOrdering':{'orderingStrategy':'FieldBased'}},
                  {'uri':'C','type':'Nested','attributes':[{'uri':'D','type':'Nested'}],
                   'attributeOrdering':{'orderingStrategy':'FieldBased','fieldURI':'D'}}],
                  'surrogateCrosswalks':[{'source':'Reltio','attributes':['a']}]}]}""")))
                .containsExactlyInAnyOrder(
                        "$.sources: must be an array (304)",
                        "$.entityTypes[0].abstract: must be true or false (304)",
                        "$.entityTypes[0].attributes[0].uri: is required (304)",
                        "$.entityTypes[0].attributes[1].attributeOrdering.orderingStrategy: a simple attribute has no field to order by (222)",
                        "$.entityTypes[0].attributes[2].attributeOrdering.fieldURI: FieldBased ordering needs a field (220)",
                        "$.entityTypes[0].attributes[3].attributeOrdering.fieldURI: must name a simple attribute (221)",
                        "$.entityTypes[0].surrogateCrosswalks[0].attributes[0]: unknown attribute 'a'; the nearest known name is 'A' (170)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            P/Name  | 'survivorshipStrategy':'Frequncy'                | the nearest known name is 'Frequency'
            P/Name  | 'survivorshipStrategy':'ValueBasedPriority'      | valuesPriorityOrder
            P/Phone | 'survivorshipStrategy':'MaxValue'                | comparisonAttributeUri: is required
            P/Name  | 'fallbackUsingCriteria':'NEVER'                  | unknown option 'NEVER'
            P/Name  | 'sortAs':'dat'                                   | the nearest known name is 'Date'
            P/Name  | 'filter':{'equals':[{'uri':'P/Bon','value':1}]}  | the nearest known name is 'Born'
            P/Name  | 'survivorshipStrategy':'OtherAttributeWinnerCrosswalk','primaryAttributeUri':'P/Name'       | cycle
            P/Name  | 'survivorshipStrategy':'OtherAttributeWinnerCrosswalk','primaryAttributeUri':'P/Phone/Type' | level
            """)
    void refusesUnusableMappings(String attribute, String keys, String message) {
        assertThat(errors(Shop.document("", Shop.mapping("{'attribute':'" + attribute + "'," + keys + "}"))))
                .singleElement()
                .asString()
                .startsWith("$.entityTypes[1].survivorshipGroups[0].mapping")
                .contains(message);
    }

    @Test
    void refusesCyclesAndEndlessNesting() {
        assertThat(errors(json("{'attributeTypes':[{'uri':'A','extendsTypeURI':'A'}]}"))
                        .toString())
                .contains("cycle");
        assertThat(errors(Shop.document(
                                "'survivorshipStrategies':[{'uri':'S','mainSourceType':'CRM','parentStrategyURI':'S'}]",
                                Shop.mapping("{'attribute':'P/Name','survivorshipStrategy':'S'}")))
                        .toString())
                .contains("cycle");
        assertThat(errors(json("{'entityTypes':[" + "{'uri':'A','attributes':[".repeat(20) + "]}".repeat(21)))
                        .toString())
                .contains("at most 8 levels");
    }

    @Test
    void whatABaseLayerMayDefineIsOnlyAWarning() {
        ObjectNode document = (ObjectNode) json("""
                {'entityTypes':[{'uri':'T','extendsTypeURI':'Base','attributes':[
                  {'uri':'R','type':'Reference','referencedEntityTypeURI':'X','relationshipTypeURI':'Y'}]}]}""");
        assertThat(errors(document)).hasSize(3);

        BusinessConfiguration configuration = Shop.valid(document.put("referenceConfigurationURI", "base"));
        assertThat(configuration.incomplete()).isTrue();
        assertThat(configuration.entityType("T").references()).isEmpty();
    }

    @Test
    void refusesAMatchGroupWhoseUriCannotBeStoredWithItsPairs() {
        ObjectNode document = Shop.document(RICH_ROOT, RICH_PERSON);
        ObjectNode group = (ObjectNode) document.findValue("matchGroups").get(0);
        assertThat(errors(document)).isEmpty();
        for (String uri : List.of("a\0b", "a\0/b", "lone\ud800")) {
            group.put("uri", uri);
            assertThat(errors(document)).singleElement().asString().contains("matchGroups[0]", "printable");
        }
    }

    @Property(seed = "1", tries = 1000)
    void anyDocumentGivesProblemsOrAConfigurationThatWorks(@ForAll long seed) {
        ObjectNode document = Mutations.of(Shop.document(RICH_ROOT, RICH_PERSON), seed);
        Problems problems = new Problems();

        BusinessConfiguration configuration = ConfigurationParser.parse(document, problems);

        assertThat(problems.errors()).allMatch(problem -> problem.path().startsWith("$."));
        assertThat(Inheritance.resolve(document)).hasSameSizeAs(document);
        Entity entity = Shop.entity(
                Shop.record("CRM:1", 1, "'Name':'a','Born':'2000-01-01','Phone':{'value':{'Type':'x','Rank':1}}"),
                Shop.record("ERP:1", 2, "'Name':'b','Phone':{'value':{'Type':'x','Rank':2}}"));
        Profile profile = new Profiles(configuration, Lookups.NONE).of(entity, List.of(), Shop.NOW);
        assertThat(new EntityWriter(configuration, Lookups.NONE)
                        .write(profile, EntityView.parse(null, "sendHidden"))
                        .at("/attributes/Name"))
                .hasSize(2);
    }

    static List<String> errors(JsonNode document) {
        Problems problems = new Problems();
        ConfigurationParser.parse((ObjectNode) document, problems);
        return problems.errors().stream().map(Problem::toString).toList();
    }
}
