package kindred.model.filter;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A parsed filter. Immutable and thread-safe. */
public sealed interface Filter permits Filter.And, Filter.Or, Filter.Not, Filter.SameValue, Condition {
    /** Holds for everything. */
    Filter ALL = new And(List.of());

    /** Blank text is {@link #ALL}. Refuses with 9002 and the position of the fault. */
    static Filter parse(@Nullable String text) {
        return text == null || text.isBlank() ? ALL : new FilterParser(text).parse();
    }

    boolean test(Subject subject);

    /** The conditions at any depth, from left to right. */
    Stream<Condition> conditions();

    /** Every operand holds. */
    record And(List<Filter> operands) implements Filter {
        @Override
        public boolean test(Subject subject) {
            return operands.stream().allMatch(operand -> operand.test(subject));
        }

        @Override
        public Stream<Condition> conditions() {
            return operands.stream().flatMap(Filter::conditions);
        }
    }

    /** Some operand holds. */
    record Or(List<Filter> operands) implements Filter {
        @Override
        public boolean test(Subject subject) {
            return operands.stream().anyMatch(operand -> operand.test(subject));
        }

        @Override
        public Stream<Condition> conditions() {
            return operands.stream().flatMap(Filter::conditions);
        }
    }

    /** The operand does not hold. */
    record Not(Filter operand) implements Filter {
        @Override
        public boolean test(Subject subject) {
            return !operand.test(subject);
        }

        @Override
        public Stream<Condition> conditions() {
            return operand.conditions();
        }
    }

    /** The operand holds within one value of {@code parent}, the deepest property above all those that it names. */
    record SameValue(String parent, Filter operand) implements Filter {
        @Override
        public boolean test(Subject subject) {
            return subject.parts(parent).stream().anyMatch(operand::test);
        }

        @Override
        public Stream<Condition> conditions() {
            return operand.conditions();
        }
    }
}
