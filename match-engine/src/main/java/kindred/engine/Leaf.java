package kindred.engine;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import kindred.model.rule.ClassSpec;
import kindred.model.rule.Operator;
import kindred.model.rule.RuleNode;
import org.jspecify.annotations.Nullable;

/** A comparison or constraint with its names resolved and its classes built, not yet tied to slots. */
sealed interface Leaf {
    RuleNode node();

    /** The name that explanations show. */
    String label();

    /** One field, or the members of a {@code multi}. */
    List<Field> fields();

    boolean ignoreInToken();

    default List<String> containers() {
        return Field.commonStart(fields().stream().map(Field::containers).toList());
    }

    /**
     * A comparison operator or a {@code multi}, which counts as {@code exact}.
     *
     * @param values the slot of its texts or tuples
     * @param tokenizer null when it adds nothing to phrases
     * @param standIn what a side without values is compared as, if the comparator has an opinion on that
     */
    record Compared(
            RuleNode node,
            String label,
            List<Field> fields,
            boolean ignoreInToken,
            Operator operator,
            Slot values,
            Comparer comparer,
            @Nullable Tokens tokenizer,
            boolean rejectsNulls,
            @Nullable Object standIn,
            double weight,
            int cost,
            Specs specs)
            implements Leaf {}

    /** The classes as the configuration names them. Without a token class, the comparator's own applies. */
    record Specs(ClassSpec comparator, @Nullable ClassSpec tokenClass) {}

    /** A token class of texts or of tuples; {@code instance} tells equal ones apart from others. */
    record Tokens(Object instance, Function<Object, Set<String>> function) {}

    /** A comparison of a probabilistic group. */
    record Weighed(RuleNode node, String label, List<Field> fields, boolean ignoreInToken) implements Leaf {}

    record Constrained(RuleNode.Constraint node, Field field, boolean ignoreInToken, Set<String> listed)
            implements Leaf {
        @Override
        public String label() {
            return Field.label(field.name());
        }

        @Override
        public List<Field> fields() {
            return List.of(field);
        }
    }
}
