package kindred.engine;

import kindred.model.rule.Operator;
import kindred.model.rule.RuleNode;
import org.jspecify.annotations.Nullable;

/** A comparison operator, or {@code multi}: every value of one side is tried against every value of the other. */
final class Comparison extends Operand {
    private final int slot;
    private final Comparer comparer;
    private final boolean inverse;
    private final boolean anyMismatch;
    private final boolean whenOneNull;
    private final boolean whenBothNull;
    private final @Nullable Object standIn;
    private final @Nullable TokenSource tokens;

    Comparison(Leaf.Compared leaf, int slot, @Nullable TokenSource tokens) {
        super(leaf.node(), leaf.weight(), leaf.cost());
        Operator operator = leaf.operator();
        boolean takesNulls = !leaf.rejectsNulls();
        this.slot = slot;
        this.comparer = leaf.comparer();
        this.inverse = operator.inverse();
        this.anyMismatch = operator == Operator.NOT_EXACT
                && leaf.node() instanceof RuleNode.Comparison comparison
                && comparison.anyMismatch();
        this.whenOneNull = operator == Operator.NOT_EXACT || (operator == Operator.EXACT_OR_NULL && takesNulls);
        this.whenBothNull = whenOneNull || (operator == Operator.EXACT_OR_ALL_NULL && takesNulls);
        this.standIn = leaf.standIn();
        this.tokens = tokens;
    }

    @Override
    boolean test(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace) {
        Object left = first[slot] == null ? standIn : first[slot];
        Object right = second[slot] == null ? standIn : second[slot];
        if (first[slot] == null && second[slot] == null) {
            return whenBothNull;
        }
        if (left == null || right == null) {
            return whenOneNull;
        }
        for (int i = Cell.size(left) - 1; i >= 0; i--) {
            for (int j = Cell.size(right) - 1; j >= 0; j--) {
                if (comparer.matches(Cell.item(left, i), Cell.item(right, j)) != anyMismatch) {
                    return anyMismatch || !inverse;
                }
            }
        }
        return inverse && !anyMismatch;
    }

    @Override
    double score(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace) {
        Object left = first[slot] == null ? standIn : first[slot];
        Object right = second[slot] == null ? standIn : second[slot];
        if (first[slot] == null && second[slot] == null) {
            return whenBothNull ? 1 : 0;
        }
        if (left == null || right == null) {
            return whenOneNull ? 1 : 0;
        }
        double best = 0;
        for (int i = Cell.size(left) - 1; i >= 0 && best < 1; i--) {
            for (int j = Cell.size(right) - 1; j >= 0 && best < 1; j--) {
                double relevance = comparer.relevance(Cell.item(left, i), Cell.item(right, j));
                double gain = anyMismatch ? 1 - relevance : relevance;
                if (gain > best) {
                    best = Math.min(1, gain);
                }
            }
        }
        return inverse && !anyMismatch ? 1 - best : best;
    }

    @Override
    Partials tokenize(@Nullable Object[] row, PhraseRun run) {
        return tokens == null ? Partials.NOTHING_ADDED : tokens.partials(row, run);
    }

    @Override
    Prospect prospect(@Nullable Object[] row) {
        if (row[slot] != null || standIn != null || whenOneNull != whenBothNull) {
            return Prospect.OPEN;
        }
        return whenOneNull ? Prospect.HOLDS : Prospect.FAILS;
    }

    @Override
    boolean scorable(@Nullable Object[] row) {
        return true;
    }

    @Override
    boolean hasValue(@Nullable Object[] row) {
        return row[slot] != null;
    }
}
