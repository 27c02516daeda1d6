package kindred.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.cleansers.CombiningCleanser;
import kindred.cleansers.MatchCleanser;
import kindred.model.config.Attribute;
import kindred.model.config.Source;
import kindred.model.error.ErrorCode;
import kindred.model.rule.AttributeName;
import kindred.model.rule.MatchGroup;
import kindred.model.rule.RuleSettings;
import org.jspecify.annotations.Nullable;

/** Resolves the names in one group through its aliases, null values and cleansers down to the data model. */
final class FieldResolver {
    private final Environment environment;
    private final AttributeNames names;
    private final MatchGroup group;
    private final ClassFactory factory;
    private final Faults faults;
    private final Map<List<String>, List<List<String>>> aliases = new LinkedHashMap<>();
    private final Map<List<String>, List<RuleSettings.Cleanse>> cleansers = new LinkedHashMap<>();
    private final Set<List<String>> used = new HashSet<>();

    FieldResolver(
            Environment environment, AttributeNames names, MatchGroup group, ClassFactory factory, Faults faults) {
        this.environment = environment;
        this.names = names;
        this.group = group;
        this.factory = factory;
        this.faults = faults;
        for (MatchGroup.Alias alias : group.aliases()) {
            List<String> real = path(alias.attribute());
            if (names.find(real).isEmpty()) {
                faults.undefined(ErrorCode.UNKNOWN_ATTRIBUTE, alias.attribute().path(), names.unknown(real, List.of()));
            }
            aliases.computeIfAbsent(path(alias.name()), key -> new ArrayList<>())
                    .add(real);
        }
        for (RuleSettings.Cleanse cleanse : group.settings().cleansers()) {
            List<String> from = path(cleanse.attribute());
            if (isKnown(from)) {
                cleansers
                        .computeIfAbsent(path(cleanse.target()), key -> new ArrayList<>())
                        .add(cleanse);
            } else {
                faults.warning(
                        ErrorCode.UNKNOWN_ATTRIBUTE,
                        cleanse.attribute().path(),
                        "ignored: " + names.unknown(from, aliases.keySet()));
            }
        }
    }

    List<String> path(AttributeName name) {
        return names.path(name.uri());
    }

    /** Whether an operand resolved so far reads this name. */
    boolean isUsed(List<String> name) {
        return used.contains(name);
    }

    /** Whether the name leads to the data model, directly or through an alias. */
    boolean isKnown(List<String> name) {
        return name.equals(Feed.SOURCES)
                || aliases.containsKey(name)
                || realPaths(name).stream().anyMatch(path -> names.find(path).isPresent());
    }

    /** The values that a comparison sees: the cleansers' output, if any has this name as its target. */
    Optional<Field> cleansed(AttributeName operand) {
        List<String> name = path(operand);
        List<RuleSettings.Cleanse> steps = cleansers.get(name);
        if (steps == null) {
            return plain(operand);
        }
        used.add(name);
        List<ValueSource.Branch> branches = new ArrayList<>();
        List<List<String>> containers = new ArrayList<>();
        Attribute attribute = names.find(name).orElse(null);
        for (RuleSettings.Cleanse step : steps) {
            Optional<MatchCleanser> cleanser = factory.cleanser(step.adapter(), faults);
            Optional<Field> input = plain(step.attribute());
            if (cleanser.isPresent() && input.isPresent()) {
                ValueSource.Branch branch = input.get().source().branches().get(0);
                Set<String> outputNulls = new HashSet<>(branch.nulls());
                outputNulls.addAll(nulls(name, branch.feeds()));
                branches.add(new ValueSource.Branch(
                        branch.feeds(), branch.nulls(), cleanser.get(), Set.copyOf(outputNulls)));
                containers.add(
                        cleanser.get() instanceof CombiningCleanser
                                ? List.of()
                                : input.get().containers());
                attribute = attribute == null && steps.size() == 1 ? input.get().attribute() : attribute;
            }
        }
        return branches.size() < steps.size()
                ? Optional.empty()
                : Optional.of(new Field(name, Field.commonStart(containers), source(branches), attribute));
    }

