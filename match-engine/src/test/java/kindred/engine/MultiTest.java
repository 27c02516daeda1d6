package kindred.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MultiTest {
    private static Story crossed(String members, String combinations) {
        return Story.rule("{multi:[{uri:'Both', attributes:" + members + ", combinationsConfig:" + combinations + "}],"
                + "comparatorClasses:{mapping:[{attribute:'Both', class:'CrossMultiComparator'}]}}");
    }

    private static String many(String prefix, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "'" + prefix + i + "'")
                .collect(Collectors.joining(",", "[", "]"));
    }

    @Test
    void swappedNamesMatchAndShareAPhrase() {
        Story story = crossed("['First','Last']", "{}")
                .matches("{First:'Ines', Last:'Duarte'}", "{First:'Duarte', Last:'Ines'}")
                .parts("{First:'Ines', Last:'Duarte'}", "{First:'Ines'}")
                .parts("{}", "{}");
        assertThat(story.phrases("{First:'Ines', Last:'Duarte'}")).containsExactly("duarte:ines");
    }

    @Test
    void membersKeepTheirOwnComparatorsAndTheRulesClassIsNotTheTuples() {
        Story.rule("""
                {multi:{uri:'Both', attributes:['First','Last']}, comparatorClass:'DamerauLevenshteinDistance',
                 comparatorClasses:{mapping:[{attribute:'Both', class:'CrossMultiComparator'}]}}""").matches("{First:'Ines', Last:'Duarte'}", "{First:'Duarta', Last:'Inez'}");
    }

    @Test
    void byDefaultOneValueMayStandInAnyMember() {
        Story.rule("{multi:[{uri:'AnyId', attributes:['TaxId','Email']}]}")
                .matches("{TaxId:'7'}", "{Email:'7'}")
                .parts("{TaxId:'7'}", "{}");
    }

    @Test
    void membersUnderOneNestedAttributeComeFromOneNestedValue() {
        String operand = "multi:[{uri:'Point', attributes:['Address.Geo.Lat','Address.Geo.Lon']}]";
        String classes = "comparatorClasses:{mapping:[{attribute:'Point', class:'ProximateGeoComparator'}]}";
        String two = "{Address:[{Kind:'home', Geo:{Lat:10, Lon:20}}, {Kind:'work', Geo:{Lat:30, Lon:40}}]}";
        for (String rule : List.of(operand, "or:{" + operand + "}")) {
            Story.rule("{" + rule + "," + classes + "}")
                    .matches(two, "{Address:{Geo:{Lat:30.0001, Lon:40}}}")
                    .parts(two, "{Address:{Geo:{Lat:10, Lon:40}}}");
        }
        Story.rule("{exact:['Address.Kind']," + operand + "," + classes + "}")
                .matches(two, "{Address:{Kind:'work', Geo:{Lat:30, Lon:40}}}")
                .parts(two, "{Address:{Kind:'home', Geo:{Lat:30, Lon:40}}}");
    }

    @Test
    void tuplesBeyondTheLimitAreDroppedAndReported() {
        String four = "{First:['b','a'], Last:['y','x']}";
        assertThat(crossed("['First','Last']", "{threshold:4}").phrases(four)).hasSize(4);
        assertThat(crossed("['First','Last']", "{threshold:3, strategy:'NOOP'}").phrases(four))
                .hasSize(4);
        assertThat(crossed("['First','Last']", "{threshold:'3', strategy:'FIRST_N'}")
                        .phrases(four))
                .containsExactly("a:x", "a:y", "b:x");
        Story dropping = crossed("['First','Last']", "{threshold:3}").parts(four, four);
        assertThat(dropping.phrases(four)).isEmpty();
        assertThat(dropping.document(four).shortfalls())
                .containsExactly(new Shortfall(Shortfall.Kind.TUPLES_DROPPED, Story.GROUPS + "G1", "Both"));
    }

    @Test
    void theLimitCountsTheTuplesOfAllNestedValues() {
        String three = "{Phone:[{Type:'c', Number:'3'}, {Type:'a', Number:'1'}, {Type:'b', Number:'2'}]}";
        assertThat(crossed("['Phone.Type','Phone.Number']", "{threshold:2}").phrases(three))
                .isEmpty();
        assertThat(crossed("['Phone.Type','Phone.Number']", "{threshold:2, strategy:'FIRST_N'}")
                        .phrases(three))
                .containsExactly("1:a", "2:b");
    }

    @Test
    void evenNoopStopsShortOfAHundredMillionTuples() {
        Story story = crossed("['First','Last','Middle','City']", "{strategy:'NOOP'}");
        String huge = "{First:%1$s, Last:%1$s, Middle:%1$s, City:%1$s}".formatted(many("v", 100));
        MatchDocument document = story.document(huge);
        assertThat(document.shortfalls()).extracting(Shortfall::kind).containsExactly(Shortfall.Kind.TUPLES_DROPPED);
        assertThat(story.rules().phrases(document).omittedGroups()).hasSize(1);
    }
}
