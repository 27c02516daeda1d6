package kindred.engine;

import java.util.List;
import kindred.model.entity.RuleScore;
import kindred.model.rule.MatchAction.Handler;
import kindred.model.rule.MatchGroup;

/**
 * A group that can be evaluated.
 *
 * @param vetoes whether it may act as a negative rule, and so makes no phrases
 * @param demoted whether its merges are only reviewed, because a dictionary or a negative rule is missing
 * @param leaves its comparisons and constraints, for explanations
 */
record CompiledGroup(MatchGroup definition, Formula formula, boolean vetoes, boolean demoted, List<Leaf> leaves) {
    String uri() {
        return definition.uri();
    }

    CompiledGroup withoutMerges() {
        return new CompiledGroup(definition, formula, vetoes, true, leaves);
    }

    Hit hit(Formula.Finding finding) {
        Action action = finding.action();
        Hit hit = new Hit(
                new RuleScore(uri(), finding.relevance(), finding.label()),
                definition.label(),
                definition.type(),
                action.merges(),
                action.reviews(),
                action.handlers().contains(Handler.AUTO_LINK),
                action.handlers().contains(Handler.POTENTIAL_LINK),
                action.equals(Action.GROUP),
                definition.scoreStandalone(),
                definition.scoreIncremental());
        return demoted ? hit.withoutMerge(true) : hit;
    }
}
