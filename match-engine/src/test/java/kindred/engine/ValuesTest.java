package kindred.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kindred.model.profile.Profile;
import kindred.model.tenant.LookupStrategy;
import org.junit.jupiter.api.Test;

class ValuesTest {
    private static final String TIERS = "{TIER:{G:{displayName:'Gold'}, S:{displayName:'Silver'}}}";

    private static String replacing(String items, String mapping) {
        return "cleanse:[{cleanseAdapter:'RegexpReplaceCleanser', cleanseAdapterParams:{dictionaryItems:" + items
                + "}, " + mapping + "}]";
    }

    @Test
    void useOvOnlyHidesTheValuesThatLostSurvivorship() {
        for (boolean ovOnly : List.of(true, false)) {
            Story story = Story.groups(
                    "{useOvOnly:'" + ovOnly + "', rule:{exact:['Last']}}",
                    "{useOvOnly:" + ovOnly + ", rule:{exact:['Phone.Number']}}");
            Profile renamed = story.merged(
                    "{Last:'Ng', Phone:{Number:'1'}, from:['CRM']}",
                    "{Last:'Wu', Phone:{Number:'2'}, from:['Billing']}");
            assertThat(story.verdict(renamed, story.person("{Last:'Ng', Phone:{Number:'1'}}"))
                            .hits())
                    .hasSize(ovOnly ? 0 : 2);
            assertThat(story.verdict(renamed, story.person("{Last:'Wu', Phone:{Number:'2'}}"))
                            .hits())
                    .hasSize(2);
        }
    }

    @Test
    void ignoredValuesNeverTakePart() {
        Story.rule("{exact:['Last']}").parts("{Last:[{value:'Ng', ignored:true}, 'Wu']}", "{Last:'Ng'}");
    }

    @Test
    void nullValuesBlankWholeValuesOnly() {
        Story story = Story.rule("{exactOrAllNull:['Middle'], nullValues:[{attribute:'Middle', value:'NOT GIVEN'}]}");
        story.matches("{Middle:'Not given'}", "{}").parts("{Middle:'name not given'}", "{}");
    }

    @Test
    void diacriticsCountUnlessTheTenantStripsThem() {
        Story.rule("{exact:['City']}").parts("{City:'São Tomé'}", "{City:'Sao Tome'}");
        Story.rule("{exact:['City'], equals:[{uri:'City', value:'SÃO TOMÉ'}]}")
                .tenant(LookupStrategy.LOOKUP_CODE, true, false, true)
                .matches("{City:'São Tomé'}", "{City:'Sao Tome'}");
    }

    @Test
    void numbersAndDatesAreComparedInOneSpelling() {
        Story.rule(
                        "{exact:['Income','Born'], equals:[{uri:'Income', value:'1.5e3'}, {uri:'Born', value:'1990-02-03T00:00:00Z'}]}")
                .matches("{Income:'1500.00', Born:'1990-02-03'}", "{Income:1500, Born:'1990-02-03'}");
    }

    @Test
    void lookupsMatchByCodeByValueOrRaw() {
        String rule = "{exact:['Tier'], in:[{uri:'Tier', values:['Gold','s','bronze']}]}";
        Story byCode = Story.rule(rule)
                .lookups(TIERS)
                .matches("{Tier:'Gold'}", "{Tier:'g'}")
                .matches("{Tier:'Silver'}", "{Tier:'S'}");
        assertThat(byCode.phrases("{Tier:['Gold','Bronze']}")).containsExactly("bronze", "g");
        Story byValue = Story.rule(rule).lookups(TIERS).tenant(LookupStrategy.LOOKUP_VALUE, false, false, true);
        assertThat(byValue.phrases("{Tier:'S'}")).containsExactly("silver");
        Story.rule(rule)
                .lookups(TIERS)
                .tenant(LookupStrategy.NONE, false, false, true)
                .parts("{Tier:'Gold'}", "{Tier:'g'}");
    }

