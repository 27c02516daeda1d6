package kindred.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.model.config.EntityType;
import kindred.model.error.Problems;
import kindred.model.rule.AttributeName;
import kindred.model.rule.ClassSpec;
import kindred.model.rule.MatchGroup;
import kindred.model.rule.Probabilistic;
import kindred.model.rule.RuleNode;
import kindred.tokenizers.Tokenizer;
import org.jspecify.annotations.Nullable;

/** Makes the outlines of one entity type's groups. */
final class Outliner {
    private final Environment environment;
    private final EntityType type;
    private final CompiledType compiled;
    private final AttributeNames names;
    private final ClassFactory factory;
    private final Faults unheard = new Faults(new Problems(), false);

    Outliner(Environment environment, EntityType type, CompiledType compiled) {
        this.environment = environment;
        this.type = type;
        this.compiled = compiled;
        this.names = new AttributeNames(type);
        this.factory = environment.classFactory();
    }

    Outline of(GroupStatus status) {
        MatchGroup definition = status.definition();
        CompiledGroup group = compiled.groups().get(status.uri());
        Problems problems = new Problems();
        if (group == null) {
            new GroupCompiler(environment, type, definition, factory, problems).compile(new Layout());
        }
        List<Leaf> leaves = group == null ? List.of() : group.leaves();
        Map<RuleNode, Leaf> bound = new HashMap<>();
        leaves.forEach(leaf -> bound.put(leaf.node(), leaf));
        boolean vetoes = group == null ? definition.negative() : group.vetoes();
        List<Outline.Term> terms = definition
                .rule()
                .leaves()
                .map(node -> term(definition, node, bound.get(node), vetoes))
                .toList();
        return new Outline(status, merges(definition), vetoes, terms, problems.errors());
    }

    private Outline.Term term(MatchGroup definition, RuleNode node, @Nullable Leaf leaf, boolean vetoes) {
        AttributeName spelled = node instanceof RuleNode.Comparison comparison
                ? comparison.attribute()
                : node instanceof RuleNode.Multi multi ? multi.name() : ((RuleNode.Constraint) node).attribute();
        String attribute = Field.label(names.path(spelled.uri()));
        if (leaf instanceof Leaf.Compared compared) {
            boolean tokenised = !vetoes && compared.tokenizer() != null && affirms(definition.rule(), node);
            return new Outline.Term(node, spelled, attribute, leaf.ignoreInToken(), tokenised, classes(compared));
        }
        Probabilistic learned = definition.probabilistic();
        boolean keyed = learned != null
                && learned.keys().stream()
                        .flatMap(List::stream)
                        .anyMatch(part -> definition
                                .rule()
                                .operands()
                                .get(part.comparison())
                                .equals(node));
        return new Outline.Term(node, spelled, attribute, leaf != null && leaf.ignoreInToken(), keyed, null);
    }

    /** Whether the leaf stands outside every {@code not}. */
    private static boolean affirms(RuleNode node, RuleNode leaf) {
        if (node instanceof RuleNode.And and) {
            return and.operands().stream().anyMatch(operand -> affirms(operand, leaf));
        }
        return node instanceof RuleNode.Or or
                ? or.operands().stream().anyMatch(operand -> affirms(operand, leaf))
                : node.equals(leaf);
    }

    private Outline.Classes classes(Leaf.Compared leaf) {
        ClassSpec spec = leaf.specs().comparator();
        ClassSpec named = leaf.tokenizer() == null ? null : leaf.specs().tokenClass();
        boolean multi = leaf.node() instanceof RuleNode.Multi;
        Outline.Choice comparator = choice(spec);
        Outline.Choice own = new Outline.Choice(
                comparator
                        .declared()
                        .defaultTokenClass()
                        .flatMap(environment.classes().catalog()::find)
                        .orElseGet(() -> declared(ClassFactory.fallbackTokenClass(multi))),
                comparator.declared().defaultTokenParameters(comparator.parameters()));
        Optional<Tokenizer> ownTokenizer = multi || named == null
                ? Optional.empty()
                : factory.tokenizer(null, spec, leaf.operator().fuzzy(), null, unheard);
        return new Outline.Classes(
                comparator,
                named == null ? own : choice(named),
                own,
                new OperandTrial(leaf, ownTokenizer.orElse(null)));
    }

    private Outline.Choice choice(ClassSpec spec) {
        return new Outline.Choice(
                declared(spec.name()), Parameters.of(spec.parameters().plain()));
    }

    private MatchClass<?> declared(String name) {
        return environment.classes().catalog().find(name).orElseThrow();
    }

    private boolean merges(MatchGroup group) {
        Actions actions = new Actions(environment.configuration().matchActions().values(), unheard);
        return group.scored()
                ? actions.ofThresholds(group).stream()
                        .anyMatch(range -> range.action().merges())
                : actions.ofBoolean(group).filter(Action::merges).isPresent();
    }
}
