package kindred.model.config;

import java.util.List;

/** A way of choosing operational values. */
public sealed interface Strategy {
    /** The strategies that need no declaration. */
    enum Kind {
        LUD,
        OLDEST_VALUE,
        SRC_SYS,
        FREQUENCY,
        AGGREGATION,
        MIN_VALUE,
        MAX_VALUE,
        VALUE_BASED_PRIORITY,
        OTHER_ATTRIBUTE_WINNER_CROSSWALK,
        WINNER_ENTITY_CROSSWALK
    }

    /** A strategy, perhaps in the mode that {@code survivorshipAdvancedBehavior} turns on. */
    record BuiltIn(Kind kind, boolean advanced) implements Strategy {}

    /**
     * All values from one source or, when it has none, another strategy.
     *
     * @param decisive attributes, named from the top level; once the source supplies one, no other source can win
     */
    record SourceFirst(String source, List<List<String>> decisive, Strategy otherwise) implements Strategy {}

    default boolean is(Kind kind) {
        return this instanceof BuiltIn builtIn && builtIn.kind() == kind;
    }
}
