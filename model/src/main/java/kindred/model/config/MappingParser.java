package kindred.model.config;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kindred.model.error.ErrorCode;
import kindred.model.error.Spelling;

/** Reads the survivorship mappings of one group. */
final class MappingParser {
    private final Map<String, Attribute> attributes;
    private final Sources sources;
    private final Strategies strategies;

    MappingParser(Map<String, Attribute> attributes, Sources sources, Strategies strategies) {
        this.attributes = attributes;
        this.sources = sources;
        this.strategies = strategies;
    }

    /** A rule with the source lists that the section has, and otherwise those of {@code outer}. */
    SurvivorshipMapping within(Section section, SurvivorshipMapping outer) {
        List<String> order = sources.namesOf(section.mentions("sourcesUriOrder"));
        List<String> forOv =
                sources.namesOf(section.mentions(section.has("sourcesForOv") ? "sourcesForOv" : "sourcesForOV"));
        return SurvivorshipMapping.plain(
                outer.strategy(),
                order.isEmpty() ? outer.sourceOrder() : order,
                forOv.isEmpty() ? outer.sourcesForOv() : Set.copyOf(forOv));
    }

    /** The rule for the attribute at {@code path}; {@code outer} is the group's, or the rule that falls back on it. */
    SurvivorshipMapping parse(Section section, List<Attribute> path, SurvivorshipMapping outer) {
        SurvivorshipMapping base = within(section, outer);
        Strategy strategy = section.mention("survivorshipStrategy")
                .flatMap(strategies::find)
                .orElse(base.strategy());
        List<String> primary = List.of();
        if (strategy.is(Strategy.Kind.OTHER_ATTRIBUTE_WINNER_CROSSWALK)) {
            primary = primary(section, path);
        }
        String fallbacks = section.has("fallbackStrategies") ? "fallbackStrategies" : "fallbackStrategiesChain";
        return new SurvivorshipMapping(
                strategy,
                base.sourceOrder(),
                base.sourcesForOv(),
                section.object("filter").map(this::filter).orElse(Map.of()),
                section.objects(fallbacks).stream()
                        .map(fallback -> parse(fallback, path, base))
                        .toList(),
                section.mention("fallbackUsingCriteria")
                        .flatMap(name -> name.choice(SurvivorshipMapping.Criterion.class))
                        .orElse(SurvivorshipMapping.Criterion.MORE_THAN_ONE),
                primary,
                comparison(section, path, strategy));
    }

    private List<String> primary(Section section, List<Attribute> path) {
        Mention uri = section.required("primaryAttributeUri").orElse(null);
        List<String> primary = uri == null ? List.of() : known(uri);
        if (uri == null || primary.isEmpty()) {
            return List.of();
        }
        List<String> own = AttributePaths.names(path);
        int parents = primary.size() - 1;
        if (primary.size() > own.size() || !primary.subList(0, parents).equals(own.subList(0, parents))) {
            uri.error(ErrorCode.INVALID_CONFIGURATION, "must name an attribute on the same level or a higher one");
            return List.of();
        }
        return primary;
    }

    private Map<List<String>, Set<String>> filter(Section filter) {
        Map<List<String>, Set<String>> conditions = new LinkedHashMap<>();
        filter.json().fieldNames().forEachRemaining(key -> {
            if (!key.equals("equals") && !key.equals("id")) {
                filter.warn(ErrorCode.UNSUPPORTED, key, "is ignored: a survivorship filter knows only 'equals'");
            }
        });
        for (Section condition : filter.objects("equals")) {
            Optional<Mention> value = condition.required("value");
            condition.uri().ifPresent(uri -> {
                List<String> names = known(uri);
                Set<String> values = conditions.computeIfAbsent(
                        names.isEmpty() ? List.of(uri.text()) : names, key -> new LinkedHashSet<>());
                value.ifPresent(text -> values.add(text.text()));
            });
        }
        return Collections.unmodifiableMap(conditions);
    }

    private SurvivorshipMapping.Comparison comparison(Section section, List<Attribute> path, Strategy strategy) {
        boolean byPriority = strategy.is(Strategy.Kind.VALUE_BASED_PRIORITY);
        List<String> order = section.mentions("valuesPriorityOrder").stream()
                .map(Mention::text)
                .toList();
        if (byPriority && order.isEmpty()) {
            section.error(ErrorCode.INVALID_CONFIGURATION, "valuesPriorityOrder", "ValueBasedPriority needs values");
        }
        boolean compares = byPriority || strategy.is(Strategy.Kind.MIN_VALUE) || strategy.is(Strategy.Kind.MAX_VALUE);
        return new SurvivorshipMapping.Comparison(
                compares ? comparedField(section, path) : List.of(),
                section.isSet("comparisonAttributeOvOnly"),
                section.mention("sortAs").flatMap(MappingParser::sortAs).orElse(null),
                order,
                section.mention("lookupComparisonField")
                        .flatMap(name -> name.choice(SurvivorshipMapping.LookupField.class))
                        .orElse(null),
                section.isSet("ignoreCase"));
    }

    private static List<String> comparedField(Section section, List<Attribute> path) {
        Attribute attribute = AttributePaths.last(path);
        if (attribute.kind() == Attribute.Kind.SIMPLE) {
            return List.of();
        }
        Mention uri = section.required("comparisonAttributeUri").orElse(null);
        if (uri == null) {
            return List.of();
        }
        Optional<List<Attribute>> field = AttributePaths.find(attribute.attributes(), path.size(), uri.text());
        if (field.isEmpty()) {
            uri.missing(
                    ErrorCode.UNKNOWN_ATTRIBUTE,
                    AttributePaths.unknown(attribute.attributes(), path.size(), uri.text()));
        } else if (AttributePaths.last(field.get()).kind() != Attribute.Kind.SIMPLE) {
            uri.error(ErrorCode.INVALID_CONFIGURATION, "must name a simple attribute");
        }
        return field.map(AttributePaths::names).orElse(List.of());
    }

    private static Optional<ValueType> sortAs(Mention name) {
        Optional<ValueType> type = ValueType.named(name.text());
        if (type.isEmpty()) {
            name.error(ErrorCode.INVALID_CONFIGURATION, Spelling.unknown("data type", name.text(), ValueType.names()));
        }
        return type;
    }

    /** The attribute's names; none if it is unknown. */
    private List<String> known(Mention uri) {
        return AttributePaths.find(attributes, 0, uri.text())
                .map(AttributePaths::names)
                .orElseGet(() -> {
                    uri.missing(ErrorCode.UNKNOWN_ATTRIBUTE, AttributePaths.unknown(attributes, 0, uri.text()));
                    return List.of();
                });
    }
}
