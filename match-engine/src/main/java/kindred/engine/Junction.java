package kindred.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kindred.model.rule.RuleNode;
import org.jspecify.annotations.Nullable;

/** What AND and OR share: operands, tried cheapest first until one gives the answer that settles the whole. */
abstract class Junction extends Operand {
    final Operand[] operands;
    private final boolean settling;

    /** A node whose operands weigh nothing weighs nothing itself. */
    Junction(@Nullable RuleNode node, List<Operand> operands, double weight, boolean settling) {
        super(
                node,
                heaviest(operands) == 0 ? 0 : weight,
                operands.stream().mapToInt(Operand::cost).sum());
        this.operands =
                operands.stream().sorted(Comparator.comparingInt(Operand::cost)).toArray(Operand[]::new);
        this.settling = settling;
    }

    @Override
    final boolean test(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace) {
        boolean settled = false;
        for (int i = 0; i < operands.length && (!settled || trace != null); i++) {
            settled |= operands[i].holds(first, second, trace) == settling;
        }
        return settled == settling;
    }

    @Override
    final Prospect prospect(@Nullable Object[] row) {
        Stream<Prospect> each = Arrays.stream(operands).map(operand -> operand.prospect(row));
        return settling ? each.reduce(Prospect.FAILS, Prospect::or) : each.reduce(Prospect.HOLDS, Prospect::and);
    }

    @Override
    final boolean scorable(@Nullable Object[] row) {
        return Arrays.stream(operands).anyMatch(operand -> operand.scorable(row) == settling) == settling;
    }

    @Override
    final boolean hasValue(@Nullable Object[] row) {
        for (Operand operand : operands) {
            if (operand.hasValue(row)) {
                return true;
            }
        }
        return false;
    }
}
