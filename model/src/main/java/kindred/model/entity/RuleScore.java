package kindred.model.entity;

import org.jspecify.annotations.Nullable;

/**
 * A match group that held for a pair.
 *
 * @param relevance the score, under a relevance-based rule
 * @param actionLabel the label of the threshold that the score fell into
 */
public record RuleScore(
        String uri, @Nullable Double relevance, @Nullable String actionLabel) {}
