package kindred.engine;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import kindred.model.rule.RuleNode;

/** What each part of a rule gave for one pair. Within a bundle it is the closest pair of nested values that counts. */
public final class Trace {
    private final IdentityHashMap<RuleNode, Boolean> holds = new IdentityHashMap<>();
    private final IdentityHashMap<RuleNode, Double> relevance = new IdentityHashMap<>();
    private final IdentityHashMap<RuleNode, Sides> sides = new IdentityHashMap<>();
    private List<Evidence> evidence = List.of();

    /** Whether a constraint holds on each side. */
    public record Sides(boolean first, boolean second) {}

    Trace() {}

    /** Empty where the part was scored instead. */
    public Optional<Boolean> holds(RuleNode node) {
        return Optional.ofNullable(holds.get(node));
    }

    /** Empty in a boolean rule, and where a strict constraint left no score. */
    public Optional<Double> relevance(RuleNode node) {
        return Optional.ofNullable(relevance.get(node)).filter(score -> !score.isNaN());
    }

    public Optional<Sides> sides(RuleNode.Constraint constraint) {
        return Optional.ofNullable(sides.get(constraint));
    }

    /** One entry per comparison of a probabilistic group; empty for other groups. */
    public List<Evidence> evidence() {
        return evidence;
    }

    void weighed(List<Evidence> found) {
        evidence = List.copyOf(found);
    }

    void held(RuleNode node, boolean result) {
        holds.put(node, result);
    }

    void scored(RuleNode node, double score) {
        relevance.put(node, score);
    }

    void sides(RuleNode.Constraint constraint, boolean first, boolean second) {
        sides.put(constraint, new Sides(first, second));
    }
}
