package kindred.engine;

import java.util.List;
import kindred.model.rule.MatchGroup;

/**
 * The rules' answer for one pair.
 *
 * @param hits every group that held, in the order of the configuration
 * @param negativeRules the URIs of the negative rules that stopped a merge
 */
public record Verdict(Outcome outcome, List<Hit> hits, List<String> negativeRules) {
    public static final Verdict NONE = new Verdict(Outcome.NONE, List.of(), List.of());

    /** The highest probability with which a probabilistic group asks for a merge; 1 if a group of another type does. */
    public double mergeCertainty() {
        double certainty = 0;
        for (Hit hit : hits) {
            Double relevance = hit.rule().relevance();
            if (hit.merge()) {
                certainty = Math.max(
                        certainty, relevance != null && hit.type().equals(MatchGroup.PROBABILISTIC) ? relevance : 1);
            }
        }
        return certainty;
    }

    /** The largest standalone score plus the increments of the other groups, over the hits that merge or review. */
    public double storedScore() {
        Hit best = null;
        double increments = 0;
        for (Hit hit : hits) {
            if (hit.merge() || hit.review()) {
                increments += hit.scoreIncremental();
                if (best == null
                        || hit.scoreStandalone() > best.scoreStandalone()
                        || (hit.scoreStandalone() == best.scoreStandalone()
                                && hit.scoreIncremental() < best.scoreIncremental())) {
                    best = hit;
                }
            }
        }
        return best == null ? 0 : best.scoreStandalone() + (increments - best.scoreIncremental());
    }

    /** The largest standalone score plus all increments. Grouping rules are no matches and do not count. */
    public double totalScore() {
        double standalone = 0;
        double increments = 0;
        for (Hit hit : hits) {
            if (!hit.grouping()) {
                standalone = Math.max(standalone, hit.scoreStandalone());
                increments += hit.scoreIncremental();
            }
        }
        return standalone + increments;
    }
}
