package kindred.engine;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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
    private final Map<String, Map<String, String>> fingerprints = new ConcurrentHashMap<>();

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

    /** The groups of a type as inspections see them, in the order of the configuration. Refuses an unknown type. */
    public List<Outline> outlines(String type) {
        EntityType entityType = configuration().entityType(type);
        Outliner outliner = new Outliner(environment, entityType, requireNonNull(compiled.get(entityType.name())));
        return forType(entityType.name()).groups().stream().map(outliner::of).toList();
    }

    /**
     * A digest of each active group of a type, by URI. While it stays the same, the group makes the same tokens and
     * verdicts of the same records. It is stored, to tell later which groups have changed.
     */
    public Map<String, String> fingerprints(String type) {
        return fingerprints.computeIfAbsent(
                type,
                name -> configuration()
                        .findEntityType(name)
                        .map(found -> new Fingerprints(environment, found)
                                .of(forType(name).groups()))
                        .orElse(Map.of()));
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
