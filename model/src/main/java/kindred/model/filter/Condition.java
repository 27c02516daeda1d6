package kindred.model.filter;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One function applied to one property. It holds when any value of the property is accepted. */
public final class Condition implements Filter {
    private final FilterFunction function;
    private final String property;
    private final List<Operand> operands;
    private final Predicate<FieldValue> accepted;

    /** Throws {@link IllegalArgumentException}, with a message for the client, if a pattern is not usable. */
    Condition(FilterFunction function, String property, List<String> arguments) {
        this.function = function;
        this.property = property;
        Stream<String> items = function == FilterFunction.IN
                ? arguments.stream()
                        .flatMap(list -> Arrays.stream(list.split(",", -1)))
                        .map(String::strip)
                : arguments.stream();
        operands = items.map(Operand::of).toList();
        accepted = switch (function) {
            case EQUALS, EQUALS_CASE_SENSITIVE, IN, LIST_EQUALS, LIST_EQUALS_CASE_SENSITIVE ->
                new Equality(operands, function.caseSensitive());
            case STARTS_WITH -> folded(text -> text.startsWith(operands.get(0).folded()));
            case CONTAINS_WORD_STARTING_WITH -> folded(TextPatterns.everyWord(operands.get(0), String::startsWith));
            case EQUALS_ANALYZED -> folded(TextPatterns.everyWord(operands.get(0), String::equals));
            case FUZZY -> folded(TextPatterns.everyWord(operands.get(0), TextPatterns::near));
            case FULL_TEXT -> folded(TextPatterns.anyWord(operands.get(0)));
            case CONTAINS -> folded(TextPatterns.wildcard(operands.get(0)));
            case REGEXP -> folded(Regexps.compile(operands.get(0).text()));
            case EXISTS, MISSING, CHANGES -> value -> true;
            case LT -> ordered(operands.get(0), order -> order < 0);
            case LTE -> ordered(operands.get(0), order -> order <= 0);
            case GT -> ordered(operands.get(0), order -> order > 0);
            case GTE -> ordered(operands.get(0), order -> order >= 0);
            case RANGE ->
                ordered(operands.get(0), order -> order >= 0).and(ordered(operands.get(1), order -> order <= 0));
        };
    }

    public FilterFunction function() {
        return function;
    }

    /** As the filter spells it. */
    public String property() {
        return property;
    }

    /** The arguments after the property; for {@code in}, its items. */
    public List<Operand> operands() {
        return operands;
    }

    /** Whether this value makes the condition hold or, for {@code missing}, fail. */
    public boolean accepts(FieldValue value) {
        return !value.text().isEmpty() && accepted.test(value);
    }

    @Override
    public boolean test(Subject subject) {
        if (function == FilterFunction.CHANGES) {
            return subject.changed(property);
        }
        return subject.values(property).stream().anyMatch(this::accepts) != (function == FilterFunction.MISSING);
    }

    @Override
    public Stream<Condition> conditions() {
        return Stream.of(this);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Condition other
                && function == other.function
                && property.equals(other.property)
                && operands.equals(other.operands);
    }

    @Override
    public int hashCode() {
        return Objects.hash(function, property, operands);
    }

    /** Leaves out the operands, which may be record values. */
    @Override
    public String toString() {
        return function.spelling() + "(" + property + ")";
    }

    private static Predicate<FieldValue> folded(Predicate<String> pattern) {
        return value -> pattern.test(Words.fold(value.text()));
    }

    private static Predicate<FieldValue> ordered(Operand bound, IntPredicate wanted) {
        return value -> {
            if (!value.kind().numeric()) {
                return wanted.test(Words.fold(value.text()).compareTo(bound.folded()));
            }
            BigDecimal magnitude = bound.magnitude(value.kind());
            return magnitude != null && wanted.test(value.magnitude().compareTo(magnitude));
        };
    }
}
