package kindred.model.profile;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import kindred.model.config.Attribute;
import kindred.model.config.ObjectType;
import kindred.model.config.Strategy;
import kindred.model.config.SurvivorshipGroup;
import kindred.model.config.SurvivorshipMapping;
import org.jspecify.annotations.Nullable;

/** The survivorship rules of one attribute, or of a whole type, with those inside it looked up once when needed. */
final class Plan {
    /** For stored values whose type or attribute the configuration no longer has. */
    static final Plan UNDECLARED = new Plan(
            null, Map.of(), List.of(), new SurvivorshipGroup("", Set.of(), Map.of(), SurvivorshipMapping.DEFAULT));

    private final @Nullable Attribute attribute;
    private final Map<String, Attribute> declared;
    private final List<String> path;
    private final SurvivorshipGroup group;
    private final List<SurvivorshipMapping> filtered;
    private final SurvivorshipMapping otherwise;
    private final boolean loneValueWins;
    private final boolean sharedValueWins;
    private final Map<String, Plan> children = new ConcurrentHashMap<>();

    private Plan(
            @Nullable Attribute attribute,
            Map<String, Attribute> declared,
            List<String> path,
            SurvivorshipGroup group) {
        this.attribute = attribute;
        this.declared = declared;
        this.path = path;
        this.group = group;
        List<SurvivorshipMapping> rules = group.mappings().getOrDefault(path, List.of());
        Strategy own = attribute == null ? null : attribute.strategy();
        filtered = rules.stream().filter(rule -> !rule.filter().isEmpty()).toList();
        otherwise = rules.stream()
                .filter(rule -> rule.filter().isEmpty())
                .findFirst()
                .orElse(own == null ? group.unmapped() : group.unmapped().withStrategy(own));
        loneValueWins = acceptsAnyLoneValue(otherwise) && filtered.stream().allMatch(Plan::acceptsAnyLoneValue);
        sharedValueWins =
                loneValueWins && !followsRoot(otherwise) && filtered.stream().noneMatch(Plan::followsRoot);
    }

    static Plan of(ObjectType type, SurvivorshipGroup group) {
        return new Plan(null, type.attributes(), List.of(), group);
    }

    /** Null for a type, and for {@link #UNDECLARED}. */
    @Nullable
    Attribute attribute() {
        return attribute;
    }

    /** The attribute's names from the top level downwards. */
    List<String> path() {
        return path;
    }

    String groupName() {
        return group.name();
    }

    /** The rules that have a filter, in the order declared. */
    List<SurvivorshipMapping> filtered() {
        return filtered;
    }

    /** The rule for values that no filter selects. */
    SurvivorshipMapping otherwise() {
        return otherwise;
    }

    /** Whether a value without rivals is operational whatever it is and whoever supplied it. */
    boolean loneValueWins() {
        return loneValueWins;
    }

    /** The same where the entity has other records, which do not have the attribute or agree. */
    boolean sharedValueWins() {
        return sharedValueWins;
    }

    Plan child(String name) {
        Plan known = children.get(name);
        if (known != null) {
            return known;
        }
        Attribute child = declared.get(name);
        if (child == null) {
            return UNDECLARED;
        }
        List<String> childPath = Stream.concat(path.stream(), Stream.of(name)).toList();
        return children.computeIfAbsent(name, key -> new Plan(child, child.attributes(), childPath, group));
    }

    /** The attribute that the names lead to from here. */
    @Nullable
    Attribute attributeAt(List<String> names) {
        Plan reached = this;
        for (String name : names) {
            reached = reached.child(name);
        }
        return reached.attribute;
    }

    /** Whether the names lead to this attribute or into it. */
    boolean leadsTo(List<String> names) {
        return names.size() >= path.size() && names.subList(0, path.size()).equals(path);
    }

    private static boolean followsRoot(SurvivorshipMapping rule) {
        return rule.strategy() instanceof Strategy.BuiltIn builtIn
                && builtIn.kind() == Strategy.Kind.WINNER_ENTITY_CROSSWALK;
    }

    private static boolean acceptsAnyLoneValue(SurvivorshipMapping rule) {
        return rule.sourcesForOv().isEmpty()
                && rule.strategy() instanceof Strategy.BuiltIn builtIn
                && switch (builtIn.kind()) {
                    case LUD, OLDEST_VALUE, SRC_SYS, FREQUENCY, AGGREGATION, WINNER_ENTITY_CROSSWALK -> true;
                    case MIN_VALUE, MAX_VALUE, VALUE_BASED_PRIORITY, OTHER_ATTRIBUTE_WINNER_CROSSWALK -> false;
                };
    }
}