    /** The values that a constraint sees: those before cleansers, unless the name exists only as a cleanser's target. */
    Optional<Field> constrained(AttributeName operand) {
        return isKnown(path(operand)) ? plain(operand) : cleansed(operand);
    }

    /** The texts that a listed value stands for: a lookup's code or display value, a source's name, a number's digits. */
    Set<String> spellings(String listed, List<Feed> feeds) {
        Set<String> spellings = new HashSet<>();
        for (Feed feed : feeds) {
            String text = feed.isSources()
                    ? environment
                            .configuration()
                            .findSource(listed.strip())
                            .map(Source::name)
                            .orElse(listed.substring(listed.lastIndexOf('/') + 1))
                    : listed;
            spellings.add(feed.rendering().listed(text));
        }
        spellings.remove("");
        return spellings;
    }

    private Optional<Field> plain(AttributeName operand) {
        List<String> name = path(operand);
        used.add(name);
        if (name.equals(Feed.SOURCES)) {
            return Optional.of(field(name, List.of(new Feed(name, Rendering.of(null, environment))), null));
        }
        if (!isKnown(name)) {
            List<List<String>> madeUp = Stream.concat(aliases.keySet().stream(), cleansers.keySet().stream())
                    .toList();
            faults.undefined(ErrorCode.UNKNOWN_ATTRIBUTE, operand.path(), names.unknown(name, madeUp));
            return Optional.empty();
        }
        List<Feed> feeds = new ArrayList<>();
        Attribute only = null;
        for (List<String> path : realPaths(name)) {
            Attribute attribute = names.find(path).orElse(null);
            if (attribute != null && attribute.kind() != Attribute.Kind.SIMPLE) {
                faults.error(
                        ErrorCode.OPERAND_NOT_SIMPLE,
                        operand.path(),
                        "'" + Field.label(path) + "' is not a simple attribute; name one of its sub-attributes");
                return Optional.empty();
            }
            if (attribute != null) {
                only = feeds.isEmpty() ? attribute : null;
                feeds.add(new Feed(path, Rendering.of(attribute, environment)));
            }
        }
        return feeds.isEmpty() ? Optional.empty() : Optional.of(field(name, List.copyOf(feeds), only));
    }

    private Field field(List<String> name, List<Feed> feeds, @Nullable Attribute attribute) {
        // An alias as deep as its attributes bundles under its own nested name, any other where they all lie.
        List<String> containers = feeds.stream().allMatch(feed -> feed.path().size() == name.size())
                ? parent(name)
                : Field.commonStart(
                        feeds.stream().map(feed -> parent(feed.path())).toList());
        ValueSource.Branch branch = new ValueSource.Branch(feeds, nulls(name, feeds), null, Set.of());
        return new Field(name, containers, source(List.of(branch)), attribute);
    }

    /** The attributes behind a name: those of its alias or of an aliased nested attribute above it, else itself. */
    private List<List<String>> realPaths(List<String> name) {
        for (int length = name.size(); length > 0; length--) {
            List<String> below = name.subList(length, name.size());
            List<List<String>> real = aliases.get(name.subList(0, length));
            if (real != null) {
                return real.stream()
                        .map(path ->
                                Stream.concat(path.stream(), below.stream()).toList())
                        .distinct()
                        .toList();
            }
        }
        return List.of(name);
    }

    private Set<String> nulls(List<String> name, List<Feed> feeds) {
        return group.settings().nullValues().stream()
                .filter(nullValue -> path(nullValue.attribute()).equals(name))
                .flatMap(nullValue -> spellings(nullValue.value(), feeds).stream())
                .collect(Collectors.toUnmodifiableSet());
    }

    private ValueSource source(List<ValueSource.Branch> branches) {
        return new ValueSource(List.copyOf(branches), group.useOvOnly(), environment.normalizer());
    }

    private static List<String> parent(List<String> path) {
        return List.copyOf(path.subList(0, path.size() - 1));
    }
}