    @Test
    void sourcesAreAnAttribute() {
        Story.rule("{exact:['configuration/sources']}")
                .matches("{from:['CRM','Billing']}", "{from:['Billing']}")
                .parts("{from:['CRM']}", "{from:['Billing']}");
        for (String spelling : List.of("Billing", "BIL", "billing", "configuration/sources/Billing")) {
            Story story = Story.rule(
                            "{exact:['Last'], equals:[{uri:'configuration/sources', value:'" + spelling + "'}]}")
                    .matches("{Last:'Ng', from:['CRM','Billing']}", "{Last:'Ng', from:['Billing']}")
                    .parts("{Last:'Ng', from:['CRM']}", "{Last:'Ng', from:['Billing']}");
            assertThat(story.rules().attributeNames()).containsExactly("Last");
        }
    }

    @Test
    void attributesMappedToOneNamePoolTheirValues() {
        Story story = Story.groups("""
                {overrides:{attributesMapping:[{dataModelAttribute:'First', matchMethodAttribute:'AnyName'},
                  {dataModelAttribute:'%1$sNick', matchMethodAttribute:'%1$sAnyName'}]}, rule:{exact:['AnyName']}}""".formatted(Story.ATTRIBUTES));
        story.matches("{First:'Robert', Nick:'Bob'}", "{First:'Bob'}").parts("{First:'Robert'}", "{Nick:'Bob'}");
        assertThat(story.rules().attributeNames()).containsExactly("First", "Nick");
    }

    @Test
    void nestedAttributesMappedToOneNameStillBundle() {
        Story.groups("""
                {overrides:{attributesMapping:[{dataModelAttribute:'Address', matchMethodAttribute:'Any'},
                  {dataModelAttribute:'Mailing', matchMethodAttribute:'Any'}]}, rule:{exact:['Any/Kind','Any/City']}}""")
                .matches("{Address:{Kind:'home', City:'Rome'}}", "{Mailing:{Kind:'home', City:'Rome'}}")
                .parts(
                        "{Address:{Kind:'home', City:'Oslo'}, Mailing:{Kind:'work', City:'Rome'}}",
                        "{Mailing:{Kind:'home', City:'Rome'}}");
    }

    @Test
    void aCleanserServesItsOwnGroupOnly() {
        Story story = Story.groups(
                "{rule:{exact:['First'], cleanse:{cleanseAdapter:'com.reltio.cleanse.impl.NameDictionaryCleanser', attributes:['First']}}}",
                "{rule:{exact:['First']}}");
        assertThat(story.verdict("{First:'Bill'}", "{First:'William'}").hits())
                .extracting(Hit::label)
                .containsExactly("G1");
    }

    @Test
    void outputUnderAMadeUpNameStaysInItsNestedValue() {
        Story story = Story.rule("{exact:['Phone.Type','Digits'], notEquals:[{uri:'Digits', value:'000'}], "
                + replacing(
                        "[{regex:'-', replacement:''}]",
                        "mappings:[{attribute:'Phone.Number', cleanseAttribute:'Digits'}]")
                + "}");
        String phones =
                "{Phone:[{Type:'home', Number:'1-1'}, {Type:'work', Number:'2-2'}, {Type:'fax', Number:'0-00'}]}";
        story.matches(phones, "{Phone:{Type:'work', Number:'22'}}").parts(phones, "{Phone:{Type:'work', Number:'11'}}");
        assertThat(story.phrases(phones)).containsExactly("home:11", "work:22");
    }

    @Test
    void constraintsSeeValuesBeforeCleansers() {
        Story.rule("{exact:['City'], equals:[{uri:'City', values:['mount airy','mt airy.']}], "
                        + replacing(
                                "[{regex:'mount', replacement:'mt'}, {regex:'[.]', replacement:''}]",
                                "attributes:['City']")
                        + "}")
                .matches("{City:'Mount Airy'}", "{City:'Mt Airy.'}")
                .parts("{City:'Mount Airy'}", "{City:'Mt Airy'}");
    }

