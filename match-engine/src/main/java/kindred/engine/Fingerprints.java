package kindred.engine;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.config.Attribute;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.EntityType;
import kindred.model.config.ObjectType;
import kindred.model.config.ReferenceAttribute;
import kindred.model.config.Strategy;
import kindred.model.config.SurvivorshipGroup;
import kindred.model.config.SurvivorshipMapping;
import kindred.model.error.Problems;
import kindred.model.record.Flag;
import kindred.model.rule.MatchAction;
import kindred.model.rule.MatchGroup;
import kindred.model.rule.RuleSettings;
import kindred.model.tenant.MatchStrategy;
import kindred.model.tenant.MatchingSettings;
import org.jspecify.annotations.Nullable;

/** Gathers everything that decides what one entity type's groups make of stored records, and digests it by group. */
final class Fingerprints {
    private final Environment environment;
    private final BusinessConfiguration configuration;
    private final EntityType type;
    private final Map<String, String> dictionaries = new HashMap<>();
    private final Map<String, String> lookups = new HashMap<>();

    Fingerprints(Environment environment, EntityType type) {
        this.environment = environment;
        this.configuration = environment.configuration();
        this.type = type;
    }

    Map<String, String> of(List<GroupStatus> groups) {
        Map<String, String> digests = new TreeMap<>();
        groups.stream().filter(GroupStatus::active).forEach(group -> digests.put(group.uri(), of(group.definition())));
        return Collections.unmodifiableMap(digests);
    }

    /** The group is compiled once more, by itself, to see which attributes and dictionaries it alone asks for. */
    private String of(MatchGroup group) {
        Set<String> asked = ConcurrentHashMap.newKeySet();
        ClassFactory factory = new ClassFactory(
                environment.classes(), environment.dictionaries().watchedBy(asked::add), environment.normalizer());
        Layout layout = new Layout();
        List<Set<String>> listed = new GroupCompiler(environment, type, group, factory, new Problems())
                .compile(layout).stream()
                        .flatMap(compiled -> compiled.leaves().stream())
                        .flatMap(leaf -> leaf instanceof Leaf.Constrained constraint
                                ? Stream.of(constraint.listed())
                                : Stream.empty())
                        .toList();
        return Digest.of(List.of(
                group,
                listed,
                actions(group),
                attributes(type, layout.attributeNames(), true),
                asked.stream().collect(Collectors.toMap(name -> name, this::dictionary)),
                tenantWide()));
    }

    private List<MatchAction> actions(MatchGroup group) {
        List<String> named = Stream.concat(
                        Stream.of(group.type()),
                        group.settings().thresholds().stream().map(RuleSettings.Threshold::type))
                .toList();
        return configuration.matchActions().values().stream()
                .filter(action -> named.stream().anyMatch(action.name()::equalsIgnoreCase))
                .toList();
    }

    /** The named top-level attributes and those that their survivorship consults, each with all that shapes its values. */
    private Map<String, List<Object>> attributes(ObjectType owner, Set<String> names, boolean followReferences) {
        SurvivorshipGroup survivorship = owner.survivorshipGroups().get(0);
        Map<String, List<Object>> found = new HashMap<>();
        Deque<String> open = new ArrayDeque<>(names);
        while (!open.isEmpty()) {
            String name = open.pop();
            Attribute attribute = owner.attributes().get(name);
            if (attribute == null || found.containsKey(name)) {
                continue;
            }
            Map<List<String>, List<SurvivorshipMapping>> mappings = new HashMap<>(survivorship.mappings());
            mappings.keySet().removeIf(path -> path.indexOf(name) != 0);
            Stream.concat(
                            mappings.values().stream().flatMap(List::stream).flatMap(Fingerprints::consulted),
                            within(attribute).flatMap(inner -> consulted(inner.strategy())))
                    .filter(path -> !path.isEmpty())
                    .forEach(path -> open.add(path.get(0)));
            found.put(
                    name,
                    List.of(
                            attribute,
                            mappings,
                            survivorship.unmapped(),
                            within(attribute)
                                    .flatMap(inner -> Stream.ofNullable(inner.lookupCode()))
                                    .map(this::lookup)
                                    .collect(Collectors.toSet()),
                            followReferences
                                    ? type.reference(name).map(this::referenced).orElse(List.of())
                                    : List.of()));
        }
        return found;
    }

    private List<Object> referenced(ReferenceAttribute reference) {
        return List.of(
                reference,
                configuration.entityTypes().values().stream()
                        .filter(target -> target.isA(reference.targetType()))
                        .collect(Collectors.toMap(
                                EntityType::name, target -> attributes(target, reference.targetAttributes(), false))),
                attributes(
                        configuration.relationType(reference.relationType()), reference.relationAttributes(), false));
    }

    private List<Object> tenantWide() {
        MatchingSettings settings = environment.settings();
        MatchStrategy strategy = settings.strategy();
        return List.of(
                strategy.matchesOnWrite() ? "on write" : strategy,
                settings.lookupStrategy(),
                settings.stripDiacritics(),
                settings.generateTokensForExactOrAllNull(),
                settings.generateSuspectByNegativeRules(),
                settings.tokenCollisionsLimit(),
                settings.ambiguousMatches(),
                configuration.sources().values().stream()
                        .filter(source -> source.priority() != null)
                        .map(source -> source.name() + "=" + source.priority())
                        .collect(Collectors.toSet()),
                Stream.of(Flag.values())
                        .flatMap(one -> Stream.of(Flag.values()).map(other -> configuration.stronger(one, other)))
                        .toList());
    }

    private String dictionary(String name) {
        return dictionaries.computeIfAbsent(
                name,
                key -> Digest.of(environment.dictionaries().text(key).stream().toList()));
    }

    private String lookup(String list) {
        return lookups.computeIfAbsent(
                list,
                key -> Digest.of(List.of(key, environment.lookups().types().getOrDefault(key, Map.of()))));
    }

    private static Stream<Attribute> within(Attribute attribute) {
        return Stream.concat(
                Stream.of(attribute), attribute.attributes().values().stream().flatMap(Fingerprints::within));
    }

    private static Stream<List<String>> consulted(SurvivorshipMapping mapping) {
        return Stream.of(
                        Stream.of(mapping.primary()),
                        mapping.filter().keySet().stream(),
                        consulted(mapping.strategy()),
                        mapping.fallbacks().stream().flatMap(Fingerprints::consulted))
                .flatMap(paths -> paths);
    }

    private static Stream<List<String>> consulted(@Nullable Strategy strategy) {
        return strategy instanceof Strategy.SourceFirst first
                ? Stream.concat(first.decisive().stream(), consulted(first.otherwise()))
                : Stream.empty();
    }
}
