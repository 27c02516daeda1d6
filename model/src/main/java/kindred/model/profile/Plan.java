package kindred.model.profile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kindred.model.config.Attribute;
import kindred.model.config.ObjectType;
import kindred.model.config.Strategy;
import kindred.model.config.SurvivorshipGroup;
import kindred.model.config.SurvivorshipMapping;
import org.jspecify.annotations.Nullable;

/**
 * The survivorship rules of one attribute and its sub-attributes, or of a whole type, looked up once.
 *
 * @param attribute null for a type, and for stored values whose attribute the configuration no longer has
 * @param path the attribute's names from the top level downwards
 * @param filtered the rules that have a filter, in the order declared
 * @param otherwise the rule for values that no filter selects
 * @param loneValueWins whether a value without rivals is operational whatever it is and whoever supplied it
 */
record Plan(
        @Nullable Attribute attribute,
        List<String> path,
        List<SurvivorshipMapping> filtered,
        SurvivorshipMapping otherwise,
        boolean loneValueWins,
        Map<String, Plan> children) {
    static final Plan UNDECLARED = new Plan(null, List.of(), List.of(), SurvivorshipMapping.DEFAULT, true, Map.of());

    static Plan of(ObjectType type, SurvivorshipGroup group) {
        return new Plan(null, List.of(), List.of(), group.unmapped(), true, plans(type.attributes(), List.of(), group));
    }

    Plan child(String name) {
        return children.getOrDefault(name, UNDECLARED);
    }

    /** The attribute that the names lead to from here. */
    @Nullable
    Attribute attributeAt(List<String> names) {
        if (names.isEmpty()) {
            return attribute;
        }
        Attribute first = attribute != null ? attribute.attributes().get(names.get(0)) : child(names.get(0)).attribute;
        return first == null ? null : first.at(names.subList(1, names.size())).orElse(null);
    }

    /** Whether the names lead to this attribute or into it. */
    boolean leadsTo(List<String> names) {
        return names.size() >= path.size() && names.subList(0, path.size()).equals(path);
    }

    private static Map<String, Plan> plans(
            Map<String, Attribute> attributes, List<String> parent, SurvivorshipGroup group) {
        Map<String, Plan> plans = new HashMap<>();
        attributes.forEach((name, attribute) -> plans.put(
                name,
                plan(attribute, Stream.concat(parent.stream(), Stream.of(name)).toList(), group)));
        return plans;
    }

    private static Plan plan(Attribute attribute, List<String> path, SurvivorshipGroup group) {
        List<SurvivorshipMapping> rules = group.mappings().getOrDefault(path, List.of());
        List<SurvivorshipMapping> filtered =
                rules.stream().filter(rule -> !rule.filter().isEmpty()).toList();
        Strategy own = attribute.strategy();
        SurvivorshipMapping otherwise = rules.stream()
                .filter(rule -> rule.filter().isEmpty())
                .findFirst()
                .orElse(own == null ? group.unmapped() : group.unmapped().withStrategy(own));
        return new Plan(
                attribute,
                path,
                filtered,
                otherwise,
                loneValueWins(otherwise) && filtered.stream().allMatch(Plan::loneValueWins),
                attribute.kind() == Attribute.Kind.NESTED ? plans(attribute.attributes(), path, group) : Map.of());
    }

    private static boolean loneValueWins(SurvivorshipMapping rule) {
        return rule.sourcesForOv().isEmpty()
                && rule.strategy() instanceof Strategy.BuiltIn builtIn
                && switch (builtIn.kind()) {
                    case LUD, OLDEST_VALUE, SRC_SYS, FREQUENCY, AGGREGATION, WINNER_ENTITY_CROSSWALK -> true;
                    case MIN_VALUE, MAX_VALUE, VALUE_BASED_PRIORITY, OTHER_ATTRIBUTE_WINNER_CROSSWALK -> false;
                };
    }
}
