package kindred.model.config;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Spelling;
import kindred.model.json.Json;

/** The survivorship strategies of one configuration: the built-in ones and those declared at its root. */
final class Strategies {
    private static final int MAX_PARENTS = 32;
    private static final List<String> BUILT_IN =
            Stream.of(Strategy.Kind.values()).map(Strategy.Kind::spelling).toList();
    private static final Set<Strategy.Kind> DEFAULTS = Set.of(
            Strategy.Kind.LUD,
            Strategy.Kind.OLDEST_VALUE,
            Strategy.Kind.WINNER_ENTITY_CROSSWALK,
            Strategy.Kind.AGGREGATION,
            Strategy.Kind.FREQUENCY);

    private final Sources sources;
    private final Map<String, Section> declared;
    private final Set<Strategy.Kind> advanced = EnumSet.noneOf(Strategy.Kind.class);
    private final Strategy rootDefault;

    Strategies(Section root, Sources sources) {
        this.sources = sources;
        declared = root.named("survivorshipStrategies", "configuration/survivorshipStrategies/");
        for (Mention name : root.mentions("survivorshipAdvancedBehavior")) {
            Mention.find(Strategy.Kind.class, Uris.name(name.text()))
                    .ifPresentOrElse(
                            advanced::add,
                            () -> name.warn(
                                    ErrorCode.INVALID_CONFIGURATION,
                                    Spelling.unknown("strategy", name.text(), BUILT_IN)));
        }
        rootDefault = declared.values().stream()
                .filter(strategy -> strategy.isSet("default"))
                .findFirst()
                .flatMap(Section::uri)
                .flatMap(this::asDefault)
                .orElse(builtIn(Strategy.Kind.LUD));
    }

    /** A copy of the keys that strategies are read from. */
    static ObjectNode declarations(Section root) {
        ObjectNode copy = Json.object();
        for (String key : List.of("survivorshipStrategies", "survivorshipAdvancedBehavior")) {
            if (root.has(key)) {
                copy.set(key, root.json().get(key).deepCopy());
            }
        }
        return copy;
    }

    Strategy defaultOf(Section type) {
        return type.mention("defaultSurvivorshipStrategy")
                .flatMap(this::asDefault)
                .orElse(rootDefault);
    }

    /** A strategy that can run without a mapping to give it parameters. */
    Optional<Strategy> asDefault(Mention name) {
        return find(name).filter(strategy -> {
            boolean allowed = DEFAULTS.stream().anyMatch(strategy::is);
            if (!allowed) {
                name.error(
                        ErrorCode.INVALID_CONFIGURATION,
                        "only LUD, OldestValue, WinnerEntityCrosswalk, Aggregation and Frequency can be a default");
            }
            return allowed;
        });
    }

    Optional<Strategy> find(Mention name) {
        return find(name, 0);
    }

    private Optional<Strategy> find(Mention mention, int depth) {
        String name = Uris.name(mention.text());
        Optional<Strategy> builtIn = Mention.find(Strategy.Kind.class, name).map(this::builtIn);
        if (builtIn.isPresent()) {
            return builtIn;
        }
        Section section = declared.get(name);
        if (section == null) {
            List<String> known =
                    Stream.concat(BUILT_IN.stream(), declared.keySet().stream()).toList();
            mention.missing(ErrorCode.INVALID_CONFIGURATION, Spelling.unknown("strategy", name, known));
            return Optional.empty();
        }
        if (depth > MAX_PARENTS) {
            mention.error(ErrorCode.INVALID_CONFIGURATION, "strategies are each other's parents in a cycle");
            return Optional.empty();
        }
        Strategy otherwise = section.mention("parentStrategyURI")
                .flatMap(parent -> find(parent, depth + 1))
                .orElse(builtIn(Strategy.Kind.LUD));
        Optional<Mention> source = section.mention("winnerSourceType").or(() -> section.mention("mainSourceType"));
        if (source.isEmpty()) {
            if (!section.has("parentStrategyURI")) {
                section.warn(
                        ErrorCode.INVALID_CONFIGURATION,
                        "winnerSourceType",
                        "the strategy is not built in and names no source, so it acts as LUD");
            }
            return Optional.of(otherwise);
        }
        List<List<String>> decisive = section.mentions("winnerSourceAttributes").stream()
                .map(uri -> Uris.attributeNames(uri.text()))
                .filter(names -> !names.isEmpty())
                .toList();
        return Optional.of(new Strategy.SourceFirst(sources.nameOf(source.get()), decisive, otherwise));
    }

    private Strategy builtIn(Strategy.Kind kind) {
        return new Strategy.BuiltIn(kind, advanced.contains(kind));
    }
}
