package kindred.pipeline.search;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import kindred.model.filter.Condition;
import kindred.model.filter.FieldValue;
import kindred.model.filter.Operand;
import kindred.model.filter.ValueRank;
import kindred.store.Terms.Range;
import org.jspecify.annotations.Nullable;

/** The parts of a field that can hold a value which a condition accepts. */
final class Ranges {
    private Ranges() {}

    static List<Range> of(Condition condition, int field, FieldValue.Kind kind) {
        List<Operand> operands = condition.operands();
        if (condition.function().equality()) {
            return operands.stream()
                    .flatMap(operand -> Stream.ofNullable(rank(operand, kind)))
                    .distinct()
                    .map(rank -> new Range(field, rank, rank, false))
                    .toList();
        }
        return List.of(
                switch (condition.function()) {
                    case LT, LTE -> new Range(field, null, rank(operands.get(0), kind), false);
                    case GT, GTE -> new Range(field, rank(operands.get(0), kind), null, false);
                    case RANGE -> new Range(field, rank(operands.get(0), kind), rank(operands.get(1), kind), false);
                    case STARTS_WITH -> beginning(field, kind, operands.get(0).folded());
                    case CONTAINS -> {
                        String[] literals = operands.get(0).folded().split("[*?]", -1);
                        yield beginning(field, kind, literals.length > 1 ? literals[0] : "");
                    }
                    default -> Range.all(field);
                });
    }

    static Range beginning(int field, FieldValue.Kind kind, String folded) {
        ValueRank rank = kind.numeric() ? null : ValueRank.of(kind, folded);
        return new Range(field, rank, rank, true);
    }

    private static @Nullable ValueRank rank(Operand operand, FieldValue.Kind kind) {
        if (!kind.numeric()) {
            return ValueRank.of(kind, operand.folded());
        }
        BigDecimal magnitude = operand.magnitude(kind);
        return magnitude == null ? null : ValueRank.of(kind, magnitude.doubleValue());
    }
}
