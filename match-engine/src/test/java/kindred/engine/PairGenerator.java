package kindred.engine;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.EntityType;
import kindred.model.config.ValueType;
import kindred.model.json.Json;
import kindred.model.rule.AttributeName;
import kindred.model.rule.MatchGroup;
import kindred.model.rule.RuleNode;

/**
 * Makes pairs of entities for any match group from its rule tree and the data model, without the engine. Each side has
 * one value per attribute, alike or wholly unlike the other's, so plain logic says whether the rule must hold.
 */
final class PairGenerator {
    private static final List<String> SOURCES = List.of("configuration/sources");

    private final BusinessConfiguration configuration;
    private final EntityType type;
    private final MatchGroup group;
    private final AttributeNames names;

    /** The texts of both sides by attribute; an attribute that is absent is null. */
    record Pair(Map<List<String>, String> first, Map<List<String>, String> second) {
        Pair copy() {
            return new Pair(new LinkedHashMap<>(first), new LinkedHashMap<>(second));
        }
    }

    PairGenerator(BusinessConfiguration configuration, EntityType type, MatchGroup group) {
        this.configuration = configuration;
        this.type = type;
        this.group = group;
        this.names = new AttributeNames(type);
    }

    /** Every way to satisfy the rule: one alternative of each {@code or}, as the leaves and negations to make true. */
    List<List<RuleNode>> ways() {
        return ways(group.rule());
    }

    Pair satisfying(List<RuleNode> way) {
        Pair pair = allBroken();
        way.stream()
                .filter(RuleNode.Not.class::isInstance)
                .flatMap(RuleNode::leaves)
                .forEach(leaf -> set(pair, leaf, false));
        way.stream()
                .filter(node -> node instanceof RuleNode.Comparison || node instanceof RuleNode.Multi)
                .forEach(leaf -> set(pair, leaf, true));
        way.stream().filter(RuleNode.Constraint.class::isInstance).forEach(leaf -> set(pair, leaf, true));
        return pair;
    }

    Pair breaking(Pair satisfying, RuleNode operand) {
        Pair pair = satisfying.copy();
        operand.leaves().forEach(leaf -> set(pair, leaf, operand instanceof RuleNode.Not));
        return pair;
    }

    Pair allBroken() {
        Pair pair = new Pair(new LinkedHashMap<>(), new LinkedHashMap<>());
        group.rule().leaves().forEach(leaf -> set(pair, leaf, false));
        return pair;
    }

    boolean expected(Pair pair) {
        return holds(group.rule(), pair);
    }

    ObjectNode entity(Map<List<String>, String> texts) {
        ObjectNode entity = Json.object().put("type", type.uri());
        ObjectNode attributes = entity.putObject("attributes");
        texts.forEach((path, text) -> {
            if (path.equals(SOURCES)) {
                entity.putArray("crosswalks")
                        .addObject()
                        .put("type", configuration.source(text).uri())
                        .put("value", "1");
                return;
            }
            ObjectNode holder = attributes;
            for (String name : path.subList(0, path.size() - 1)) {
                holder = holder.has(name)
                        ? (ObjectNode) holder.get(name).get(0).get("value")
                        : holder.putArray(name).addObject().putObject("value");
            }
            holder.putArray(path.get(path.size() - 1)).addObject().put("value", text);
        });
        return entity;
    }

    private static List<List<RuleNode>> ways(RuleNode node) {
        if (node instanceof RuleNode.Or or) {
            return or.operands().stream()
                    .flatMap(operand -> ways(operand).stream())
                    .toList();
        }
        if (!(node instanceof RuleNode.And and)) {
            return List.of(List.of(node));
        }
        List<List<RuleNode>> ways = List.of(List.of());
        for (RuleNode operand : and.operands()) {
            ways = ways.stream()
                    .flatMap(way -> ways(operand).stream()
                            .map(more ->
                                    Stream.concat(way.stream(), more.stream()).toList()))
                    .toList();
        }
        return ways;
    }

    private boolean holds(RuleNode node, Pair pair) {
        if (node instanceof RuleNode.And and) {
            return and.operands().stream().allMatch(operand -> holds(operand, pair));
        }
        if (node instanceof RuleNode.Or or) {
            return or.operands().stream().anyMatch(operand -> holds(operand, pair));
        }
        if (node instanceof RuleNode.Not not) {
            return !holds(not.content(), pair);
        }
        if (node instanceof RuleNode.Multi multi) {
            return filled(multi).stream()
                    .map(this::real)
                    .allMatch(path ->
                            Objects.equals(pair.first().get(path), pair.second().get(path)));
        }
        if (node instanceof RuleNode.Constraint constraint) {
            return Stream.of(pair.first(), pair.second())
                    .map(side -> side.get(real(constraint.attribute())))
                    .allMatch(text -> constraint.negated()
                            != (text == null
                                    ? constraint.values().isEmpty() || constraint.checkNulls()
                                    : constraint.values().contains(text)));
        }
        RuleNode.Comparison comparison = (RuleNode.Comparison) node;
        List<String> path = real(comparison.attribute());
        return comparison.operator().inverse()
                != Objects.equals(pair.first().get(path), pair.second().get(path));
    }

