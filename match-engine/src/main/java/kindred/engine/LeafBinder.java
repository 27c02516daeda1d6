package kindred.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.cleansers.plugin.ValueKind;
import kindred.comparators.MultiComparator;
import kindred.comparators.ValueComparator;
import kindred.model.config.Attribute;
import kindred.model.rule.ClassSpec;
import kindred.model.rule.Operator;
import kindred.model.rule.RuleNode;
import kindred.model.rule.RuleSettings;
import kindred.model.tenant.MatchingSettings;
import kindred.tokenizers.Tokenizer;
import org.jspecify.annotations.Nullable;

/** Gives each comparison and constraint of one group its values, classes and weight. */
final class LeafBinder {
    private static final int PLAIN_COST = 1;
    private static final int OTHER_COST = 10;

    private final RuleSettings settings;
    private final boolean tokensForAllNull;
    private final FieldResolver fields;
    private final ClassFactory factory;
    private final Faults faults;
    private final Map<List<String>, ClassSpec> comparators = new HashMap<>();
    private final Map<List<String>, ClassSpec> tokenClasses = new HashMap<>();
    private final Map<List<String>, Double> weights = new HashMap<>();
    private final Set<List<String>> ignoredInToken = new HashSet<>();

    LeafBinder(
            RuleSettings settings, MatchingSettings tenant, FieldResolver fields, ClassFactory factory, Faults faults) {
        this.settings = settings;
        this.tokensForAllNull = tenant.generateTokensForExactOrAllNull();
        this.fields = fields;
        this.factory = factory;
        this.faults = faults;
        settings.comparators().forEach(mapping -> comparators.put(fields.path(mapping.attribute()), mapping.spec()));
        settings.tokenClasses().forEach(mapping -> tokenClasses.put(fields.path(mapping.attribute()), mapping.spec()));
        settings.weights().forEach(weight -> weights.put(fields.path(weight.attribute()), weight.weight()));
        settings.ignoreInToken().forEach(name -> ignoredInToken.add(fields.path(name)));
    }

    Map<List<String>, Double> weights() {
        return weights;
    }

    /** Empty after a fault. */
    Optional<Leaf> bind(RuleNode node) {
        if (node instanceof RuleNode.Comparison comparison) {
            return fields.cleansed(comparison.attribute()).flatMap(field -> comparison(comparison, field));
        }
        if (node instanceof RuleNode.Multi multi) {
            return multi(multi);
        }
        RuleNode.Constraint constraint = (RuleNode.Constraint) node;
        return fields.constrained(constraint.attribute()).map(field -> {
            Set<String> listed = constraint.values().stream()
                    .flatMap(value -> fields.spellings(value, field.source().feeds()).stream())
                    .collect(Collectors.toUnmodifiableSet());
            return new Leaf.Constrained(constraint, field, ignoredInToken.contains(field.name()), listed);
        });
    }

    private Optional<Leaf> comparison(RuleNode.Comparison node, Field field) {
        Operator operator = node.operator();
        ClassSpec spec = comparatorSpec(field, operator.fuzzy());
        Optional<ValueComparator<Object>> comparator = factory.comparator(spec, operator.fuzzy(), kind(field), faults);
        boolean ignored = ignoredInToken.contains(field.name());
        boolean tokenised = !ignored
                && (operator == Operator.EXACT
                        || operator == Operator.FUZZY
                        || (operator == Operator.EXACT_OR_ALL_NULL && tokensForAllNull));
        Leaf.Tokens tokens = (tokenised ? tokenizer(field, spec, operator.fuzzy()) : Optional.<Tokenizer>empty())
                .filter(Tokenizer::makesTokens)
                .map(found -> new Leaf.Tokens(found, text -> found.tokens((String) text)))
                .orElse(null);
        // An operator that accepts nulls seldom rules a pair out, so it waits for those that do.
        int cost = (spec.simpleName().equals(ClassFactory.DEFAULT_COMPARATOR.name()) ? PLAIN_COST : OTHER_COST)
                + (operator == Operator.EXACT || operator == Operator.FUZZY ? 0 : 1);
        return comparator.map(found -> new Leaf.Compared(
                node,
                Field.label(field.name()),
                List.of(field),
                ignored,
                operator,
                new Slot.Texts(field.source()),
                new Comparer.OfTexts(found),
                tokens,
                found.rejectsNulls(),
                null,
                weights.getOrDefault(field.name(), 1.0),
                cost,
                new Leaf.Specs(spec, tokenSpec(field, operator.fuzzy()))));
    }

    private Optional<Leaf> multi(RuleNode.Multi node) {
        List<String> name = fields.path(node.name());
        List<Field> members = node.members().stream()
                .flatMap(member -> fields.cleansed(member).stream())
                .toList();
        List<ValueComparator<Object>> memberComparators = new ArrayList<>();
        List<Tokenizer> memberTokenizers = new ArrayList<>();
        for (Field member : members) {
            ClassSpec own = comparatorSpec(member, false);
            factory.comparator(own, true, kind(member), faults).ifPresent(memberComparators::add);
            tokenizer(member, own, false).ifPresent(memberTokenizers::add);
        }
        if (Math.min(memberComparators.size(), memberTokenizers.size())
                < node.members().size()) {
            return Optional.empty();
        }
        ClassSpec spec = comparators.getOrDefault(name, ClassFactory.DEFAULT_MULTI_COMPARATOR);
        Optional<MultiComparator<Object>> comparator = factory.multiComparator(spec, memberComparators, faults);
        boolean ignored = ignoredInToken.contains(name);
        Leaf.Tokens tokens = factory.multiTokenizer(tokenClasses.get(name), spec, memberTokenizers, faults)
                .filter(found -> found.makesTokens() && !ignored)
                .map(found -> new Leaf.Tokens(found, tuple -> found.tokens(Tuples.cast(tuple))))
                .orElse(null);
        return comparator.map(found -> new Leaf.Compared(
                node,
                Field.label(name),
                members,
                ignored,
                Operator.EXACT,
                Tuples.of(node, members),
                new Comparer.OfTuples(found),
                tokens,
                false,
                found.prepare(Collections.<@Nullable String>nCopies(members.size(), null)),
                weights.getOrDefault(name, 1.0),
                OTHER_COST * members.size(),
                new Leaf.Specs(spec, tokenClasses.get(name))));
    }

    private ClassSpec comparatorSpec(Field field, boolean fuzzy) {
        ClassSpec spec = comparators.getOrDefault(field.name(), settings.comparator());
        Attribute attribute = field.attribute();
        if (spec == null && fuzzy && attribute != null) {
            spec = attribute.comparatorClass();
        }
        return spec == null ? ClassFactory.DEFAULT_COMPARATOR : spec;
    }

    private Optional<Tokenizer> tokenizer(Field field, ClassSpec comparator, boolean fuzzy) {
        return factory.tokenizer(tokenSpec(field, fuzzy), comparator, fuzzy, kind(field), faults);
    }

    private @Nullable ClassSpec tokenSpec(Field field, boolean fuzzy) {
        ClassSpec spec = tokenClasses.getOrDefault(field.name(), settings.tokenClass());
        Attribute attribute = field.attribute();
        if (spec == null && fuzzy && attribute != null) {
            spec = attribute.matchTokenClass();
        }
        return spec;
    }

    /** Null where a cleanser or an alias leaves the kind of value open. */
    private static @Nullable ValueKind kind(Field field) {
        List<ValueSource.Branch> branches = field.source().branches();
        return field.attribute() == null || branches.get(0).cleanser() != null
                ? null
                : branches.get(0).feeds().get(0).rendering().kind();
    }
}
