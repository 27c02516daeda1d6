package kindred.engine;

import java.util.List;
import kindred.model.rule.RuleNode;
import org.jspecify.annotations.Nullable;

/**
 * A compiled part of a formula, evaluated on one row of each side. With a null trace it stops early and allocates
 * nothing; with a trace it visits every part, and gives the same answer.
 */
abstract class Operand {
    /** The relevance of a pair that fails a strict constraint. */
    static final double NO_SCORE = Double.NaN;

    private final @Nullable RuleNode node;
    private final double weight;
    private final int cost;

    Operand(@Nullable RuleNode node, double weight, int cost) {
        this.node = node;
        this.weight = weight;
        this.cost = cost;
    }

    static double heaviest(List<Operand> operands) {
        return operands.stream().mapToDouble(Operand::weight).max().orElse(0);
    }

    final double weight() {
        return weight;
    }

    final int cost() {
        return cost;
    }

    final boolean holds(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace) {
        boolean holds = test(first, second, trace);
        if (trace != null && node != null) {
            trace.held(node, holds);
        }
        return holds;
    }

    /** From 0 to 1, or {@link #NO_SCORE}. */
    final double relevance(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace) {
        double relevance = score(first, second, trace);
        if (trace != null && node != null) {
            trace.scored(node, relevance);
        }
        return relevance;
    }

    /** The untraced relevance, or perhaps {@link #NO_SCORE} as soon as it is sure to stay below {@code floor}. */
    double relevanceFrom(double floor, @Nullable Object[] first, @Nullable Object[] second) {
        return relevance(first, second, null);
    }

    final Partials phrases(@Nullable Object[] row, PhraseRun run) {
        Partials partials = tokenize(row, run);
        if (node != null) {
            run.yielded(node, partials);
        }
        return partials;
    }

    abstract boolean test(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace);

    abstract double score(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace);

    abstract Partials tokenize(@Nullable Object[] row, PhraseRun run);

    /** What this side alone already settles. */
    abstract Prospect prospect(@Nullable Object[] row);

    /** Whether this side passes the strict constraints that a score depends on. */
    abstract boolean scorable(@Nullable Object[] row);

    /** Whether any compared attribute has a value on this side. */
    abstract boolean hasValue(@Nullable Object[] row);

    /** Ordered like truth values, so that AND is the least and OR the greatest. */
    enum Prospect {
        FAILS,
        OPEN,
        HOLDS;

        Prospect and(Prospect other) {
            return compareTo(other) <= 0 ? this : other;
        }

        Prospect or(Prospect other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }
}
