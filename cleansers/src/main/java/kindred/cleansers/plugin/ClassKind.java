package kindred.cleansers.plugin;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * One of the five kinds of match class. Each plug-in interface holds its own as the constant {@code KIND}.
 *
 * @param <T> the interface that classes of this kind implement
 */
public final class ClassKind<T> {
    private final String label;
    private final List<String> parameters;
    private final BiFunction<T, Parameters, T> finish;

    public ClassKind(String label) {
        this(label, List.of(), (made, given) -> made);
    }

    /** A kind whose classes all take {@code parameters}, which {@code finish} applies on their behalf. */
    public ClassKind(String label, List<String> parameters, BiFunction<T, Parameters, T> finish) {
        this.label = label;
        this.parameters = List.copyOf(parameters);
        this.finish = finish;
    }

    /** Declares a class of this kind under a simple name. */
    public MatchClass<T> define(String name, BiFunction<Parameters, ClassContext, ? extends T> factory) {
        return new MatchClass<T>(this, name, (given, context) -> finish.apply(factory.apply(given, context), given))
                .withParameters(parameters);
    }

    /** Declares a class that needs neither parameters nor context. */
    public MatchClass<T> define(String name, Supplier<? extends T> factory) {
        return define(name, (given, context) -> factory.get());
    }

    /** The kind in words, such as "comparator". */
    @Override
    public String toString() {
        return label;
    }
}