    @Test
    void cleansersAreNotChainedAndTheirOutputsUnite() {
        Story story = Story.rule("""
                {exact:['City'], cleanse:[
                  {cleanseAdapter:'RegexpReplaceCleanser', attributes:['City'], cleanseAdapterParams:{dictionaryItems:[{regex:'a', replacement:'B'}]}},
                  {cleanseAdapter:'RegexpReplaceCleanser', attributes:['City'], cleanseAdapterParams:[{key:'dictionaryItems', value:[{regex:'b', replacement:'c'}]}]}]}""");
        assertThat(story.phrases("{City:'ab'}")).containsExactly("ac", "bb");
    }

    @Test
    void theCombinerMakesOneValueForTheEntity() {
        Story story = Story.rule(
                "{exact:['Phone.Number'], cleanse:{cleanseAdapter:'MultipleValuesCombinerCleanser', attributes:['Phone.Number']}}");
        story.matches("{Phone:[{Number:'2'}, {Number:'1'}]}", "{Phone:{Number:['1','2']}}")
                .parts("{Phone:[{Number:'2'}, {Number:'1'}]}", "{Phone:{Number:'1'}}");
    }

    @Test
    void aRegexThatGivesUpMakesTheValueNullAndIsReportedForEveryGroupThatReadsIt() {
        String group = "{rule:{exact:['City'], "
                + replacing("[{regex:'(.*a){25}b', replacement:''}]", "attributes:['City']") + "}}";
        Story story = Story.groups(group, group);
        String endless = "{City:'" + "a".repeat(60) + "'}";
        story.parts(endless, endless);
        assertThat(story.document(endless).shortfalls())
                .containsExactly(
                        new Shortfall(Shortfall.Kind.REGEX_OVERRUN, Story.GROUPS + "G1", "City"),
                        new Shortfall(Shortfall.Kind.REGEX_OVERRUN, Story.GROUPS + "G2", "City"));
    }

    @Test
    void aTokenClassWhoseRegexGivesUpIsReported() {
        Story story = Story.rule(
                "{exact:['City'], matchTokenClass:{class:'DistinctWordsMatchToken', parameters:[{parameter:'pattern', value:'(.*a){25}b'}]}}");
        Phrases phrases = story.rules().phrases(story.document("{City:'" + "a".repeat(60) + "'}"));
        assertThat(phrases.hashes()).isEmpty();
        assertThat(phrases.shortfalls()).extracting(Shortfall::kind).containsExactly(Shortfall.Kind.REGEX_OVERRUN);
    }

    @Test
    void anAttributeTypesClassesServeFuzzyOperandsThatMapNone() {
        Story.rule("{fuzzy:['Nick']}").matches("{Nick:'Katrina'}", "{Nick:'Katrine'}");
        Story.rule("{exact:['Nick']}").parts("{Nick:'Katrina'}", "{Nick:'Katrine'}");
        Story.rule("{fuzzy:['Nick'], comparatorClass:'BasicStringComparator'}")
                .parts("{Nick:'Katrina'}", "{Nick:'Katrine'}");
        assertThat(Story.rule("{fuzzy:['Nick']}").phrases("{Nick:'Tara'}")).containsExactly("TR", "~aart");
    }

    @Test
    void theComparatorsOwnTokenClassInheritsItsParameters() {
        Story story = Story.rule(
                "{fuzzy:['Income'], comparatorClass:{class:'RangeNumericComparator', parameters:[{parameter:'threshold', value:10}]}}");
        story.matches("{Income:98}", "{Income:104}");
        assertThat(story.phrases("{Income:98}")).containsAnyElementsOf(story.phrases("{Income:104}"));
    }
}
