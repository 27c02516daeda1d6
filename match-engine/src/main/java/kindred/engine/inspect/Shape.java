package kindred.engine.inspect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import kindred.engine.Outline;
import kindred.model.rule.AttributeName;
import kindred.model.rule.RuleNode;

/**
 * A group's formula as texts that are equal where two groups agree in some respect, whatever the order of operands.
 *
 * @param comparison attributes, operators, comparators, constraints and {@code ignoreInToken}
 * @param classes the same with the token classes
 * @param apartFromValues as {@code classes}, without the values of constraints
 * @param apartFromFuzzy as {@code classes}, without the classes of fuzzy operands
 * @param tokens what goes into phrases
 */
record Shape(
        Outline group,
        String comparison,
        String classes,
        String apartFromValues,
        String apartFromFuzzy,
        String tokens,
        Set<String> attributes,
        Set<String> tokenised) {

    static Shape of(Outline group) {
        return new Shape(
                group,
                formula(group, term -> operand(term) + values(term) + comparator(term)),
                formula(group, term -> operand(term) + values(term) + classes(term)),
                formula(group, term -> operand(term) + classes(term)),
                formula(group, term -> operand(term) + values(term) + (term.fuzzy() ? "" : classes(term))),
                formula(
                        group,
                        term -> term.tokenised() || (term.constraint() && !term.ignoreInToken())
                                ? operand(term) + values(term) + tokenClass(term)
                                : ""),
                group.terms().stream().map(Outline.Term::attribute).collect(Collectors.toSet()),
                group.terms().stream()
                        .filter(Outline.Term::tokenised)
                        .map(Outline.Term::attribute)
                        .collect(Collectors.toSet()));
    }

    private static String formula(Outline group, Function<Outline.Term, String> describe) {
        Map<RuleNode, String> leaves = new HashMap<>();
        group.terms().forEach(term -> leaves.put(term.node(), describe.apply(term)));
        return formula(group.definition().rule(), leaves);
    }

    private static String formula(RuleNode node, Map<RuleNode, String> leaves) {
        if (node instanceof RuleNode.And and) {
            return joined("and", and.operands(), leaves);
        }
        if (node instanceof RuleNode.Or or) {
            return joined("or", or.operands(), leaves);
        }
        if (node instanceof RuleNode.Not not) {
            String content = formula(not.content(), leaves);
            return content.isEmpty() ? "" : "not(" + content + ")";
        }
        return leaves.getOrDefault(node, "");
    }

    private static String joined(String operator, List<RuleNode> operands, Map<RuleNode, String> leaves) {
        List<String> parts = operands.stream()
                .map(operand -> formula(operand, leaves))
                .filter(part -> !part.isEmpty())
                .sorted()
                .toList();
        return parts.size() < 2 ? String.join("", parts) : operator + parts;
    }

    private static String operand(Outline.Term term) {
        List<String> members = term.node() instanceof RuleNode.Multi multi
                ? multi.members().stream().map(AttributeName::uri).toList()
                : List.of();
        return term.operator() + " " + term.attribute() + members + term.ignoreInToken();
    }

    private static String values(Outline.Term term) {
        return term.node() instanceof RuleNode.Constraint constraint
                ? new TreeSet<>(constraint.values()).toString()
                : "";
    }

    private static String classes(Outline.Term term) {
        return comparator(term) + tokenClass(term);
    }

    private static String comparator(Outline.Term term) {
        return term.classes() == null ? "" : term.classes().comparator().signature();
    }

    private static String tokenClass(Outline.Term term) {
        return term.classes() == null || !term.tokenised()
                ? ""
                : term.classes().tokenClass().signature();
    }
}
