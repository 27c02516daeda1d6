package kindred.pipeline.reconcile;

import java.util.List;

/**
 * An entity that a query may mean.
 *
 * @param score from 0 to 100
 * @param match whether it is the only entity that passes an automatic rule
 */
public record Candidate(Golden entity, double score, boolean match, List<Feature> features) {
    /** One piece of evidence, from 0 to 1. */
    public record Feature(String id, String name, double value) {}
}
