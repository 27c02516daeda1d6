package kindred.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kindred.model.config.EntityType;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.rule.MatchGroup;
import kindred.model.rule.Operator;
import kindred.model.rule.Probabilistic;
import kindred.model.rule.RuleNode;

/** Compiles one match group. It checks everything first, so that a faulty group adds no slot to the documents. */
final class GroupCompiler {
    private final Environment environment;
    private final EntityType type;
    private final MatchGroup group;
    private final ClassFactory factory;
    private final Faults faults;
    private boolean makesPhrases;

    GroupCompiler(Environment environment, EntityType type, MatchGroup group, ClassFactory factory, Problems problems) {
        this.environment = environment;
        this.type = type;
        this.group = group;
        this.factory = factory;
        this.faults = new Faults(problems, environment.configuration().incomplete());
    }

    Optional<CompiledGroup> compile(Layout layout) {
        String unsupported = group.unsupported();
        if (unsupported != null) {
            faults.deactivate(unsupported);
            return Optional.empty();
        }
        AttributeNames names = new AttributeNames(type);
        FieldResolver fields = new FieldResolver(environment, names, group, factory, faults);
        if (group.scored() && group.type().equals(MatchGroup.PROBABILISTIC)) {
            return probabilistic(layout, fields);
        }
        LeafBinder binder = new LeafBinder(group.settings(), environment.settings(), fields, factory, faults);
        List<Leaf> leaves = group.rule()
                .leaves()
                .flatMap(node -> binder.bind(node).stream())
                .toList();
        new SettingsCheck(group, names, fields, factory, faults).run(leaves);
        checkComparisons();

        Actions actions = new Actions(environment.configuration().matchActions().values(), faults);
        boolean scored = group.scored();
        List<Thresholds.Range> ranges = scored ? actions.ofThresholds(group) : List.of();
        Optional<Action> action = scored ? Optional.empty() : actions.ofBoolean(group);
        checkType();
        if (!scored && faults.first() == null) {
            checkReferences(leaves);
        }
        if (faults.first() != null) {
            return Optional.empty();
        }

        Operand root = new FormulaBuilder(layout, group, leaves, binder.weights()).build();
        Formula formula = action.isPresent()
                ? new BooleanFormula(root, new Formula.Finding(action.get(), null, null))
                : new RelevanceFormula(root, new Thresholds(ranges));
        boolean vetoes = group.negative()
                || ranges.stream().anyMatch(range -> range.action().equals(Action.VETO));
        notePhrases(vetoes, addsTokens(group.rule(), leaves));
        if (scored && root.weight() == 0) {
            faults.warning(
                    ErrorCode.BAD_RULE, group.path(), "all of the rule's weights are 0, so it never has a score");
        }
        boolean demoted = !faults.missingDictionaries().isEmpty();
        return Optional.of(new CompiledGroup(group, formula, vetoes, demoted, leaves));
    }

    GroupStatus status() {
        return new GroupStatus(
                group, faults.first(), false, makesPhrases, faults.missingDictionaries(), faults.badLines());
    }

    private Optional<CompiledGroup> probabilistic(Layout layout, FieldResolver fields) {
        Probabilistic rule = group.probabilistic();
        if (rule == null) {
            faults.deactivate("its rule has an error");
            return Optional.empty();
        }
        List<Leaf> leaves = new ArrayList<>();
        for (int c = 0; c < rule.comparisons().size(); c++) {
            RuleNode node = group.rule().operands().get(c);
            Probabilistic.Comparison comparison = rule.comparisons().get(c);
            fields.cleansed(comparison.attribute())
                    .ifPresent(field -> leaves.add(new Leaf.Weighed(node, comparison.name(), List.of(field), false)));
        }
        List<Thresholds.Range> ranges =
                new Actions(environment.configuration().matchActions().values(), faults).ofThresholds(group);
        checkType();
        if (faults.first() != null || leaves.size() < rule.comparisons().size()) {
            faults.deactivate("it compares an attribute that cannot be read");
            return Optional.empty();
        }
        boolean vetoes = ranges.stream().anyMatch(range -> range.action().equals(Action.VETO));
        notePhrases(vetoes, !rule.keys().isEmpty());
        Formula formula = new ProbabilisticFormula(layout, rule, group.rule(), leaves, new Thresholds(ranges));
        return Optional.of(new CompiledGroup(group, formula, vetoes, false, leaves));
    }

    private void checkType() {
        if (type.isAbstract()) {
            faults.deactivate("its entity type is abstract and holds no entities");
        }
    }

    private void notePhrases(boolean vetoes, boolean hasTokens) {
        makesPhrases = !vetoes && hasTokens;
        if (!vetoes && !makesPhrases) {
            faults.warning(
                    ErrorCode.BAD_RULE,
                    group.path(),
                    "the rule makes no token phrases, so it judges only the pairs that other groups find");
        }
    }

    private void checkReferences(List<Leaf> leaves) {
        new VacantReferences(environment.configuration(), type, leaves)
                .blocking(group.rule())
                .ifPresent(reference -> {
                    String reason =
                            "it needs a value of '" + reference.name() + "', which refers to the abstract type '"
                                    + reference.targetType() + "' and so never has one";
                    faults.warning(ErrorCode.BAD_RULE, group.path(), "the group is inactive: " + reason);
                    faults.deactivate(reason);
                });
    }

    private void checkComparisons() {
        if (group.negative() && group.rule().leaves().noneMatch(GroupCompiler::asksForDifference)) {
            String reason = "a negative rule without notExactSame or notFuzzySame never fires";
            faults.warning(ErrorCode.BAD_NEGATIVE_RULE, group.path() + ".negativeRule", reason);
            faults.deactivate(reason);
        } else if (group.rule().leaves().allMatch(RuleNode.Constraint.class::isInstance)) {
            faults.deactivate("the rule has no comparison operator");
        }
    }

    private static boolean asksForDifference(RuleNode leaf) {
        return leaf instanceof RuleNode.Comparison comparison
                && comparison.operator().inverse()
                && comparison.operator() != Operator.NOT_EXACT;
    }

    private static boolean addsTokens(RuleNode node, List<Leaf> leaves) {
        if (node instanceof RuleNode.And and) {
            return and.operands().stream().anyMatch(operand -> addsTokens(operand, leaves));
        }
        if (node instanceof RuleNode.Or or) {
            return or.operands().stream().anyMatch(operand -> addsTokens(operand, leaves));
        }
        return leaves.stream()
                .anyMatch(leaf -> leaf.node().equals(node)
                        && leaf instanceof Leaf.Compared compared
                        && compared.tokenizer() != null);
    }
}
