package kindred.model.profile;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import kindred.model.config.Source;
import kindred.model.config.Strategy;
import kindred.model.config.SurvivorshipMapping;
import kindred.model.record.Attributes;
import kindred.model.record.Flag;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;
import org.jspecify.annotations.Nullable;

/** The survivorship strategies, as run for one rule on one attribute. */
final class StrategyRun {
    private final SurvivorshipMapping rule;
    private final Plan plan;
    private final Level level;
    private final Suppliers suppliers;

    StrategyRun(SurvivorshipMapping rule, Plan plan, Level level) {
        this.rule = rule;
        this.plan = plan;
        this.level = level;
        suppliers = level.context.suppliers();
    }

    Contest winners(Strategy strategy, Contest contest) {
        if (strategy instanceof Strategy.SourceFirst preference) {
            Contest preferred = ofSource(contest, preference.source());
            return !preferred.isEmpty() || suppliesDecisive(preference)
                    ? preferred
                    : winners(preference.otherwise(), contest);
        }
        Strategy.BuiltIn builtIn = (Strategy.BuiltIn) strategy;
        boolean advanced = builtIn.advanced();
        return switch (builtIn.kind()) {
            case LUD -> newest(contest, advanced);
            case OLDEST_VALUE ->
                first(
                        contest,
                        suppliers.best(
                                contest.crosswalks(),
                                record -> -record.crosswalk().createDate()),
                        advanced);
            case SRC_SYS -> bestSource(contest, advanced);
            case FREQUENCY -> {
                Contest commonest = contest.<Integer>lowest(contest::votesFor, Comparator.reverseOrder());
                yield commonest.values().size() == 1 ? commonest : newest(commonest, false);
            }
            case AGGREGATION -> contest;
            case MIN_VALUE -> extreme(contest, Comparator.naturalOrder());
            case MAX_VALUE -> extreme(contest, Comparator.reverseOrder());
            case VALUE_BASED_PRIORITY -> earliestListed(contest);
            case OTHER_ATTRIBUTE_WINNER_CROSSWALK ->
                rule.primary().isEmpty() ? Contest.none() : contest.suppliedBy(level.winnersOf(rule.primary()));
            case WINNER_ENTITY_CROSSWALK -> contest.suppliedBy(suppliers.ofRoot());
        };
    }

    private Contest newest(Contest contest, boolean allTied) {
        return first(contest, suppliers.best(contest.crosswalks(), Suppliers::effectiveDate), allTied);
    }

    private static Contest first(Contest contest, BitSet tied, boolean allTied) {
        if (!allTied && !tied.isEmpty()) {
            tied.clear(tied.nextSetBit(0) + 1, tied.length());
        }
        return contest.suppliedBy(tied);
    }

    private Contest bestSource(Contest contest, boolean advanced) {
        BitSet ranked = suppliers.best(
                suppliers.where(contest.crosswalks(), record -> rank(record) >= 0), record -> -rank(record));
        if (ranked.isEmpty()) {
            ranked = suppliers.best(
                    suppliers.where(contest.crosswalks(), record -> priority(record) != null),
                    record -> requireNonNull(priority(record)));
        }
        if (!ranked.isEmpty()) {
            return ofSource(contest, suppliers.get(ranked.nextSetBit(0)).key().source());
        }
        return contest.values().size() == 1 ? contest : advanced ? newest(contest, true) : Contest.none();
    }

    private int rank(SourceRecord record) {
        return rule.sourceOrder().indexOf(record.key().source());
    }

    private @Nullable Long priority(SourceRecord record) {
        Source source = level.context.configuration().sources().get(record.key().source());
        return source == null ? null : source.priority();
    }

    private Contest ofSource(Contest contest, String source) {
        return contest.suppliedBy(suppliers.where(
                contest.crosswalks(), record -> record.key().source().equals(source)));
    }

    private boolean suppliesDecisive(Strategy.SourceFirst preference) {
        return suppliers
                .where(
                        suppliers.live(),
                        record -> record.key().source().equals(preference.source())
                                && preference.decisive().stream().anyMatch(names -> has(record.attributes(), names)))
                .intersects(suppliers.own());
    }

    private static boolean has(Attributes attributes, List<String> names) {
        return attributes.get(names.get(0)).stream()
                .anyMatch(value -> value.flag() != Flag.IGNORED
                        && (names.size() == 1
                                || (value instanceof Value.Nested nested
                                        && has(nested.attributes(), names.subList(1, names.size())))));
    }

    private Contest extreme(Contest contest, Comparator<SortKey> order) {
        SurvivorshipMapping.Comparison how = rule.comparison();
        Compared compared = new Compared(plan, how.field(), level);
        return contest.<SortKey>lowest(
                value -> compared.texts(value, how.ovOnly()).stream()
                        .map(text -> compared.sortKey(text, how))
                        .filter(Objects::nonNull)
                        .min(order)
                        .orElse(null),
                order);
    }

    private Contest earliestListed(Contest contest) {
        SurvivorshipMapping.Comparison how = rule.comparison();
        Compared compared = new Compared(plan, how.field(), level);
        return contest.<Integer>lowest(
                value -> compared.texts(value, how.ovOnly()).stream()
                        .map(text -> compared.position(text, how.priorityOrder(), how))
                        .filter(Objects::nonNull)
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                Comparator.naturalOrder());
    }
}
