package kindred.model.config;

import java.util.List;

/** A way of choosing operational values. */
public sealed interface Strategy {
    /** The strategies that need no declaration. */
    enum Kind {
        LUD("LUD"),
        OLDEST_VALUE("OldestValue"),
        SRC_SYS("SRC_SYS"),
        FREQUENCY("Frequency"),
        AGGREGATION("Aggregation"),
        MIN_VALUE("MinValue"),
        MAX_VALUE("MaxValue"),
        VALUE_BASED_PRIORITY("ValueBasedPriority"),
        OTHER_ATTRIBUTE_WINNER_CROSSWALK("OtherAttributeWinnerCrosswalk"),
        WINNER_ENTITY_CROSSWALK("WinnerEntityCrosswalk");

        private final String spelling;

        Kind(String spelling) {
            this.spelling = spelling;
        }

        /** Its name in a configuration. */
        public String spelling() {
            return spelling;
        }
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
