package kindred.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import kindred.model.rule.MatchGroup;
import kindred.model.rule.Operator;
import kindred.model.rule.RuleNode;
import org.jspecify.annotations.Nullable;

/** Ties one rule's leaves to slots and arranges them as operands, bundling those under one nested attribute. */
final class FormulaBuilder {
    private final Layout layout;
    private final MatchGroup group;
    private final Map<List<String>, Double> weights;
    private final IdentityHashMap<RuleNode, Leaf> leaves = new IdentityHashMap<>();
    private final IdentityHashMap<RuleNode, Integer> places = new IdentityHashMap<>();

    /** A comparison that sees all admitted values of a bundle at once, on its way up to the row that holds them. */
    private record Lifted(Leaf.Compared leaf, int slot) {}

    /** The operands of one kind of row. {@code tests} are the slots of its strict constraints. */
    private record Parts(List<Operand> operands, List<Integer> tests, List<Lifted> lifted) {
        Parts() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    /** Takes the leaves in the order of the rule, which is the order of their tokens in a phrase. */
    FormulaBuilder(Layout layout, MatchGroup group, List<Leaf> bound, Map<List<String>, Double> weights) {
        this.layout = layout;
        this.group = group;
        this.weights = weights;
        for (Leaf leaf : bound) {
            leaves.put(leaf.node(), leaf);
            leaf.fields().forEach(field -> layout.reads(field.source()));
            if (leaf instanceof Leaf.Compared compared && compared.tokenizer() != null) {
                places.put(leaf.node(), places.size());
            }
        }
    }

    Conjunction build() {
        return and(group.rule(), Operand.NO_SCORE);
    }

    /** {@code failed} is what a failed strict constraint scores: nothing at all, but 0 inside a {@code not}. */
    private Conjunction and(RuleNode.And and, double failed) {
        Parts parts = new Parts();
        List<Leaf> own = and.operands().stream()
                .filter(leaves::containsKey)
                .map(this::leaf)
                .toList();
        arrange(own, layout.root(), 0, List.of(), failed, parts);
        and.operands().stream()
                .filter(node -> !leaves.containsKey(node))
                .forEach(node -> parts.operands().add(operand(node, failed)));
        return new Conjunction(and, parts.operands(), 1);
    }

    private Operand operand(RuleNode node, double failed) {
        if (node instanceof RuleNode.And and) {
            return and(and, failed);
        }
        if (node instanceof RuleNode.Or or) {
            return new Disjunction(
                    or,
                    or.operands().stream().map(child -> operand(child, failed)).toList());
        }
        if (node instanceof RuleNode.Not not) {
            Conjunction content = and(not.content(), 0);
            boolean constraint = not.leaves().allMatch(leaf -> leaf instanceof RuleNode.Constraint);
            double weight = constraint
                    ? not.leaves()
                            .mapToDouble(leaf -> ((RuleNode.Constraint) leaf).weight())
                            .max()
                            .orElse(0)
                    : content.weight();
            return new Negation(not, content, weight, constraint, failed);
        }
        return single(leaf(node), layout.root(), failed, new ArrayList<>());
    }

    private void arrange(List<Leaf> own, Level level, int depth, List<Leaf> lifted, double failed, Parts parts) {
        Map<String, List<Leaf>> bundles = new LinkedHashMap<>();
        for (Leaf leaf : own) {
            if (leaf.containers().size() > depth) {
                bundles.computeIfAbsent(leaf.containers().get(depth), key -> new ArrayList<>())
                        .add(leaf);
            } else if (leaf instanceof Leaf.Compared compared && lifted.contains(leaf)) {
                parts.lifted().add(new Lifted(compared, prepared(compared, level, use(leaf))));
            } else {
                parts.operands().add(single(leaf, level, failed, parts.tests()));
            }
        }
        for (List<Leaf> members : bundles.values()) {
            if (members.stream().anyMatch(leaf -> leaf instanceof Leaf.Compared)) {
                bundle(members, level, depth, lifted, failed, parts);
            } else {
                List<Operand> conditions = members.stream()
                        .map(leaf -> single(leaf, level, failed, parts.tests()))
                        .toList();
                parts.operands().add(new Conjunction(null, conditions, weight(members, depth, conditions)));
            }
        }
    }

