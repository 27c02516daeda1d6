package kindred.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kindred.model.rule.RuleNode;
import org.jspecify.annotations.Nullable;

/** AND: every operand holds; the relevance is their weighted mean. */
final class Conjunction extends Junction {
    /** Keeps a score that would be rounded up to a threshold from being given up early. */
    private static final double ROUNDING = 1e-6;

    private final double totalWeight;

    Conjunction(@Nullable RuleNode node, List<Operand> operands, double weight) {
        super(node, operands, weight, false);
        this.totalWeight = operands.stream().mapToDouble(Operand::weight).sum();
    }

    double totalWeight() {
        return totalWeight;
    }

    int countHolding(@Nullable Object[] first, @Nullable Object[] second) {
        return (int) Arrays.stream(operands)
                .filter(operand -> operand.holds(first, second, null))
                .count();
    }

    @Override
    double score(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace) {
        return mean(0, first, second, trace);
    }

    @Override
    double relevanceFrom(double floor, @Nullable Object[] first, @Nullable Object[] second) {
        return mean(floor, first, second, null);
    }

    private double mean(double floor, @Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace) {
        double sum = 0;
        double spare = (1 - floor + ROUNDING) * totalWeight;
        for (Operand operand : operands) {
            double weight = operand.weight();
            double relevance = trace == null && weight > spare
                    ? operand.relevanceFrom(1 - spare / weight, first, second)
                    : operand.relevance(first, second, trace);
            sum += weight * relevance;
            spare -= weight * (1 - relevance);
            if (trace == null && (Double.isNaN(sum) || spare < 0)) {
                return NO_SCORE;
            }
        }
        return totalWeight == 0 ? sum : Math.min(1, sum / totalWeight);
    }

    @Override
    Partials tokenize(@Nullable Object[] row, PhraseRun run) {
        List<Partials> factors = new ArrayList<>(operands.length);
        for (Operand operand : operands) {
            Partials factor = operand.phrases(row, run);
            if (factor.count() == 0 && !run.traced()) {
                return Partials.IMPOSSIBLE;
            }
            if (factor != Partials.NOTHING_ADDED) {
                factors.add(factor);
            }
        }
        return Partials.product(factors);
    }
}
