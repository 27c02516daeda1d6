package kindred.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import kindred.model.error.Refusal;
import kindred.model.tenant.LookupStrategy;
import org.junit.jupiter.api.Test;

class OutcomeTest {
    private static final String MERGE = "{type:'automatic', rule:{exact:['Last']}}";
    private static final String VETO = "{negativeRule:{notExactSame:['TaxId']}}";
    private static final String ONE = "{First:'Ann', Last:'Ng', TaxId:'1'}";
    private static final String TWO = "{First:'Ann', Last:'Ng', TaxId:'2'}";
    private static final String ACTIONS = """
            {matchActions:[{name:'KIN', mapping:[{class:'com.example.StreamingPotentialLinkActionHandler'}]},
              {name:'JOIN', mapping:[{class:'AutoMergeHandler'}, {class:'StreamingAutoLinkActionHandler'}]}]}""";

    @Test
    void aMergeOutranksAReview() {
        Story story = Story.groups("{rule:{exact:['First']}}", MERGE);
        assertThat(story.verdict(ONE, TWO).outcome()).isEqualTo(Outcome.MERGE);
        assertThat(story.verdict(ONE, "{First:'Ann'}").outcome()).isEqualTo(Outcome.REVIEW);
        assertThat(story.verdict(ONE, "{}")).isSameAs(Verdict.NONE);
    }

    @Test
    void aNegativeRuleDemotesEveryMergeButAMissingValueNeverFiresIt() {
        Story story = Story.groups(MERGE, VETO);
        Verdict demoted = story.verdict(ONE, TWO);
        assertThat(demoted.outcome()).isEqualTo(Outcome.REVIEW);
        assertThat(demoted.negativeRules()).containsExactly(Story.GROUPS + "G2");
        assertThat(demoted.hits())
                .singleElement()
                .matches(hit -> hit.review() && !hit.merge() && hit.label().equals("G1"));
        assertThat(story.verdict(ONE, "{Last:'Ng'}").outcome()).isEqualTo(Outcome.MERGE);
        assertThat(story.verdict("{TaxId:'1'}", "{TaxId:'2'}")).isSameAs(Verdict.NONE);
    }

    @Test
    void aTenantMayDropBlockedMergesWhileReviewsStay() {
        assertThat(Story.groups(MERGE, VETO)
                        .tenant(LookupStrategy.NONE, false, false, false)
                        .verdict(ONE, TWO)
                        .outcome())
                .isEqualTo(Outcome.NONE);
        assertThat(Story.groups(MERGE, VETO, "{rule:{exact:['First']}}")
                        .tenant(LookupStrategy.NONE, false, false, false)
                        .verdict(ONE, TWO)
                        .outcome())
                .isEqualTo(Outcome.REVIEW);
    }

    @Test
    void aNegativeRuleObeysItsScopeAndNeedsADifference() {
        assertThat(Story.groups(MERGE, "{scope:'external', negativeRule:{notExactSame:['TaxId']}}")
                        .verdict(ONE, TWO)
                        .outcome())
                .isEqualTo(Outcome.MERGE);
        Story story = Story.groups(MERGE, "{negativeRule:{equals:[{uri:'Last', value:'Ng'}]}}");
        assertThat(story.verdict(ONE, TWO).outcome()).isEqualTo(Outcome.MERGE);
        assertThat(story.rules().groups().get(1).inactiveReason().orElseThrow()).contains("never fires");
    }

    @Test
    void aNotAMatchThresholdActsAsANegativeRule() {
        Story story = Story.groups(
                MERGE,
                "{type:'relevance_based', rule:{exact:['First','TaxId'], actionThresholds:{type:'not_a_match', threshold:'0-0.5'}}}");
        assertThat(story.verdict(ONE, TWO).negativeRules()).containsExactly(Story.GROUPS + "G2");
        assertThat(story.verdict(ONE, TWO).hits()).hasSize(1);
        assertThat(story.verdict(ONE, ONE).outcome()).isEqualTo(Outcome.MERGE);
        assertThat(story.phrases(ONE)).containsExactly("ng");
    }

    @Test
    void customActionsRunAllTheirHandlersAndNegativeRulesDoNotStopLinks() {
        Verdict linked = Story.groups("{type:'KIN', rule:{exact:['Last']}}")
                .with(ACTIONS)
                .verdict(ONE, TWO);
        assertThat(linked.outcome()).isEqualTo(Outcome.NONE);
        assertThat(linked.hits()).singleElement().matches(hit -> hit.potentialLink() && !hit.autoLink());
        Story story = Story.groups(
                        "{type:'relevance_based', rule:{exact:['Last'], actionThresholds:{type:'join', threshold:1}}}",
                        VETO)
                .with(ACTIONS);
        assertThat(story.verdict(ONE, ONE).outcome()).isEqualTo(Outcome.MERGE);
        assertThat(story.verdict(ONE, TWO).hits())
                .singleElement()
                .matches(hit -> hit.autoLink() && hit.review() && !hit.merge());
    }

    @Test
    void aGroupingRuleNeitherMergesNorReviews() {
        Verdict verdict = Story.groups("{type:'automatic_grouping', scoreStandalone:50, rule:{exact:['Last']}}", VETO)
                .verdict(ONE, TWO);
        assertThat(verdict.outcome()).isEqualTo(Outcome.NONE);
        assertThat(verdict.hits()).singleElement().matches(Hit::grouping);
        assertThat(verdict.totalScore()).isZero();
    }

