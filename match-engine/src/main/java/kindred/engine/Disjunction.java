package kindred.engine;

import java.util.List;
import kindred.model.rule.RuleNode;
import org.jspecify.annotations.Nullable;

/** OR: one operand holds; the relevance is the greatest weighted one. */
final class Disjunction extends Junction {
    private final double divisor;

    Disjunction(RuleNode node, List<Operand> operands) {
        super(node, operands, 1, true);
        this.divisor = Math.max(1, heaviest(operands));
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
}
