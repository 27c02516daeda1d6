package kindred.cleansers.plugin;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of a comparator, token class or cleanser: its names, what it accepts and how it is built. Immutable;
 * start from {@link ClassKind#define}.
 *
 * @param <T> the interface that it implements
 */
public final class MatchClass<T> {
    private final ClassKind<T> kind;
    private final String name;
    private final BiFunction<Parameters, ClassContext, T> factory;
    private final List<String> aliases;
    /** Each parameter, with the keys of its objects if they are declared. */
    private final Map<String, List<String>> parameters;

    private final Set<ValueKind> valueKinds;
    private final @Nullable TokenDefault tokenDefault;

    private record TokenDefault(String name, UnaryOperator<Parameters> parameters) {}

    MatchClass(ClassKind<T> kind, String name, BiFunction<Parameters, ClassContext, T> factory) {
        this.kind = kind;
        this.name = name;
        this.factory = factory;
        this.aliases = List.of();
        this.parameters = Map.of();
        this.valueKinds = EnumSet.allOf(ValueKind.class);
        this.tokenDefault = null;
    }

    private MatchClass(
            MatchClass<T> base,
            List<String> aliases,
            Map<String, List<String>> parameters,
            Set<ValueKind> valueKinds,
            @Nullable TokenDefault tokenDefault) {
        this.kind = base.kind;
        this.name = base.name;
        this.factory = base.factory;
        this.aliases = aliases;
        this.parameters = parameters;
        this.valueKinds = valueKinds;
        this.tokenDefault = tokenDefault;
    }

    public MatchClass<T> withAliases(String... names) {
        return new MatchClass<>(this, List.of(names), parameters, valueKinds, tokenDefault);
    }

    /** Adds to the parameters that the class reads. */
    public MatchClass<T> withParameters(String... names) {
        return withParameters(List.of(names));
    }

    public MatchClass<T> withParameters(List<String> names) {
        MatchClass<T> result = this;
        for (String parameter : names) {
            result = result.withKeys(parameter, List.of());
        }
        return result;
    }

    /** Adds a parameter whose value is an object, or several, of which the class reads these keys. */
    public MatchClass<T> withKeys(String parameter, List<String> keys) {
        Map<String, List<String>> all = new LinkedHashMap<>(parameters);
        all.put(parameter, List.copyOf(keys));
        return new MatchClass<>(this, aliases, all, valueKinds, tokenDefault);
    }

    /** Limits the attributes that the class takes; by default it takes all. */
    public MatchClass<T> withValueKinds(ValueKind first, ValueKind... more) {
        return new MatchClass<>(this, aliases, parameters, EnumSet.of(first, more), tokenDefault);
    }

    /** The token class of a comparator where a rule maps none. It gets the comparator's parameters. */
    public MatchClass<T> withTokenClass(String tokenClass) {
        return withTokenClass(tokenClass, UnaryOperator.identity());
    }

    /** As {@link #withTokenClass(String)}, where the token class spells its parameters differently. */
    public MatchClass<T> withTokenClass(String tokenClass, UnaryOperator<Parameters> translate) {
        return new MatchClass<>(this, aliases, parameters, valueKinds, new TokenDefault(tokenClass, translate));
    }

    public ClassKind<T> kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public List<String> aliases() {
        return aliases;
    }

    public List<String> parameters() {
        return List.copyOf(parameters.keySet());
    }

    /** The names in {@code given} that this class does not read; a key within a parameter as {@code parameter.key}. */
    public List<String> unknownParameters(Parameters given) {
        List<String> unknown =
                new ArrayList<>(given.without(parameters.keySet()).names());
        parameters.forEach((parameter, keys) -> {
            try {
                if (!keys.isEmpty()) {
                    given.nested(parameter).without(keys).names().forEach(key -> unknown.add(parameter + "." + key));
                }
            } catch (BadParameterException expected) {
                // A value of the wrong shape is reported when the class is built.
            }
        });
        return unknown;
    }

    public boolean accepts(ValueKind valueKind) {
        return valueKinds.contains(valueKind);
    }

    public Optional<String> defaultTokenClass() {
        return Optional.ofNullable(tokenDefault).map(TokenDefault::name);
    }

    /** What {@link #defaultTokenClass()} is built with, given this comparator's parameters. Surplus names are harmless. */
    public Parameters defaultTokenParameters(Parameters given) {
        return tokenDefault == null
                ? Parameters.NONE
                : tokenDefault.parameters().apply(given);
    }

    /**
     * Builds a thread-safe instance.
     *
     * @throws BadParameterException if a parameter has an unusable value
     * @throws UnknownClassException if a parameter names an inner class that does not exist
     */
    public T create(Parameters given, ClassContext context) {
        return factory.apply(given, context);
    }

    @Override
    public String toString() {
        return name;
    }
}
