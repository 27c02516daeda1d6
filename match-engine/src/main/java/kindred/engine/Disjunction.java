package kindred.engine;

import java.util.Arrays;
import java.util.List;
import kindred.model.rule.RuleNode;
import org.jspecify.annotations.Nullable;

/** OR: one operand holds; the relevance is the greatest weighted one. */
final class Disjunction extends Operand {
    private final Operand[] operands;
    private final double divisor;

    Disjunction(RuleNode node, List<Operand> operands) {
        super(node, heaviest(operands) == 0 ? 0 : 1, cost(operands));
        this.operands = cheapestFirst(operands);
        this.divisor = Math.max(1, heaviest(operands));
    }

    @Override
    boolean test(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace) {
        boolean any = false;
        for (int i = 0; i < operands.length && (!any || trace != null); i++) {
            any |= operands[i].holds(first, second, trace);
        }
        return any;
    }

    @Override
    double score(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace) {
        double best = NO_SCORE;
        for (Operand operand : operands) {
            double weighted = operand.weight() * operand.relevance(first, second, trace);
            if (Double.isNaN(best) || weighted > best) {
                best = weighted;
            }
        }
        return best / divisor;
    }

    @Override
    Partials tokenize(@Nullable Object[] row, PhraseRun run) {
        Partials union = Partials.IMPOSSIBLE;
        for (Operand operand : operands) {
            union = union.or(operand.phrases(row, run));
        }
        return union;
    }

    @Override
    Prospect prospect(@Nullable Object[] row) {
        return Arrays.stream(operands).map(operand -> operand.prospect(row)).reduce(Prospect.FAILS, Prospect::or);
    }

    @Override
    boolean scorable(@Nullable Object[] row) {
        return Arrays.stream(operands).anyMatch(operand -> operand.scorable(row));
    }

    @Override
    boolean hasValue(@Nullable Object[] row) {
        for (Operand operand : operands) {
            if (operand.hasValue(row)) {
                return true;
            }
        }
        return false;
    }
}
