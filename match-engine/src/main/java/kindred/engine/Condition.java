package kindred.engine;

import kindred.model.rule.RuleNode;
import org.jspecify.annotations.Nullable;

/** A constraint. Each side's answer was settled when its document was built. */
final class Condition extends Operand {
    private final RuleNode.Constraint constraint;
    private final int slot;
    private final boolean gatesTokens;
    private final double failed;

    /** {@code failed} is the relevance where it does not hold on both sides. */
    Condition(RuleNode.Constraint constraint, int slot, boolean gatesTokens, double failed) {
        super(constraint, constraint.weight(), 0);
        this.constraint = constraint;
        this.slot = slot;
        this.gatesTokens = gatesTokens;
        this.failed = failed;
    }

    @Override
    boolean test(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace) {
        if (trace != null) {
            trace.sides(constraint, first[slot] != null, second[slot] != null);
        }
        return first[slot] != null && second[slot] != null;
    }

    @Override
    double score(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace) {
        return test(first, second, trace) ? 1 : failed;
    }

    @Override
    Partials tokenize(@Nullable Object[] row, PhraseRun run) {
        return gatesTokens && row[slot] == null ? Partials.IMPOSSIBLE : Partials.NOTHING_ADDED;
    }

    @Override
    Prospect prospect(@Nullable Object[] row) {
        return row[slot] == null ? Prospect.FAILS : Prospect.OPEN;
    }

    @Override
    boolean scorable(@Nullable Object[] row) {
        return row[slot] != null || !Double.isNaN(failed);
    }

    @Override
    boolean hasValue(@Nullable Object[] row) {
        return false;
    }
}
