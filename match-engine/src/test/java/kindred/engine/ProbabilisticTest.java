package kindred.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kindred.engine.explain.EntityDiagnostics;
import kindred.engine.explain.Subject;
import kindred.engine.explain.Verification;
import kindred.engine.explain.VerifyOptions;
import kindred.engine.explain.VerifyRequest;
import kindred.engine.probabilistic.Bits;
import kindred.model.entity.Entity;
import kindred.model.error.Problem;
import kindred.model.profile.Profile;
import kindred.model.profile.ProfileValue;
import kindred.model.record.Flag;
import kindred.model.record.SourceRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProbabilisticTest {
    private static final String LEVELS = "levels:[{test:'exact', weight:8}, {test:'else', weight:-4}]";
    private static final String RULE = """
            prior:0.2, repeatWeight:1, nullValues:[{attribute:'City', value:'N/A'}],
            actionThresholds:[{type:'auto_merge', threshold:'0.99-1'}, {type:'potential_match', threshold:'0-0.98'}],
            keys:[[{comparison:'given', token:'start', length:2}, {comparison:'family', token:'start', length:2}],
                  [{comparison:'given', token:'nickname'}, {comparison:'zip'}], [{comparison:'family', token:'sound'}]],
            comparisons:[
              {name:'given', attribute:'First', swapsWith:'family',
               frequencies:{other:0.001, listed:[{frequency:0.064, values:['john']}]},
               levels:[{test:'exact', weight:10, frequencyWeight:1}, {test:'edits', limit:1, weight:6},
                       {test:'swapped', weight:3}, {test:'else', weight:-3}]},
              {name:'family', attribute:'Last', swapsWith:'given',
               levels:[{test:'exact', weight:9}, {test:'swapped', weight:2}, {test:'else', weight:-5}]},
              {name:'city', attribute:'City', LEVELS}, {name:'zip', attribute:'Address.Zip.Zip5', LEVELS}]
            """.replace("LEVELS", LEVELS);
    private static final String HOME = "{City:'Macon', Address:{Zip:{Zip5:'30301'}}}";
    private static final String AWAY = "{City:'Tulsa', Address:{Zip:{Zip5:'74101'}}}";

    private static Story story(String more) {
        return Story.groups("{type:'probabilistic', rule:{" + more + RULE + "}}");
    }

    /** The evidence in bits, without the prior of -2. */
    private static double bits(Story story, Profile first, Profile second) {
        return Bits.odds(story.verdict(first, second).hits().get(0).rule().relevance()) + 2;
    }

    private static void weighs(Story story, String first, String second, double bits) {
        assertThat(bits(story, story.person(first), story.person(second))).isCloseTo(bits, within(0.01));
    }

    /** An entity with one record per family name. */
    private static Profile named(Story story, String... names) {
        Entity entity = story.person("{Last:'x'}").entity();
        Map<String, List<SourceRecord>> suppliers = new LinkedHashMap<>();
        for (String name : names) {
            suppliers
                    .computeIfAbsent(name, key -> new ArrayList<>())
                    .add(entity.records().get(0));
        }
        List<ProfileValue> values = new ArrayList<>();
        suppliers.forEach((name, records) -> values.add(new ProfileValue.Simple(name, true, Flag.NEUTRAL, records)));
        return new Profile(entity, Map.of("Last", values));
    }

    @Test
    void weightsAddUpAndMissingValuesSayNothing() {
        weighs(story(""), "{First:'Tara', Last:'Ng'}", "{First:'TARA', Last:'Li', City:'Macon'}", 10 - 5);
        weighs(story(""), "{First:'Tara', City:'n/a'}", "{First:'Tarra', City:'N/A'}", 6);
        assertThat(story("")
                        .verdict("{First:'Tara', Last:'Ng'}", "{First:'Tara', Last:'Ng'}")
                        .outcome())
                .isEqualTo(Outcome.MERGE);
        assertThat(story("").verdict("{Email:'a'}", "{Email:'a'}")).isEqualTo(Verdict.NONE);
    }

    @Test
    void theProbabilityIsTheScoreUnlessTheGroupHasOne() {
        Story scored = Story.groups("{type:'probabilistic', scoreStandalone:30, rule:{" + RULE + "}}");

        assertThat(story("").verdict("{First:'Tara'}", "{First:'Tarra'}").storedScore())
                .isEqualTo(94);
        assertThat(scored.verdict("{First:'Tara'}", "{First:'Tarra'}").storedScore())
                .isEqualTo(30);
    }

    @Test
    void aCommonValueSaysLessAndANearMatchNeverMoreThanAnExactOne() {
        weighs(story(""), "{First:'John'}", "{First:'John'}", 4);
        weighs(story(""), "{First:'John'}", "{First:'Jhon'}", 4);
    }

    @Test
    void aSwapCountsOnlyIfEverythingThatCanBeCrossedAgrees() {
        weighs(story(""), "{First:'Tara', Last:'Okafor'}", "{First:'Okafor', Last:'Tara'}", 3 + 2);
        weighs(story(""), "{First:'Tara', Last:'Okafor'}", "{First:'Okafor'}", 3);
        weighs(story(""), "{First:'Tara', Last:'James'}", "{First:'James', Last:'Okafor'}", -3 - 5);
    }

    @Test
    void overlapsLimitsAndFloorsKeepOneFactFromCountingTwice() {
        weighs(story(""), HOME, HOME, 16);
        weighs(story("overlaps:[{comparisons:['city','zip'], share:0.75}],"), HOME, HOME, 10);
        weighs(story("limits:[{comparisons:['city','zip'], weight:5}],"), HOME, HOME, 5);
        weighs(story("floors:[{comparisons:['city','zip'], weight:-2}],"), HOME, AWAY, Bits.of(0.25 + 1 / 256.0));
    }

    @Test
    void oneStrayValueDoesNotJoinTwoLargeEntities() {
        Story story = story("");
        Profile ngs = named(story, "Ng", "Ng", "Ng", "Ng", "Ng", "Ng", "Ng", "Stray");
        Profile lis = named(story, "Li", "Li", "Li", "Li", "Li", "Li", "Li", "Stray");
        assertThat(bits(story, ngs, lis)).isCloseTo(9 - 6, within(0.01));
        assertThat(bits(story, ngs, named(story, "Ng"))).isCloseTo(9 + Bits.of(7 / 8.0), within(0.01));
        assertThat(bits(story, named(story, "Ng", "Ng", "Ng", "Ng"), named(story, "Li", "Li", "Li", "Li")))
                .isCloseTo(-5 - 2, within(0.01));
    }

    @Test
    void phrasesAreStoredAndSoArePinned() {
        assertThat(story("").phrases("{First:'Abe', Last:'Okafor', Address:{Zip:{Zip5:'30301'}}}"))
                .containsExactly("k0:ab:ok", "k1:abel:30301", "k1:abraham:30301", "k2:AKFR");
        assertThat(story("").phrases("{First:'Okafor', Last:'Abe'}")).contains("k0:ab:ok");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            text        | test:'nickname'             | Bill                  | William                   | Walter
            text        | test:'initials'             | IBM                   | Intl Business Machines    | Intl Machines
            text        | test:'prefix'               | 30301                 | 30301-1234                | 30
            text        | test:'sound'                | Meyer                 | Maier                     | Miller
            text        | test:'edits', limit:2       | Okafor                | Koafer                    | Kofaer
            text        | test:'sameStart', length:3  | 30301                 | 30399                     | 30401
            text        | test:'sameEnd', length:3    | 30301                 | 99301                     | 01
            text        | test:'words', share:0.9     | Acme Dental Clinic    | Clinic, Acme Dentl        | Acme Clinic
            text        | test:'contained', share:0.9 | Nash                  | Henry Nash School         | Henry School
            date        | test:'dayMonth'             | 1990-02-03            | 3/2/1990                  | 1991-03-02
            company     | test:'exact'                | The Acme Co., L.L.C.  | ACME Inc                  | Acme Foods
            phone       | test:'exact'                | +1 (404) 555-0101 x12 | 404.555.0101              | 404.555.0102
            email       | test:'exact'                | Ann.Ng@example.org    | annng@EXAMPLE.org         | annng@example.com
            url         | test:'exact'                | https://www.a.example | a.example/                | b.example
            givenName   | test:'exact'                | Dr. Ann B. Lee        | van Lee, Ann              | Lee Ann
            middleNames | test:'exact'                | Ann B. Lee            | Lee, Tom B                | Ann C Lee
            familyName  | test:'exact'                | Tom Lee Jr.           | Ann Lee, MD               | Lee Ng
            nameSuffix  | test:'exact'                | Tom Lee Jr.           | Tim Ng, Junior            | Tom Lee Sr
            houseNumber | test:'exact'                | 12 W 5th St           | Alder Road 12             | 5 W 12th St
            street      | test:'exact'                | 12 W 5th St           | 14-16 West Fifth Street   | 12 W 6th St
            unit        | test:'exact'                | 12 Elm St Apt 4       | 12 Elm St #4              | 4 Elm St Apt 5
            """)
    void testsAndForms(String form, String test, String value, String agreeing, String differing) {
        Story story = Story.groups("""
                {type:'probabilistic', rule:{prior:0.5, actionThresholds:{type:'auto_merge', threshold:0.9},
                 comparisons:[{name:'x', attribute:'Last', form:'%s', levels:[{%s, weight:9}, {test:'else', weight:-9}]}]}}""".formatted(form, test));
        story.matches("{Last:'" + value + "'}", "{Last:'" + agreeing + "'}")
                .parts("{Last:'" + value + "'}", "{Last:'" + differing + "'}");
    }

    @Test
    void verificationShowsEachComparisonsShare() {
        Story story = story("");
        JsonNode answer = Verification.ofEntities(
                        story.book(),
                        VerifyRequest.parse(Story.json("{first:{}, second:{}}")),
                        VerifyOptions.parse(List.of(), "full", false, true),
                        new Subject(story.person("{First:'Tara', Last:'Ng', City:'Macon'}"), null),
                        new Subject(story.person("{First:'Tarra', Last:'Ng', City:'Tulsa'}"), null))
                .answer(Set.of());
        JsonNode group = answer.get("rules").get(Story.GROUPS + "G1");

        assertThat(group.get("relevance").asDouble()).isCloseTo(512 / 513.0, within(1e-9));
        assertThat(group.at("/rule/weight").asDouble()).isCloseTo(9, within(1e-9));
        assertThat(group.findValuesAsText("level")).containsExactly("edits 1", "exact", "else", "missing");
        assertThat(group.findValues("share"))
                .extracting(JsonNode::asDouble)
                .containsExactly(6 / 19.0, 9 / 19.0, -4 / 19.0, 0.0);
        assertThat(group.at("/rule/comparisons/2/secondValues/0").asText()).isEqualTo("tulsa");
        assertThat(answer.get("summary").toString())
                .contains("a probability of 0.9981", "family +9.0 (exact), given +6.0 (edits 1), city -4.0 (else)");
        JsonNode tokens = new EntityDiagnostics(story.book(), new Subject(story.person("{Last:'Okafor'}"), null))
                .matchTokensDetailed(Set.of());
        assertThat(tokens.get("tokens").toString()).isEqualTo("[\"k2:AKFR\"]");
    }

    @Test
    void everyFaultIsReportedAtItsPath() {
        Story story = Story.groups(
                """
                {type:'probabilistic', rule:{prior:2, comparison:[], keys:[[{comparison:'gven'}], [{comparison:'given', token:'start'}]],
                 overlaps:[{comparisons:['given'], share:1}], floors:[{comparisons:['given'], weight:3}],
                 comparisons:[{name:'given', attribute:'First', form:'phon', frequencies:{other:0},
                               levels:[{test:'swapped', weight:1}, {test:'edits', limit:9, weight:'heavy'}]}]}}""",
                "{type:'probabilistic', rule:{prior:0.1, comparisons:[{name:'x', attribute:'Frst', " + LEVELS + "}]}}");

        assertThat(story.problems().errors())
                .extracting(problem -> problem.path().substring(problem.path().indexOf("].rule") + 7))
                .containsExactlyInAnyOrder(
                        "prior",
                        "comparison",
                        "keys[0][0].comparison",
                        "keys[1][0].length",
                        "overlaps[0].comparisons",
                        "floors[0].weight",
                        "comparisons[0].form",
                        "comparisons[0].frequencies.other",
                        "comparisons[0].levels[0].test",
                        "comparisons[0].levels[1].test",
                        "comparisons[0].levels[1].limit",
                        "comparisons[0].levels[1].weight",
                        "comparisons[0].attribute");
        assertThat(story.problems().errors())
                .extracting(Problem::message)
                .anyMatch(message -> message.contains("'phone'"));
    }
}
