package kindred.model.profile;

import java.util.List;
import java.util.stream.Stream;
import kindred.model.config.SurvivorshipMapping;
import org.jspecify.annotations.Nullable;

/**
 * What decided whether a value is operational.
 *
 * @param rule the rule that was running; null for the steps that come before any
 * @param standing how the value fared in that step, such as its date; null if it had nothing to show
 * @param rival for a loser the value that beat it, for a winner one that it beat
 */
public record Reason(
        Step step,
        @Nullable Rule rule,
        @Nullable String standing,
        @Nullable Rival rival) {
    /** The comparison or condition that decided. */
    public enum Step {
        IGNORED,
        ENDED,
        PINNED,
        FILTER,
        SOURCES_FOR_OV,
        LATEST_DATE,
        EARLIEST_CREATE_DATE,
        FIRST_CROSSWALK,
        SOURCE_ORDER,
        SOURCE_PRIORITY,
        NO_RANKED_SOURCE,
        PREFERRED_SOURCE,
        FREQUENCY,
        AGGREGATION,
        LOWEST_VALUE,
        HIGHEST_VALUE,
        VALUE_ORDER,
        PRIMARY_ATTRIBUTE,
        WINNER_ENTITY
    }

    /**
     * A mapping of a survivorship group, or the default that stands in for one.
     *
     * @param fallback which of the mapping's fallbacks it is, counted from 1 on each level; empty for the mapping itself
     */
    public record Rule(String group, SurvivorshipMapping mapping, List<Integer> fallback) {
        Rule fallingBackTo(int position) {
            return new Rule(
                    group,
                    mapping.fallbacks().get(position),
                    Stream.concat(fallback.stream(), Stream.of(position + 1)).toList());
        }
    }

    /** Another value of the same attribute, by its id, and its standing in the same step. */
    public record Rival(String id, @Nullable String standing) {}
}
