package kindred.engine;

import java.util.List;
import java.util.Optional;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.EntityType;
import kindred.model.config.ReferenceAttribute;
import kindred.model.rule.RuleNode;

/** Finds boolean rules that can never hold, because they need a value through a reference that can have no target. */
record VacantReferences(BusinessConfiguration configuration, EntityType type, List<Leaf> leaves) {
    /** The reference attribute that rules the node out. */
    Optional<ReferenceAttribute> blocking(RuleNode node) {
        if (node instanceof RuleNode.And and) {
            return and.operands().stream()
                    .flatMap(operand -> blocking(operand).stream())
                    .findFirst();
        }
        if (node instanceof RuleNode.Or or) {
            boolean all =
                    or.operands().stream().allMatch(operand -> blocking(operand).isPresent());
            return all ? blocking(or.operands().get(0)) : Optional.empty();
        }
        List<Optional<ReferenceAttribute>> vacancies = leaves.stream()
                .filter(leaf -> leaf.node().equals(node) && needsValue(leaf))
                .flatMap(leaf -> leaf.fields().stream())
                .flatMap(field -> field.source().feeds().stream())
                .map(feed -> type.reference(feed.path().get(0)).filter(this::vacant))
                .toList();
        return !vacancies.isEmpty() && vacancies.stream().allMatch(Optional::isPresent)
                ? vacancies.get(0)
                : Optional.empty();
    }

    private static boolean needsValue(Leaf leaf) {
        if (leaf instanceof Leaf.Constrained constrained) {
            RuleNode.Constraint constraint = constrained.node();
            return constraint.negated()
                    == (constraint.checkNulls() || constrained.listed().isEmpty());
        }
        return switch (((Leaf.Compared) leaf).operator()) {
            case EXACT, FUZZY, NOT_EXACT_SAME, NOT_FUZZY_SAME -> true;
            case EXACT_OR_NULL, EXACT_OR_ALL_NULL, NOT_EXACT -> false;
        };
    }

    private boolean vacant(ReferenceAttribute reference) {
        return configuration.entityTypes().values().stream()
                .filter(other -> other.name().equals(reference.targetType())
                        || other.lineage().contains(reference.targetType()))
                .allMatch(EntityType::isAbstract);
    }
}
