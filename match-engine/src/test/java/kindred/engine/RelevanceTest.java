package kindred.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import kindred.model.entity.RuleScore;
import org.junit.jupiter.api.Test;

class RelevanceTest {
    private static final String ANN = "{First:'Ann', Last:'Ng', City:'Rome'}";
    private static final String BEA = "{First:'Bea', Last:'Ng', City:'Rome'}";

    private static Verdict halfway(String thresholds) {
        return Story.groups(
                        "{type:'relevance_based', rule:{exact:['First','Last'], actionThresholds:" + thresholds + "}}")
                .verdict(ANN, BEA);
    }

    @Test
    void aBundleIsOneTermAndAMissingValueKeepsItsWeight() {
        Story story = Story.scored("""
                exact:['Last','Born','Address.City','Address.Zip.Zip5'], fuzzy:['First'],
                comparatorClasses:{mapping:[{attribute:'First', class:'DamerauLevenshteinDistance'}]},
                weights:[{attribute:'First', weight:'0.5'}, {attribute:'Address.City', weight:0.4}, {attribute:'Address.Zip.Zip5', weight:0.6}]""");
        assertThat(story.relevance(
                        "{First:'Marta', Last:'Ng', Born:'1990-01-01', Address:[{City:'Oslo'}, {City:'Rome', Zip:{Zip5:'1'}}]}",
                        "{First:'Marla', Last:'Ng', Address:{City:'Rome', Zip:{Zip5:'2'}}}"))
                .isCloseTo((1 + 0.4 + 0.24) / 3.1, within(1e-12));
    }

    @Test
    void aNestedAttributeMayHaveItsOwnWeight() {
        assertThat(Story.scored("exact:['Last','Phone.Type','Phone.Number'], weights:{attribute:'Phone', weight:3}")
                        .relevance(
                                "{Last:'Ng', Phone:{Type:'a', Number:'1'}}",
                                "{Last:'Ng', Phone:{Type:'a', Number:'2'}}"))
                .isEqualTo(2.5 / 4);
    }

    @Test
    void orTakesTheBestWeightedOperand() {
        String or =
                "or:{exact:['First','Last']}, weights:[{attribute:'Last', weight:%s}, {attribute:'First', weight:%s}]";
        assertThat(Story.scored(or.formatted(0.7, 1)).relevance(ANN, BEA)).isEqualTo(0.7);
        assertThat(Story.scored(or.formatted(2, 8)).relevance(ANN, BEA)).isEqualTo(0.25);
    }

    @Test
    void notInvertsTheScore() {
        assertThat(Story.scored("not:{exact:['First','Last','City','Zip']}, exact:['Last']")
                        .relevance(ANN, BEA))
                .isEqualTo(0.75);
    }

    @Test
    void aFailedStrictConstraintLeavesNoScore() {
        Story.scored("exact:['Last'], and:{equals:[{uri:'City', value:'Oslo'}]}")
                .parts(ANN, BEA);
        Story.scored("exact:['Last','Ids.ID'], equals:[{uri:'Ids.Type', value:'NPI'}]")
                .parts(ANN, BEA);
        Story.scored("exact:['Last'], not:{equals:[{uri:'City', value:'Rome'}]}")
                .parts(ANN, BEA)
                .matches(ANN, "{Last:'Ng'}");
    }

    @Test
    void orIgnoresABranchWithoutAScore() {
        assertThat(Story.scored("or:[{exact:['Last'], equals:[{uri:'City', value:'Oslo'}]}, {exact:['First','City']}]")
                        .relevance(ANN, BEA))
                .isEqualTo(0.5);
    }

    @Test
    void aLenientOrNegatedConstraintOnlyCostsItsWeight() {
        assertThat(Story.scored("exact:['Last'], equals:[{uri:'City', value:'Oslo', strict:false, weight:0.25}]")
                        .relevance(ANN, BEA))
                .isEqualTo(0.8);
        assertThat(Story.scored("not:{exact:['Last'], equals:[{uri:'City', value:'Oslo', weight:1}]}")
                        .relevance(ANN, BEA))
                .isEqualTo(0.5);
    }

    @Test
    void aNodeWithoutWeightIsLeftOut() {
        assertThat(Story.scored("exact:['Last'], and:{exact:['First']}, weights:[{attribute:'First', weight:0}]")
                        .relevance(ANN, BEA))
                .isEqualTo(1);
        Story.scored("exact:['Last'], weights:[{attribute:'Last', weight:0}]").parts(ANN, BEA);
    }

    @Test
    void entitiesWithoutAnyComparedValueAreNotScored() {
        Story.scored("exactOrNull:['Suffix','Middle']").parts(ANN, BEA).parts(ANN, "{Suffix:'Jr'}");
    }

    @Test
    void reviewWinsWhereRangesTouch() {
        assertThat(halfway("[{type:'auto_merge', threshold:'0.5-1.0'}, {type:'potential_match', threshold:'0.1-0.5'}]")
                        .outcome())
                .isEqualTo(Outcome.REVIEW);
        assertThat(halfway("[{type:'AUTO_MERGE', threshold:0.5}, {type:'queue_for_review', threshold:'0.1-0.49'}]")
                        .outcome())
                .isEqualTo(Outcome.MERGE);
        assertThat(halfway("[{type:'auto_merge', threshold:'0.51-1'}]")).isSameAs(Verdict.NONE);
    }

    @Test
    void otherTiesGoToTheHigherStartAndThenTheFirstListed() {
        Verdict verdict = halfway("""
                [{type:'potential_match', threshold:'0.1-0.9', label:'low'}, {type:'potential_match', threshold:'0.4-0.6', label:'first'},
                 {type:'potential_match', threshold:'0.4-0.9', label:'second'}]""");
        assertThat(verdict.hits().get(0).rule()).isEqualTo(new RuleScore(Story.GROUPS + "G1", 0.5, "first"));
    }

    @Test
    void roundingErrorsDoNotMissAThreshold() {
        Story.groups("""
                {type:'relevance_based', rule:{exact:['Last','City','First'], actionThresholds:{type:'auto_merge', threshold:'0.8-0.8'},
                 weights:[{attribute:'Last', weight:0.7}, {attribute:'City', weight:0.1}, {attribute:'First', weight:0.2}]}}""").matches(ANN, BEA);
    }
}