    @Test
    void theTwoScoresDifferInTheBestGroupsOwnIncrement() {
        String group = "{scoreStandalone:%d, scoreIncremental:'%d', rule:{exact:['Last']}}";
        Verdict verdict =
                Story.groups(group.formatted(40, 15), group.formatted(70, 5)).verdict(ONE, TWO);
        assertThat(verdict.storedScore()).isEqualTo(85);
        assertThat(verdict.totalScore()).isEqualTo(90);
        assertThat(Story.groups(group.formatted(90, 30), group.formatted(90, 5))
                        .verdict(ONE, TWO)
                        .storedScore())
                .isEqualTo(120);
    }

    @Test
    void scopesChooseTheGroupsButNotThePhrases() {
        String group = "{scope:'%s', rule:{exact:['%s']}}";
        Story story = Story.groups(
                group.formatted("ALL", "First"),
                group.formatted("internal", "Last"),
                group.formatted("EXTERNAL", "TaxId"),
                group.formatted("NONE", "City"),
                group.formatted("ML_MATCH", "Zip"));
        String person = "{First:'a', Last:'b', TaxId:'c', City:'d', Zip:'e'}";
        MatchDocument document = story.document(person);
        Function<TypeRules, List<String>> held = rules -> rules.evaluate(document, document).hits().stream()
                .map(Hit::label)
                .toList();
        assertThat(held.apply(story.rules())).containsExactly("G1", "G2");
        assertThat(held.apply(story.rules().external(Set.of()))).containsExactly("G1", "G3");
        assertThat(held.apply(story.rules().external(Set.of(Story.GROUPS + "G2", Story.GROUPS + "G4"))))
                .containsExactly("G2");
        assertThat(story.phrases(person)).containsExactly("a", "b", "c");
        assertThat(story.rules().attributeNames()).containsExactly("First", "Last", "TaxId");
        assertThatThrownBy(() -> story.rules().external(Set.of(Story.GROUPS + "G11")))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("nearest known name is '" + Story.GROUPS + "G1'");
    }

    @Test
    void aBypassedGroupNeitherMatchesNorMakesPhrases() {
        Story story = Story.groups(MERGE, "{rule:{exact:['First']}}");
        TypeRules rules = story.book().withBypassed(Set.of(Story.GROUPS + "G1")).forType("Person");
        MatchDocument document = story.document(ONE);
        assertThat(rules.evaluate(document, document).outcome()).isEqualTo(Outcome.REVIEW);
        assertThat(rules.phrases(document).texts()).containsExactly("ann");
        assertThat(rules.groups()).extracting(GroupStatus::active).containsExactly(false, true);
    }

    @Test
    void mergesWaitForAMissingDictionary() {
        String group = """
                {type:'automatic', rule:{exact:['Last'], cleanse:{cleanseAdapter:'RegexpReplaceCleanser', attributes:['Last'],
                 cleanseAdapterParams:{dictionary:'https://files.example/junk.txt'}}}}""";
        Story lacking = Story.groups(group, group);
        assertThat(lacking.verdict(ONE, TWO).outcome()).isEqualTo(Outcome.REVIEW);
        assertThat(lacking.rules().groups().get(1).missingDictionaries())
                .containsExactly("https://files.example/junk.txt");
        Story supplied = Story.groups(group).dictionary("https://files.example/junk.txt", "^unknown$=>");
        assertThat(supplied.verdict(ONE, TWO).outcome()).isEqualTo(Outcome.MERGE);
        supplied.parts("{Last:'Unknown'}", "{Last:'Unknown'}");
    }

    @Test
    void aDocumentOfOtherRulesIsNeverMisread() {
        MatchDocument foreign = Story.groups(MERGE).document(ONE);
        assertThatThrownBy(() -> Story.groups(MERGE).rules().evaluate(foreign, foreign))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void anUnknownTypeHasNoGroups() {
        Story story = Story.groups(MERGE);
        MatchDocument document = story.book().forType("Ship").document(story.person(ONE));
        assertThat(story.book().forType("Ship").evaluate(document, document)).isSameAs(Verdict.NONE);
    }

    @Test
    void aPairThatDoesNotMatchCostsNoMemory() {
        Story story = Story.groups(
                "{rule:{exact:['Phone.Type','Phone.Number'], equals:[{uri:'Last', value:'Ng'}]}}",
                "{rule:{or:{exact:['Email'], fuzzy:['First']}, not:{exact:['TaxId']}, comparatorClass:'SoundexComparator'}}",
                "{type:'relevance_based', rule:{exact:['Last','Phone.Number'], actionThresholds:{type:'auto_merge', threshold:0.9}}}");
        TypeRules rules = story.rules();
        MatchDocument first = story.document(
                "{First:['Ann','Eve'], Last:'Ng', Phone:[{Type:'a', Number:'1'}, {Type:'b', Number:'2'}]}");
        MatchDocument second = story.document("{First:'Tom', Last:'Ng', Phone:{Type:'a', Number:'3'}}");
        assertThat(rules.evaluate(first, second)).isSameAs(Verdict.NONE);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int pairs = 5_000;
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < pairs; i++) {
            rules.evaluate(first, second);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                .as("bytes; the smallest object has 16")
                .isLessThan(pairs);
    }
}
