package kindred.engine;

import java.util.List;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.model.error.Problem;
import kindred.model.rule.AttributeName;
import kindred.model.rule.MatchGroup;
import kindred.model.rule.RuleNode;
import org.jspecify.annotations.Nullable;

/**
 * A match group with its names resolved and its classes chosen, for inspections.
 *
 * @param merges whether it can merge two entities by itself
 * @param terms one for each leaf of its rule
 * @param errors why it could not be compiled; its terms then have no classes
 */
public record Outline(GroupStatus status, boolean merges, boolean vetoes, List<Term> terms, List<Problem> errors) {
    /**
     * A comparison, {@code multi} or constraint.
     *
     * @param attribute its name, such as {@code Address.City}
     * @param tokenised whether it adds tokens to the group's phrases
     * @param classes null for a constraint, and in a probabilistic or faulty group
     */
    public record Term(
            RuleNode node,
            AttributeName spelled,
            String attribute,
            boolean ignoreInToken,
            boolean tokenised,
            @Nullable Classes classes) {

        public boolean constraint() {
            return node instanceof RuleNode.Constraint;
        }

        public boolean fuzzy() {
            return node instanceof RuleNode.Comparison comparison
                    && comparison.operator().fuzzy();
        }

        public String operator() {
            if (node instanceof RuleNode.Constraint constraint) {
                return constraint.operator();
            }
            return node instanceof RuleNode.Comparison comparison
                    ? comparison.operator().key()
                    : "multi";
        }
    }

    /** A class with the parameters that it is built with. */
    public record Choice(MatchClass<?> declared, Parameters parameters) {
        public String name() {
            return declared.name();
        }

        /** Equal for two choices that behave alike. */
        public String signature() {
            return name() + parameters.without(declared.unknownParameters(parameters));
        }
    }

    /** {@code ownTokenClass} is what would apply if the rule named none. */
    public record Classes(Choice comparator, Choice tokenClass, Choice ownTokenClass, OperandTrial trial) {}

    public MatchGroup definition() {
        return status.definition();
    }
}
