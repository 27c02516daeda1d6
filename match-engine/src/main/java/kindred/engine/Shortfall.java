package kindred.engine;

/**
 * Something that a limit kept out of one entity's document or phrases.
 *
 * @param group the match group's URI
 * @param attribute the operand's name; empty when the whole group is meant
 */
public record Shortfall(Kind kind, String group, String attribute) {
    public enum Kind {
        /** A configured regex gave up on a value, which then counts as null. */
        REGEX_OVERRUN,
        /** A {@code multi} operand had more tuples than its limit; some or all were dropped. */
        TUPLES_DROPPED,
        /** The group's phrases were left out to keep the entity within {@link Phrases#LIMIT}. */
        PHRASES_OMITTED
    }
}
