package kindred.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.model.tenant.LookupStrategy;
import org.junit.jupiter.api.Test;

class PhrasesTest {
    private static String many(String prefix, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "'" + prefix + i + "'")
                .collect(Collectors.joining(",", "[", "]"));
    }

    @Test
    void phrasesAreTheProductOfAndAndTheUnionOfOr() {
        Story story = Story.rule("""
                {or:{exact:['Zip','City']}, exactOrNull:['Suffix'], fuzzy:['First'], exact:['Last'],
                 matchTokenClasses:{mapping:[{attribute:'First', class:'DoubleMetaphoneMatchToken'}]}}""");
        assertThat(story.phrases("{First:'Tara', Last:'Okafor', Zip:'30301', City:'Macon', Suffix:'Jr'}"))
                .containsExactlyInAnyOrder(
                        "okafor:TR:30301", "okafor:TR:macon", "okafor:~aart:30301", "okafor:~aart:macon");
        assertThat(story.phrases("{First:'Tara', Last:'Okafor', City:'Macon'}"))
                .containsExactly("okafor:TR:macon", "okafor:~aart:macon");
        assertThat(story.phrases("{First:'Tara', City:'Macon'}")).isEmpty();
    }

    @Test
    void bundlingDoesNotChangeTheOrderOfTokens() {
        assertThat(Story.rule("{fuzzy:['Phone.Type'], exact:['Phone.Number','Last'], and:{exact:['City']}}")
                        .phrases("{Last:'Ng', City:'Rome', Phone:{Type:'work', Number:'1'}}"))
                .containsExactly("1:ng:work:rome");
    }

    @Test
    void someOperandsAddNothing() {
        String person = "{First:'Ann', Last:'Ng', City:'Rome'}";
        assertThat(Story.rule("{exact:['Last','First'], ignoreInToken:['First'], not:{exact:['City']}}")
                        .phrases(person))
                .containsExactly("ng");
        assertThat(Story.rule(
                                "{exact:['Last','First'], comparatorClasses:{mapping:[{attribute:'First', class:'AlwaysTrueComparator'}]}}")
                        .phrases(person))
                .containsExactly("ng");
        assertThat(Story.rule("{exact:['Last'], or:{exact:['City'], exactOrNull:['Zip']}}")
                        .phrases(person))
                .containsExactly("ng", "ng:rome");
    }

    @Test
    void onlyAStrictConstraintWithholdsPhrases() {
        assertThat(Story.rule("{exact:['Last'], equals:[{uri:'City', value:'Oslo'}]}")
                        .phrases("{Last:'Ng'}"))
                .isEmpty();
        assertThat(Story.rule("{exact:['Last'], equals:[{uri:'City', value:'Oslo', strict:false}]}")
                        .phrases("{Last:'Ng'}"))
                .containsExactly("ng");
    }

    @Test
    void exactOrAllNullIsTokenisedByTenantSetting() {
        Story story = Story.rule("{fuzzy:['First'], exactOrAllNull:['Suffix'], exact:['Last']}")
                .tenant(LookupStrategy.NONE, false, true, true);
        assertThat(story.phrases("{First:'Al', Last:'Ng', Suffix:'Jr'}")).containsExactly("ng:jr:al");
        assertThat(story.phrases("{First:'Al', Last:'Ng'}")).containsExactly("ng:<null>:al");
    }

    @Test
    void groupsShareEqualPhrases() {
        Story story = Story.groups(
                "{rule:{exact:['Last']}}",
                "{rule:{or:{exact:['First','Last']}}}",
                "{negativeRule:{notExactSame:['City'], exact:['First']}}");
        Phrases phrases = story.rules().phrases(story.document("{First:'Ann', Last:'Ng', City:'Rome'}"));
        assertThat(phrases.hashes()).hasSize(2).isSorted();
        assertThat(Arrays.stream(phrases.hashes()).mapToObj(phrases::text)).containsExactlyInAnyOrder("ann", "ng");
        assertThat(phrases.byGroup())
                .isEqualTo(Map.of(Story.GROUPS + "G1", List.of("ng"), Story.GROUPS + "G2", List.of("ann", "ng")));
    }

    @Test
    void theStoredHashNeverChanges() {
        assertThat(Phrases.hash("Person", "okafor:TR:30301")).isEqualTo(0xdfc52e34b64946aeL);
        assertThat(Phrases.hash("Place", "東京")).isEqualTo(0x43e584214e6d86f6L);
        assertThat(Phrases.hash("ab", "c")).isNotEqualTo(Phrases.hash("a", "bc"));
    }

    @Test
    void aGroupOfBillionsOfPhrasesIsLeftOutAndTheOthersStay() {
        Story story = Story.groups(
                "{rule:{exact:['First','Last','Middle','City','Zip']}}",
                "{rule:{exact:['Email']}}",
                "{rule:{exact:['First','Last','TaxId']}}");
        Phrases phrases = story.rules()
                .phrases(story.document("{First:%1$s, Last:%1$s, Middle:%1$s, City:%1$s, Zip:%1$s, Email:'e'}"
                        .formatted(many("v", 150))));
        assertThat(phrases.texts()).containsExactly("e");
        assertThat(phrases.omittedGroups()).containsExactly(Story.GROUPS + "G1");
    }

    @Test
    void theLargestGroupsGoUntilTheRestFit() {
        Story story = Story.groups(
                "{rule:{exact:['First','Last']}}", "{rule:{exact:['First','City']}}", "{rule:{exact:['First','Zip']}}");
        String person = "{First:%s, Last:%s, City:%s, Zip:%s}";
        Phrases fitting = story.rules()
                .phrases(story.document(person.formatted(many("f", 10), many("l", 50), many("c", 30), many("z", 20))));
        assertThat(fitting.hashes()).hasSize(Phrases.LIMIT);
        assertThat(fitting.omittedGroups()).isEmpty();
        Phrases cut = story.rules()
                .phrases(story.document(person.formatted(many("f", 10), many("l", 30), many("c", 51), many("z", 20))));
        assertThat(cut.hashes()).hasSize(500);
        assertThat(cut.omittedGroups()).containsExactly(Story.GROUPS + "G2");
    }
}