    private void set(Pair pair, RuleNode leaf, boolean truth) {
        if (leaf instanceof RuleNode.Comparison comparison) {
            set(
                    pair,
                    comparison.attribute(),
                    comparison.attribute(),
                    truth != comparison.operator().inverse());
        } else if (leaf instanceof RuleNode.Multi multi) {
            filled(multi).forEach(member -> set(pair, member, multi.name(), truth));
        } else if (leaf instanceof RuleNode.Constraint constraint) {
            List<String> path = real(constraint.attribute());
            String text = truth != constraint.negated()
                    ? constraint.values().stream().findFirst().orElse(null)
                    : Stream.of(true, false)
                            .map(other -> text(path, constraint.attribute(), other))
                            .filter(candidate -> !constraint.values().contains(candidate))
                            .findFirst()
                            .orElseThrow();
            for (Map<List<String>, String> side :
                    truth ? List.of(pair.first(), pair.second()) : List.of(pair.second())) {
                side.compute(path, (key, earlier) -> text);
            }
        }
    }

    private void set(Pair pair, AttributeName attribute, AttributeName classHolder, boolean alike) {
        List<String> path = real(attribute);
        String own = pair.first().computeIfAbsent(path, key -> text(path, classHolder, false));
        String other = text(path, classHolder, true);
        pair.second().put(path, alike ? own : other.equals(own) ? text(path, classHolder, false) : other);
    }

    /** The default comparator of tuples wants one value in all, so only one member gets it. */
    private List<AttributeName> filled(RuleNode.Multi multi) {
        return comparator(multi.name()).matches("|ExactMultiComparator")
                ? multi.members().subList(0, 1)
                : multi.members();
    }

    private List<String> real(AttributeName name) {
        List<String> path = names.path(name.uri());
        List<String> input = group.settings().cleansers().stream()
                .filter(cleanse -> names.path(cleanse.target().uri()).equals(path))
                .map(cleanse -> names.path(cleanse.attribute().uri()))
                .findFirst()
                .orElse(path);
        return group.aliases().stream()
                .filter(alias -> names.path(alias.name().uri()).equals(input))
                .map(alias -> names.path(alias.attribute().uri()))
                .findFirst()
                .orElse(input);
    }

    private String comparator(AttributeName name) {
        return group.settings().comparators().stream()
                .filter(mapping -> names.path(mapping.attribute().uri()).equals(names.path(name.uri())))
                .map(mapping -> mapping.spec().simpleName())
                .reduce("", (earlier, later) -> later);
    }

    /** One of two texts that suit the attribute's type and comparator, and share no sound, word or digit. */
    private String text(List<String> path, AttributeName classHolder, boolean other) {
        if (path.equals(SOURCES)) {
            return List.copyOf(new TreeSet<>(configuration.sources().keySet())).get(other ? 1 : 0);
        }
        Random random = new Random(path.hashCode());
        String comparator = comparator(classHolder);
        ValueType valueType = names.find(path).orElseThrow().valueType();
        if (valueType.isNumeric() || comparator.matches("RangeNumeric.*|ProximateGeo.*")) {
            return other ? "79" : "12";
        }
        if (valueType == ValueType.BOOLEAN) {
            return Boolean.toString(!other);
        }
        if (valueType == ValueType.DATE || valueType == ValueType.TIMESTAMP || comparator.startsWith("Date")) {
            return (other ? "2003-11-24" : "1987-05-16")
                    + (valueType == ValueType.TIMESTAMP ? "T10:00:00.000+0000" : "");
        }
        String word = draw(random, other ? "kstk" : "blmr", 5, other ? "u" : "a");
        String digits = draw(random, other ? "6789" : "2345", 10, "");
        if (comparator.startsWith("Email")) {
            return word + "@example.org";
        }
        return comparator.startsWith("Volume") ? digits.substring(0, 3) + " ml" : word + " " + digits;
    }

    private static String draw(Random random, String characters, int count, String between) {
        return random.ints(count, 0, characters.length())
                .mapToObj(i -> characters.substring(i, i + 1))
                .collect(Collectors.joining(between));
    }
}
