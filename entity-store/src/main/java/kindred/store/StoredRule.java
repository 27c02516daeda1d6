package kindred.store;

import java.util.List;
import kindred.model.entity.RuleScore;
import org.jspecify.annotations.Nullable;

/** The stored form of a {@link RuleScore}. */
record StoredRule(
        String uri, @Nullable Double relevance, @Nullable String label) {
    static List<StoredRule> of(List<RuleScore> rules) {
        return rules.stream()
                .map(rule -> new StoredRule(rule.uri(), rule.relevance(), rule.actionLabel()))
                .toList();
    }

    static List<RuleScore> scores(@Nullable List<StoredRule> rules) {
        return StoredJson.orEmpty(rules).stream()
                .map(rule -> new RuleScore(rule.uri, rule.relevance, rule.label))
                .toList();
    }
}
