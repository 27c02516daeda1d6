package kindred.api.match;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import kindred.model.entity.RuleScore;
import kindred.store.Pair;

/** The parts of a pair that several answers show. */
final class PairJson {
    private PairJson() {}

    /** A whole score is written without a fraction, since clients read it as an integer. */
    static void score(ObjectNode json, double score) {
        if (score == Math.rint(score)) {
            json.put("matchScore", (long) score);
        } else {
            json.put("matchScore", score);
        }
    }

    static void rules(ObjectNode json, Pair pair) {
        ArrayNode rules = json.putArray("matchRules");
        pair.rules().forEach(rule -> rules.add(rule.uri()));
    }

    static void negativeRules(ObjectNode json, List<String> uris) {
        if (!uris.isEmpty()) {
            uris.forEach(json.putArray("negativeRules")::add);
        }
    }

    /** When the pair arose, its score, and what kept it from merging. */
    static ObjectNode facts(ObjectNode json, Pair pair) {
        json.put("createdTime", pair.created());
        score(json, pair.score());
        negativeRules(json, pair.negativeRules());
        if (pair.hold() != null) {
            json.put("heldBecause", pair.hold().name());
        }
        return json;
    }

    /** Adds nothing for a boolean rule. */
    static void relevance(ObjectNode json, RuleScore rule, String labelKey) {
        if (rule.relevance() != null) {
            json.put("relevance", rule.relevance());
        }
        if (rule.actionLabel() != null) {
            json.put(labelKey, rule.actionLabel());
        }
    }

    static Optional<RuleScore> mostRelevant(List<RuleScore> rules) {
        return rules.stream()
                .filter(rule -> rule.relevance() != null)
                .max(Comparator.comparing(rule -> requireNonNull(rule.relevance())));
    }
}
