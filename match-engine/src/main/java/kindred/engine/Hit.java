package kindred.engine;

import kindred.model.entity.RuleScore;
import kindred.model.rule.MatchGroup;

/**
 * A group that held for a pair, and what it asks for once negative rules and missing dictionaries have had their say.
 *
 * @param type the group's type
 */
public record Hit(
        RuleScore rule,
        String label,
        String type,
        boolean merge,
        boolean review,
        boolean autoLink,
        boolean potentialLink,
        boolean grouping,
        double scoreStandalone,
        double scoreIncremental) {

    /** A probabilistic group without a score of its own scores its probability, so that the queue has the likeliest first. */
    public Hit {
        Double probability = rule.relevance();
        if (scoreStandalone == 0 && probability != null && type.equals(MatchGroup.PROBABILISTIC)) {
            scoreStandalone = Math.floor(100 * probability);
        }
    }

    Hit withoutMerge(boolean reviewInstead) {
        boolean reviewed = review || (merge && reviewInstead);
        return new Hit(
                rule,
                label,
                type,
                false,
                reviewed,
                autoLink,
                potentialLink,
                grouping,
                scoreStandalone,
                scoreIncremental);
    }
}
