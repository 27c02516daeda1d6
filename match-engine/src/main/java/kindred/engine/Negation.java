package kindred.engine;

import kindred.model.rule.RuleNode;
import org.jspecify.annotations.Nullable;

/** NOT: inverts the pair's result. Over constraints alone it is itself a constraint. */
final class Negation extends Operand {
    private final Conjunction content;
    private final boolean constraint;
    private final double failed;

    /** {@code failed} is the relevance where a negation of constraints does not hold. */
    Negation(RuleNode node, Conjunction content, double weight, boolean constraint, double failed) {
        super(node, weight, content.cost());
        this.content = content;
        this.constraint = constraint;
        this.failed = failed;
    }

    @Override
    boolean test(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace) {
        return !content.holds(first, second, trace);
    }

    @Override
    double score(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace) {
        if (constraint) {
            return test(first, second, trace) ? 1 : failed;
        }
        return 1 - content.relevance(first, second, trace);
    }

    @Override
    Partials tokenize(@Nullable Object[] row, PhraseRun run) {
        return Partials.NOTHING_ADDED;
    }

    @Override
    Prospect prospect(@Nullable Object[] row) {
        return switch (content.prospect(row)) {
            case FAILS -> Prospect.HOLDS;
            case OPEN -> Prospect.OPEN;
            case HOLDS -> Prospect.FAILS;
        };
    }

    @Override
    boolean scorable(@Nullable Object[] row) {
        return true;
    }

    @Override
    boolean hasValue(@Nullable Object[] row) {
        return content.hasValue(row);
    }
}
