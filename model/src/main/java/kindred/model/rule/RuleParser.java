package kindred.model.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import kindred.model.error.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads one rule's formula, in its object and array forms, and notes the nodes that may hold settings. */
final class RuleParser {
    static final int HIGHEST_WEIGHT = 1_000_000;
    private static final int DEFAULT_TUPLE_LIMIT = 1000;
    private static final List<String> CONSTRAINTS = List.of("equals", "in", "notEquals");
    private static final List<String> KEYS = Stream.of(
                    Arrays.stream(Operator.values()).map(Operator::key).toList(),
                    CONSTRAINTS,
                    List.of("multi", "and", "or", "not"),
                    SettingsParser.KEYS)
            .flatMap(List::stream)
            .toList();

    private final TreeMap<Integer, List<Place>> nodesByDepth = new TreeMap<>();

    RuleNode.And rule(Place place) {
        int errors = place.problems().errorCount();
        RuleNode.And rule = root(place);
        if (rule.leaves().allMatch(leaf -> leaf instanceof RuleNode.Constraint)
                && place.problems().errorCount() == errors) {
            place.error("a rule needs at least one comparison operator, such as 'exact' or 'fuzzy'");
        }
        return rule;
    }

    RuleNode.And negativeRule(Place place) {
        RuleNode.And rule = root(place);
        for (List<Place> nodes : nodesByDepth.values()) {
            nodes.stream()
                    .map(node -> node.at("not"))
                    .filter(not -> !not.empty())
                    .forEach(not -> not.error("a negative rule cannot hold 'not'"));
        }
        return rule;
    }

    /** One operand per comparison; none if the rule has an error. */
    RuleNode.And probabilistic(Place place, @Nullable Probabilistic rule) {
        nodesByDepth.put(0, List.of(place));
        return new RuleNode.And(Stream.ofNullable(rule)
                .flatMap(sound -> sound.comparisons().stream())
                .<RuleNode>map(comparison -> new RuleNode.Comparison(Operator.FUZZY, comparison.attribute(), false))
                .toList());
    }

    RuleSettings settings() {
        return SettingsParser.parse(nodesByDepth.values());
    }

    private RuleNode.And root(Place place) {
        if (!place.node().isObject()) {
            place.error("a rule must be an object");
            return new RuleNode.And(List.of());
        }
        return new RuleNode.And(operands(place, 0));
    }

    private List<RuleNode> operands(Place node, int depth) {
        nodesByDepth.computeIfAbsent(depth, key -> new ArrayList<>()).add(node);
        checkKeys(node);
        List<RuleNode> operands = new ArrayList<>();
        for (Operator operator : Operator.values()) {
            if (operator == Operator.FUZZY) {
                node.at("multi").objects().forEach(item -> multi(item).ifPresent(operands::add));
            }
            for (Place item : node.at(operator.key()).items()) {
                boolean anyMismatch = item.at("multiValueAnyMismatchIsPositive").flag(false);
                item.attribute().ifPresent(name -> operands.add(new RuleNode.Comparison(operator, name, anyMismatch)));
            }
        }
        for (String operator : CONSTRAINTS) {
            node.at(operator)
                    .objects()
                    .forEach(item -> constraint(operator, item).ifPresent(operands::add));
        }
        operands.addAll(conjunctions(node.at("and"), depth));
        List<RuleNode> alternatives = node.at("or").node().isObject()
                ? operands(node.at("or"), depth + 1)
                : List.copyOf(conjunctions(node.at("or"), depth));
        if (!alternatives.isEmpty()) {
            operands.add(new RuleNode.Or(alternatives));
        }
        for (RuleNode.And content : conjunctions(node.at("not"), depth)) {
            operands.add(new RuleNode.Not(content, node.at("not").path()));
        }
        return List.copyOf(operands);
    }

    private List<RuleNode.And> conjunctions(Place place, int depth) {
        return place.objects().stream()
                .map(child -> new RuleNode.And(operands(child, depth + 1)))
                .filter(and -> !and.operands().isEmpty())
                .toList();
    }

    /** A misspelt operator is an error, because the rule without it would match more than its author meant. */
    private static void checkKeys(Place node) {
        node.node().forEachEntry((key, value) -> {
            if (KEYS.contains(key)) {
                return;
            }
            String message = "unknown rule element '" + key + "'" + Spelling.nearest(key, KEYS);
            if (value.isContainerNode() ? !value.isEmpty() : value.asText().contains("/attributes/")) {
                node.at(key).error(message);
            } else {
                node.at(key).warning(message);
            }
        });
    }

    private static Optional<RuleNode> multi(Place item) {
        List<AttributeName> members = item.at("attributes").attributes();
        if (item.at("attributes").empty()) {
            item.at("attributes").error("'multi' needs at least one attribute");
        }
        Place combinations = item.at("combinationsConfig");
        int limit = (int) combinations.at("threshold").number(DEFAULT_TUPLE_LIMIT, Integer.MAX_VALUE);
        RuleNode.Multi.Overflow overflow = combinations.at("strategy").choice(RuleNode.Multi.Overflow.DROP_ALL);
        return item.attribute()
                .filter(name -> !members.isEmpty())
                .map(name -> new RuleNode.Multi(name, members, limit, overflow));
    }

    private static Optional<RuleNode> constraint(String operator, Place item) {
        List<String> values = Stream.concat(item.at("value").items().stream(), item.at("values").items().stream())
                .flatMap(value -> value.text().stream())
                .distinct()
                .toList();
        boolean strict = item.at("strict").flag(true);
        double weight = item.at("weight").number(0, HIGHEST_WEIGHT);
        boolean checkNulls = item.at("checkNulls").flag(false);
        return item.attribute()
                .map(name -> new RuleNode.Constraint(operator, name, values, strict, weight, checkNulls));
    }
}
