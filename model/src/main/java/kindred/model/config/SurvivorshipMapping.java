package kindred.model.config;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The survivorship rule of one attribute. The group's source lists are already filled in.
 *
 * @param sourcesForOv empty when every source counts
 * @param filter the values, any of which each named attribute must have for this rule to apply
 * @param primary the attribute whose winning crosswalks this one follows; empty when there is none
 */
public record SurvivorshipMapping(
        Strategy strategy,
        List<String> sourceOrder,
        Set<String> sourcesForOv,
        Map<List<String>, Set<String>> filter,
        List<SurvivorshipMapping> fallbacks,
        Criterion criterion,
        List<String> primary,
        Comparison comparison) {
    /** The number of winning values at which the fallbacks run. */
    public enum Criterion {
        MORE_THAN_ONE,
        ZERO,
        ZERO_OR_MORE_THAN_ONE;

        public boolean holdsFor(int winners) {
            return winners == 0 ? this != MORE_THAN_ONE : winners > 1 && this != ZERO;
        }
    }

    /** The side of a lookup value that is compared. */
    public enum LookupField {
        LOOKUP_CODE,
        LOOKUP_VALUE,
        LOOKUP_RAW_VALUE
    }

    /**
     * How values are compared by the strategies that look at them.
     *
     * @param field the compared sub-attribute, named from the value downwards; empty for a simple attribute
     * @param lookupField null when the rule names none
     */
    public record Comparison(
            List<String> field,
            boolean ovOnly,
            @Nullable ValueType sortAs,
            List<String> priorityOrder,
            @Nullable LookupField lookupField,
            boolean ignoreCase) {
        static final Comparison NONE = new Comparison(List.of(), false, null, List.of(), null, false);
    }

    /** The rule for a type or an attribute that the configuration does not know. */
    public static final SurvivorshipMapping DEFAULT =
            plain(new Strategy.BuiltIn(Strategy.Kind.LUD, false), List.of(), Set.of());

    static SurvivorshipMapping plain(Strategy strategy, List<String> sourceOrder, Set<String> sourcesForOv) {
        return new SurvivorshipMapping(
                strategy,
                sourceOrder,
                sourcesForOv,
                Map.of(),
                List.of(),
                Criterion.MORE_THAN_ONE,
                List.of(),
                Comparison.NONE);
    }

    public SurvivorshipMapping withStrategy(Strategy other) {
        return new SurvivorshipMapping(
                other, sourceOrder, sourcesForOv, filter, fallbacks, criterion, primary, comparison);
    }
}
