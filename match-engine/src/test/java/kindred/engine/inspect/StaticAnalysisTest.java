package kindred.engine.inspect;

import static kindred.engine.Story.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.engine.RuleBook;
import kindred.engine.Story;
import kindred.model.config.ConfigurationParser;
import kindred.model.error.Problems;
import kindred.model.error.Refusal;
import kindred.model.lookup.Lookups;
import kindred.model.tenant.MatchingSettings;
import kindred.tokenizers.MatchClasses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StaticAnalysisTest {
    /** The groups that each item is reported for, given one rule or two. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            comparatorClassNotFound | G1 | {exact:['Last'], comparatorClass:'Nope'} | {exact:['Last']}
            notComparatorClass | G1 | {exact:['Last'], comparatorClass:'ExactMatchToken'} | {exact:['Last']}
            matchTokenClassNotFound | G1 | {exact:['Last'], matchTokenClass:'Nope'} | {exact:['Last']}
            notMatchTokenClass | G1 | {exact:['Last'], matchTokenClass:'SoundexComparator'} | {exact:['Last']}
            duplicateComparatorGroupDefinition | G1 G2 | {exact:['Last','First']} | {and:{exact:['First','Last']}, comparatorClass:'x.BasicStringComparator'}
            duplicateComparatorGroupDefinition | | {exact:['Last','First']} | {or:{exact:['First','Last']}}
            duplicateComparatorGroupDefinition | | {exact:['Last','First']} | {exact:['First','Last'], ignoreInToken:['First']}
            duplicateTokenDefinition | G1 G2 | {exact:['Last'], exactOrNull:['Zip']} | {exact:['Last','First'], ignoreInToken:['First']}
            duplicateTokenDefinition | | {exact:['Last']} | {exact:['Last'], matchTokenClass:'TextMatchToken'}
            similarTokenDefinition | G1 G2 | {exact:['Last','Zip']} | {exact:['Last','First']}
            similarTokenDefinition | | {exact:['Last','Zip','City']} | {exact:['Last','First']}
            equalsIsIgnoredInToken | G1 | {exact:['Last'], equals:[{uri:'City', value:'a'}], ignoreInToken:['City']} | {exact:['Last'], equals:[{uri:'City', value:'a'}]}
            onlyEqualsConstraintValuesAreDifferent | G1 G2 | {exact:['Last'], equals:[{uri:'City', value:'a'}]} | {exact:['Last'], equals:[{uri:'City', value:'b'}]}
            onlyEqualsConstraintValuesAreDifferent | | {exact:['Last'], equals:[{uri:'City', value:'a'}]} | {exact:['Last'], equals:[{uri:'City', value:'a'}]}
            lessStrictGroupFound | G1 | {exact:['Last','First']} | {exact:['Last']}
            multipleAttributeUsagesInMatchRule | G1 | {exact:['Last'], or:{fuzzy:['Last'], exact:['Zip']}} | {exact:['Last']}
            matchGroupsDiffersByFuzzyTokenComparatorOnly | G1 G2 | {fuzzy:['Last'], comparatorClass:'SoundexComparator'} | {fuzzy:['Last']}
            matchGroupsDiffersByFuzzyTokenComparatorOnly | | {exact:['Last'], comparatorClass:'SoundexComparator'} | {exact:['Last']}
            tokenComparatorContractViolation | G1 | {fuzzy:['Last'], matchTokenClass:'TextMatchToken'} | {fuzzy:['Last'], comparatorClass:'SoundexComparator', matchTokenClass:'SoundexTextExactMatchToken'}
            tokenComparatorParametersMismatch | G1 | {fuzzy:['Income'], comparatorClass:{class:'RangeNumericComparator', parameters:{threshold:5}}, matchTokenClass:'RangeNumericMatchToken'} | {fuzzy:['Income'], comparatorClass:{class:'RangeNumericComparator', parameters:{threshold:5}}}
            noTokens | G1 | {exactOrNull:['Last']} | {exact:['Last']}
            tokenStricterThanComparator | G2 | {exact:['Last']} | {fuzzy:['Last'], comparatorClass:'SoundexComparator', matchTokenClass:'ExactMatchToken'}
            """)
    void reportsEachItemWhereItBelongs(String item, String groups, String first, String second) {
        JsonNode type = analyse(Story.groups("{rule:" + first + "}", "{rule:" + second + "}"), "{}");

        assertThat(reporting(type, item)).isEqualTo(groups == null ? "" : groups);
    }

    @Test
    void aStrictRuleThatMergesMayStandBesideALooserOneThatDoesNot() {
        Story story = Story.groups("{type:'automatic', rule:{exact:['Last','First']}}", "{rule:{exact:['Last']}}");

        assertThat(reporting(analyse(story, "{}"), "lessStrictGroupFound")).isEmpty();
    }

    @Test
    void answersOnlyTheChosenInspectionsWithTheirParameters() {
        Story story = Story.groups(
                "{useOvOnly:true, rule:{exact:['Last','Zip','City']}}",
                "{rule:{exact:['Last'], comparatorClass:'Nope'}}",
                "{useOvOnly:true, rule:{exact:['Last'], exactOrNull:['First']}}");

        JsonNode type = analyse(story, """
                {hideEmptyResults:true, inspections:[{inspectionId:'PreferOvOnlyEntityInspection'}, {inspectionId:'BadComparatorClassInspection'},
                 {inspectionId:'SimilarTokenDefinitionInspection', parameters:[{id:'percentOfAttributesToIgnoreInToken', value:'70'}]}]}""");

        assertThat(type.get("attributeList")).isEqualTo(json("['Last','Zip','City','First']"));
        assertThat(type.at("/tokenizationGroups/2/attributes")).isEqualTo(json("['Last']"));
        assertThat(reporting(type, "similarTokenDefinition")).isEqualTo("G1 G3");
        assertThat(type.at("/comparatorGroups/0/inspectionResults")).isEmpty();
        assertThat(type.at("/comparatorGroups/1/inspectionResults/0/issues/0/severity")
                        .asText())
                .isEqualTo("HIGH");
        assertThat(type.at("/inspectionResults/0/recommendations").findValuesAsText("value"))
                .containsExactly(Story.GROUPS + "G2");
    }

    @Test
    void refusesAllFaultsOfTheRequestAtOnce() {
        assertThatThrownBy(() -> analyse(Story.rule("{exact:['Last']}"), """
                {hideEmptyResults:3, inspections:[{inspectionId:'NoTokenInspection'},
                 {inspectionId:'SimilarTokenDefinitionInspection', parameters:{percentOfAttributesToIgnoreInToken:101}}]}"""))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.problems().toString())
                                .contains("hideEmptyResults", "'NoTokensInspection'", "inspections[1].parameters"));
    }

    private static JsonNode analyse(Story story, String request) {
        Problems problems = new Problems();
        RuleBook rules = RuleBook.compile(
                ConfigurationParser.parse(story.model(), problems),
                MatchingSettings.DEFAULTS,
                Lookups.NONE,
                Dictionaries.BUILT_IN,
                MatchClasses.builtIn(),
                problems);
        return StaticAnalysis.of(rules, List.of("Person"), json(request)).get(0);
    }

    private static String reporting(JsonNode type, String item) {
        return Stream.of("tokenizationGroups", "comparatorGroups")
                .flatMap(kind -> type.get(kind).valueStream())
                .filter(group ->
                        group.get("inspectionResults").findValuesAsText("id").contains(item))
                .map(group -> group.get("id").asText())
                .collect(Collectors.joining(" "));
    }
}
