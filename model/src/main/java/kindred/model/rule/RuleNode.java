package kindred.model.rule;

import java.util.List;
import java.util.stream.Stream;

/** A part of a rule's formula. Operands stand in the order in which phrases join them, whatever the JSON key order. */
public sealed interface RuleNode {
    /** The comparisons, tuples and constraints at and below this node. */
    default Stream<RuleNode> leaves() {
        if (this instanceof And and) {
            return and.operands().stream().flatMap(RuleNode::leaves);
        }
        if (this instanceof Or or) {
            return or.operands().stream().flatMap(RuleNode::leaves);
        }
        return this instanceof Not not ? not.content().leaves() : Stream.of(this);
    }

    record And(List<RuleNode> operands) implements RuleNode {}

    record Or(List<RuleNode> operands) implements RuleNode {}

    record Not(And content, String path) implements RuleNode {}

    /** With {@code anyMismatch}, one unequal pair of values satisfies {@code notExact}. */
    record Comparison(Operator operator, AttributeName attribute, boolean anyMismatch) implements RuleNode {}

    /** Compares tuples of one value per member; {@code overflow} applies beyond {@code tupleLimit} tuples. */
    record Multi(AttributeName name, List<AttributeName> members, int tupleLimit, Overflow overflow)
            implements RuleNode {
        public enum Overflow {
            DROP_ALL,
            FIRST_N,
            NOOP
        }
    }

    /** A condition on each entity alone: {@code equals}, {@code in} or {@code notEquals}. */
    record Constraint(
            String operator,
            AttributeName attribute,
            List<String> values,
            boolean strict,
            double weight,
            boolean checkNulls)
            implements RuleNode {
        public boolean negated() {
            return operator.equals("notEquals");
        }
    }
}
