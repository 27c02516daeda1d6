package kindred.model.config;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.error.ErrorCode;

/** Reads the survivorship groups of a type. */
final class SurvivorshipParser {
    private static final int LONGEST_CHAIN = 32;

    private final Sources sources;
    private final Strategies strategies;

    SurvivorshipParser(Sources sources, Strategies strategies) {
        this.sources = sources;
        this.strategies = strategies;
    }

    /** The default group first, which is an empty one when the type has none. */
    List<SurvivorshipGroup> groups(Section type, Map<String, Attribute> attributes) {
        SurvivorshipMapping unmapped = SurvivorshipMapping.DEFAULT.withStrategy(strategies.defaultOf(type));
        List<Section> sections = type.objects("survivorshipGroups");
        List<Section> defaults =
                sections.stream().filter(group -> group.isSet("default")).toList();
        defaults.stream()
                .skip(1)
                .forEach(group -> group.warn(
                        ErrorCode.INVALID_CONFIGURATION, "default", "is ignored: an earlier group is the default"));
        if (defaults.isEmpty() && !sections.isEmpty()) {
            type.warn(
                    ErrorCode.INVALID_CONFIGURATION,
                    "survivorshipGroups",
                    "no group is the default, so the first one without roles is taken, if there is one");
        }
        Optional<Section> standard = Stream.concat(
                        defaults.stream(),
                        sections.stream()
                                .filter(group -> group.mentions("roles").isEmpty()))
                .findFirst();
        SurvivorshipGroup none = new SurvivorshipGroup("default", Set.of(), Map.of(), unmapped);
        SurvivorshipGroup first =
                standard.map(section -> group(section, attributes, none)).orElse(none);
        return Stream.concat(
                        Stream.of(first),
                        sections.stream()
                                .filter(section -> !standard.map(Section::path).equals(Optional.of(section.path())))
                                .map(section -> group(section, attributes, first)))
                .toList();
    }

    SurvivorshipGroup group(Section section, Map<String, Attribute> attributes, SurvivorshipGroup base) {
        MappingParser parser = new MappingParser(attributes, sources, strategies);
        SurvivorshipMapping unmapped = parser.within(section, base.unmapped());
        Map<List<String>, List<SurvivorshipMapping>> own = new LinkedHashMap<>();
        for (Section mapping : section.objects("mapping")) {
            mapping.required("attribute")
                    .flatMap(uri -> mapped(uri, attributes))
                    .ifPresent(path -> own.computeIfAbsent(AttributePaths.names(path), names -> new ArrayList<>())
                            .add(parser.parse(mapping, path, unmapped)));
        }
        Map<List<String>, List<SurvivorshipMapping>> mappings = new LinkedHashMap<>(base.mappings());
        own.forEach((names, rules) -> mappings.put(names, List.copyOf(rules)));
        refuseCycles(section, mappings);
        return new SurvivorshipGroup(
                Uris.name(Section.uriOf(section.json())),
                section.mentions("roles").stream()
                        .map(role -> Uris.name(role.text()))
                        .collect(Collectors.toUnmodifiableSet()),
                Collections.unmodifiableMap(mappings),
                unmapped);
    }

    private static Optional<List<Attribute>> mapped(Mention uri, Map<String, Attribute> attributes) {
        Optional<List<Attribute>> path = AttributePaths.find(attributes, 0, uri.text());
        if (path.isEmpty()) {
            uri.warn(
                    ErrorCode.UNKNOWN_ATTRIBUTE,
                    "the mapping is ignored: " + AttributePaths.unknown(attributes, 0, uri.text()));
        } else if (path.get().size() > 1 && path.get().get(0).kind() == Attribute.Kind.REFERENCE) {
            uri.warn(
                    ErrorCode.INVALID_CONFIGURATION,
                    "the mapping is ignored: a reference's sub-attributes follow the rules of their own types");
            return Optional.empty();
        }
        return path;
    }

    private static void refuseCycles(Section group, Map<List<String>, List<SurvivorshipMapping>> mappings) {
        Map<List<String>, Integer> lengths = new HashMap<>();
        for (List<String> names : mappings.keySet()) {
            if (chainLength(names, mappings, lengths, 0) > LONGEST_CHAIN) {
                group.error(
                        ErrorCode.INVALID_CONFIGURATION,
                        "mapping",
                        "primaryAttributeUri leads from " + String.join(".", names)
                                + " into a cycle, or through more than " + LONGEST_CHAIN + " attributes");
                return;
            }
        }
    }

    private static int chainLength(
            List<String> names,
            Map<List<String>, List<SurvivorshipMapping>> mappings,
            Map<List<String>, Integer> lengths,
            int depth) {
        Integer known = lengths.get(names);
        if (known != null || depth > LONGEST_CHAIN) {
            return known != null ? known : depth;
        }
        // While an attribute is being followed, meeting it again reads as a chain that is too long.
        lengths.put(names, LONGEST_CHAIN);
        int length = 0;
        for (List<String> primary :
                primaries(mappings.getOrDefault(names, List.of())).toList()) {
            length = Math.max(length, 1 + chainLength(primary, mappings, lengths, depth + 1));
        }
        lengths.put(names, length);
        return length;
    }

    private static Stream<List<String>> primaries(List<SurvivorshipMapping> rules) {
        return rules.stream()
                .flatMap(rule -> Stream.concat(Stream.of(rule.primary()), primaries(rule.fallbacks())))
                .filter(names -> !names.isEmpty());
    }
}
