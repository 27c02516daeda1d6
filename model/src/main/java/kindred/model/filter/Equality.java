package kindred.model.filter;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Accepts a value that equals one of the operands, in the same time however many there are. */
final class Equality implements Predicate<FieldValue> {
    private final Set<String> exact = new HashSet<>();
    private final Set<String> folded = new HashSet<>();
    private final Set<BigDecimal> numbers = new TreeSet<>();
    private final Set<BigDecimal> times = new TreeSet<>();
    private final boolean caseSensitive;

    Equality(List<Operand> operands, boolean caseSensitive) {
        this.caseSensitive = caseSensitive;
        for (Operand operand : operands) {
            exact.add(operand.text());
            folded.add(operand.folded());
            Optional.ofNullable(operand.number()).ifPresent(numbers::add);
            Optional.ofNullable(operand.time()).ifPresent(times::add);
        }
    }

    @Override
    public boolean test(FieldValue value) {
        return switch (value.kind()) {
            case ID -> exact.contains(value.text());
            case TEXT -> caseSensitive ? exact.contains(value.text()) : folded.contains(Words.fold(value.text()));
            case NUMBER -> numbers.contains(value.magnitude());
            case DATE, MILLIS -> times.contains(value.magnitude());
        };
    }
}