    private void bundle(
            List<Leaf> members, Level level, int depth, List<Leaf> liftedAbove, double failed, Parts parts) {
        List<Leaf.Compared> comparisons = members.stream()
                .filter(Leaf.Compared.class::isInstance)
                .map(Leaf.Compared.class::cast)
                .toList();
        List<Leaf> lifted = new ArrayList<>(liftedAbove);
        for (Leaf.Compared leaf : comparisons) {
            if (leaf.operator().inverse() && (leaf.operator() != Operator.NOT_EXACT || comparisons.size() == 1)) {
                lifted.add(leaf);
            }
        }
        Slot.Rows nested = level.rows(
                Field.nestedPaths(members.stream().flatMap(leaf -> leaf.fields().stream()), depth), group.useOvOnly());
        int rows = level.add(nested);
        Parts inner = new Parts();
        arrange(members, nested.level(), depth + 1, lifted, Operand.NO_SCORE, inner);
        List<Operand> pooled = new ArrayList<>();
        for (Lifted rising : inner.lifted()) {
            int slot = level.add(new Slot.Pooled(rows, List.copyOf(inner.tests()), rising.slot()));
            if (liftedAbove.contains(rising.leaf())) {
                parts.lifted().add(new Lifted(rising.leaf(), slot));
            } else {
                pooled.add(new Comparison(rising.leaf(), slot, null));
            }
        }
        double weight = weight(
                members,
                depth,
                Stream.concat(inner.operands().stream(), pooled.stream()).toList());
        parts.operands()
                .add(new Bundle(
                        rows,
                        new Conjunction(null, inner.operands(), 1),
                        new Conjunction(null, pooled, 1),
                        weight,
                        failed));
    }

    private double weight(List<Leaf> members, int depth, List<Operand> operands) {
        return weights.getOrDefault(members.get(0).containers().subList(0, depth + 1), Operand.heaviest(operands));
    }

    private Operand single(Leaf leaf, Level level, double failed, List<Integer> tests) {
        Level.Use use = use(leaf);
        if (leaf instanceof Leaf.Constrained constrained) {
            RuleNode.Constraint node = constrained.node();
            int texts = level.add(new Slot.Texts(constrained.field().source()), use);
            int slot = level.add(new Slot.Test(texts, constrained.listed(), node.negated(), node.checkNulls()));
            if (node.strict()) {
                tests.add(slot);
            }
            return new Condition(node, slot, node.strict() && !leaf.ignoreInToken(), node.strict() ? failed : 0);
        }
        Leaf.Compared compared = (Leaf.Compared) leaf;
        return new Comparison(compared, prepared(compared, level, use), tokens(compared, level, use));
    }

    private @Nullable TokenSource tokens(Leaf.Compared leaf, Level level, Level.Use use) {
        Leaf.Tokens tokenizer = leaf.tokenizer();
        if (tokenizer == null) {
            return null;
        }
        int values = values(leaf, level, use);
        return new TokenSource(
                values,
                tokenizer.function(),
                layout.tokenSlot(level, values, tokenizer.instance()),
                Objects.requireNonNull(places.get(leaf.node())),
                leaf.operator() == Operator.EXACT_OR_ALL_NULL,
                use);
    }

    private static int prepared(Leaf.Compared leaf, Level level, Level.Use use) {
        return level.add(new Slot.Prepared(values(leaf, level, use), leaf.comparer()), use);
    }

    private static int values(Leaf.Compared leaf, Level level, Level.Use use) {
        if (leaf.values() instanceof Tuples tuples && FlatTuples.serve(tuples)) {
            List<Integer> texts = tuples.members().stream()
                    .map(member -> level.add(new Slot.Texts(member.source()), use))
                    .toList();
            return level.add(new FlatTuples(texts, tuples), use);
        }
        return level.add(leaf.values(), use);
    }

    private Level.Use use(Leaf leaf) {
        return new Level.Use(group.uri(), leaf.label());
    }

    private Leaf leaf(RuleNode node) {
        return Objects.requireNonNull(leaves.get(node));
    }
}
