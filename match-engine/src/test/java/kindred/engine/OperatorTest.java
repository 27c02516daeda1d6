package kindred.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorTest {
    @ParameterizedTest
    @CsvSource({
        // some pair equal, none equal, one null, both null, makes tokens
        "exact,          true,  false, false, false, true",
        "fuzzy,          true,  false, false, false, true",
        "exactOrNull,    true,  false, true,  true,  false",
        "exactOrAllNull, true,  false, false, true,  false",
        "notExact,       false, true,  true,  true,  false",
        "notExactSame,   false, true,  false, false, false",
        "notFuzzySame,   false, true,  false, false, false"
    })
    void comparisonTruthTable(
            String operator, boolean equal, boolean unequal, boolean oneNull, boolean bothNull, boolean tokens) {
        Story story = Story.rule("{" + operator + ":['Suffix']}");
        assertThat(story.holds("{Suffix:['Jr','II']}", "{Suffix:[' JR ','III']}"))
                .isEqualTo(equal);
        assertThat(story.holds("{Suffix:'Jr'}", "{Suffix:'Sr'}")).isEqualTo(unequal);
        assertThat(story.holds("{Suffix:'Jr'}", "{}")).isEqualTo(oneNull);
        assertThat(story.holds("{}", "{}")).isEqualTo(bothNull);
        assertThat(story.phrases("{Suffix:'Jr'}")).isEqualTo(tokens ? List.of("jr") : List.of());

        Story scored = Story.scored(operator + ":['Suffix'], and:{exact:['Last']}");
        assertThat(scored.relevance("{Last:'A', Suffix:'Jr'}", "{Last:'B', Suffix:'Jr'}"))
                .isEqualTo(equal ? 0.5 : 0);
        assertThat(scored.relevance("{Last:'A', Suffix:'Jr'}", "{Last:'B', Suffix:'Sr'}"))
                .isEqualTo(unequal ? 0.5 : 0);
        assertThat(scored.relevance("{Last:'A', Suffix:'Jr'}", "{Last:'B'}")).isEqualTo(oneNull ? 0.5 : 0);
        assertThat(scored.relevance("{Last:'A'}", "{Last:'B'}")).isEqualTo(bothNull ? 0.5 : 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                // listed, other, null
                "equals    | value:'Macon'                     | true  | false | false",
                "in        | values:['Rome','MACON']           | true  | false | false",
                "equals    | value:'Rome', values:'Macon'      | true  | false | false",
                "equals    | value:'Macon', checkNulls:'true'  | true  | false | true",
                "equals    | value:'Macon', strict:false       | true  | false | false",
                "equals    | strict:true                       | false | false | true",
                "notEquals | value:'Macon'                     | false | true  | true",
                "notEquals | value:'Macon', checkNulls:true    | false | true  | false",
                "notEquals | strict:true                       | true  | true  | false"
            })
    void constraintTruthTable(String operator, String item, boolean listed, boolean other, boolean missing) {
        Story story = Story.rule("{exact:['Last'], " + operator + ":[{uri:'City', " + item + "}]}");
        Map<String, Boolean> people = Map.of(
                "{Last:'Ng', City:['Oslo','Macon']}",
                listed,
                "{Last:'Ng', City:'Oslo'}",
                other,
                "{Last:'Ng'}",
                missing);
        people.forEach((first, onFirst) -> people.forEach((second, onSecond) -> assertThat(story.holds(first, second))
                .as("%s, %s", first, second)
                .isEqualTo(onFirst && onSecond)));
    }

    @Test
    void oneUnequalPairCanSatisfyNotExact() {
        Story.rule("{notExact:[{uri:'Email', multiValueAnyMismatchIsPositive:true}]}")
                .matches("{Email:['a','b']}", "{Email:'a'}")
                .parts("{Email:'a'}", "{Email:'a'}");
    }

    @Test
    void theComparatorAndNotTheOperatorDefinesEqual() {
        Story.rule("{exact:['Last'], comparatorClass:'SoundexComparator'}").matches("{Last:'Meyer'}", "{Last:'Meier'}");
        Story.rule("{fuzzy:['Last']}").parts("{Last:'Meyer'}", "{Last:'Meier'}");
    }

    @Test
    void aComparatorMayRejectNulls() {
        Story.rule("{exactOrNull:['Email'], comparatorClass:'StringComparatorIgnoringNulls'}")
                .matches("{Email:'a'}", "{Email:'a'}")
                .parts("{Email:'a'}", "{}")
                .parts("{}", "{}");
    }

    @Test
    void theRootIsAnAndOfEverythingInIt() {
        Story.rule("{or:{exact:['Email','TaxId']}, and:{exact:['Last']}}")
                .matches("{Last:'Ng', TaxId:'1'}", "{Last:'Ng', TaxId:'1'}")
                .parts("{Last:'Ng', TaxId:'1'}", "{Last:'Wu', TaxId:'1'}")
                .parts("{Last:'Ng'}", "{Last:'Ng'}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{or:{and:[{exact:['TaxId']}, {exact:['Last','Zip']}]}}",
                "{or:[{exact:['TaxId']}, {exact:['Last','Zip']}]}"
            })
    void elementsOfAnArrayAreAlternativesUnderOr(String rule) {
        Story.rule(rule)
                .matches("{TaxId:'1'}", "{TaxId:'1'}")
                .matches("{Last:'Ng', Zip:'2'}", "{Last:'Ng', Zip:'2'}")
                .parts("{Last:'Ng', Zip:'2'}", "{Last:'Ng', Zip:'3'}");
    }

    @Test
    void notNegatesThePairsResult() {
        Story.rule("{exact:['Last'], not:{equals:[{uri:'configuration/sources', value:'CRM'}]}}")
                .parts("{Last:'Ng', from:['CRM']}", "{Last:'Ng', from:['CRM']}")
                .matches("{Last:'Ng', from:['CRM']}", "{Last:'Ng', from:['Billing']}");
        Story.rule("{not:{exact:['Zip','City']}}").matches("{Zip:'1', City:'a'}", "{Zip:'1', City:'b'}");
        Story.rule("{not:[{exact:['Zip']}, {exact:['City']}]}").parts("{Zip:'1', City:'a'}", "{Zip:'1', City:'b'}");
    }

    @Test
    void aNodeOfSettingsOnlyIsDroppedAndTheDeeperSettingWins() {
        Story.rule("""
                        {exact:['Last'], comparatorClasses:{mapping:[{attribute:'Last', class:'BasicStringComparator'}]},
                         matchTokenClasses:[], cleanse:null,
                         or:{comparatorClasses:{mapping:[{attribute:'Last', class:'SoundexComparator'}]}}}""").matches("{Last:'Meyer'}", "{Last:'Meier'}");
    }
}
