package kindred.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.model.config.Attribute;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.EntityType;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.lookup.Lookups;
import kindred.model.rule.MatchGroup;
import kindred.model.tenant.MatchingSettings;
import kindred.tokenizers.MatchClasses;

/** A tenant's match groups, compiled. Immutable and thread-safe. */
public final class RuleBook {
    private final Environment environment;
    private final Map<String, CompiledType> compiled;
    private final Set<String> bypassed;
    private final Map<String, TypeRules> types = new LinkedHashMap<>();

    private RuleBook(Environment environment, Map<String, CompiledType> compiled, Set<String> bypassed) {
        this.environment = environment;
        this.compiled = compiled;
        this.bypassed = bypassed;
        compiled.forEach((name, type) -> types.put(name, TypeRules.internal(type, bypassed)));
    }

    /** Reports every fault to {@code problems}. A group with an error is inactive; the others work. */
    public static RuleBook compile(
            BusinessConfiguration configuration,
            MatchingSettings settings,
            Lookups lookups,
            Dictionaries dictionaries,
            MatchClasses classes,
            Problems problems) {
        Environment environment =
                new Environment(configuration, settings, lookups, dictionaries, classes, new Layout());
        Map<String, CompiledType> compiled = new LinkedHashMap<>();
        for (EntityType type : configuration.entityTypes().values()) {
            compiled.put(type.name(), CompiledType.compile(environment, type, type.matchGroups(), problems));
        }
        return new RuleBook(environment, compiled, Set.of());
    }

    public BusinessConfiguration configuration() {
        return environment.configuration();
    }

    public MatchingSettings settings() {
        return environment.settings();
    }

    /** The rules of a type, by its bare name; an unknown type has no groups. */
    public TypeRules forType(String type) {
        TypeRules rules = types.get(type);
        return rules != null ? rules : TypeRules.internal(CompiledType.empty(environment, type), bypassed);
    }

    /** These rules with exactly the named groups bypassed. Match documents stay valid. */
    public RuleBook withBypassed(Set<String> groupUris) {
        return new RuleBook(environment, compiled, Set.copyOf(groupUris));
    }

    /** Compiles groups that a request brings in place of the type's own. Refuses an unknown type. */
    public TypeRules adHoc(String type, List<MatchGroup> groups, Problems problems) {
        Map<String, MatchGroup> distinct = new LinkedHashMap<>();
        for (MatchGroup group : groups) {
            if (distinct.putIfAbsent(group.uri(), group) != null) {
                problems.error(ErrorCode.BAD_RULE, group.path(), "an earlier match group has the same URI");
            }
        }
        EntityType entityType = environment.configuration().entityType(type);
        return TypeRules.internal(
                CompiledType.compile(environment, entityType, List.copyOf(distinct.values()), problems), bypassed);
    }

    /** A stored value as rules see it: normalised, and with its lookup resolved. */
    public String textOf(Attribute attribute, String stored) {
        return Rendering.of(attribute, environment).text(stored);
    }

    /** The groups of all entity types, in the order of the configuration. */
    public List<GroupStatus> groups() {
        return types.values().stream().flatMap(rules -> rules.groups().stream()).toList();
    }
}
