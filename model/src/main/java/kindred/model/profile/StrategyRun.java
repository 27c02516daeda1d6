package kindred.model.profile;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import kindred.model.config.Source;
import kindred.model.config.Strategy;
import kindred.model.config.SurvivorshipMapping;
import kindred.model.profile.Reason.Step;
import kindred.model.record.Attributes;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.Flag;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;
import kindred.model.value.Times;
import org.jspecify.annotations.Nullable;

/** The survivorship strategies, as run for one rule on one attribute. Every choice passes through the trace. */
final class StrategyRun {
    private final SurvivorshipMapping rule;
    private final Plan plan;
    private final Level level;
    private final Suppliers suppliers;
    private final Trace trace;

    StrategyRun(SurvivorshipMapping rule, Plan plan, Level level, Trace trace) {
        this.rule = rule;
        this.plan = plan;
        this.level = level;
        this.trace = trace;
        suppliers = level.context.suppliers();
    }

    Contest winners(Strategy strategy, Contest contest) {
        if (strategy instanceof Strategy.SourceFirst preference) {
            Contest preferred = ofSource(contest, preference.source());
            return !preferred.isEmpty() || suppliesDecisive(preference)
                    ? bySource(contest, preferred, Step.PREFERRED_SOURCE)
                    : winners(preference.otherwise(), contest);
        }
        Strategy.BuiltIn builtIn = (Strategy.BuiltIn) strategy;
        boolean advanced = builtIn.advanced();
        return switch (builtIn.kind()) {
            case LUD -> newest(contest, advanced);
            case OLDEST_VALUE -> oldest(contest, advanced);
            case SRC_SYS -> bestSource(contest, advanced);
            case FREQUENCY -> {
                Contest commonest = this.<Integer>lowest(
                        contest, Step.FREQUENCY, contest::votesFor, Comparator.reverseOrder(), String::valueOf);
                yield commonest.values().size() == 1 ? commonest : newest(commonest, false);
            }
            case AGGREGATION -> trace.narrowed(contest.values(), contest, Step.AGGREGATION, value -> null);
            case MIN_VALUE -> extreme(contest, Step.LOWEST_VALUE, Comparator.naturalOrder());
            case MAX_VALUE -> extreme(contest, Step.HIGHEST_VALUE, Comparator.reverseOrder());
            case VALUE_BASED_PRIORITY -> earliestListed(contest);
            case OTHER_ATTRIBUTE_WINNER_CROSSWALK ->
                byCrosswalk(
                        contest,
                        rule.primary().isEmpty() ? new BitSet() : level.winnersOf(rule.primary()),
                        Step.PRIMARY_ATTRIBUTE);
            case WINNER_ENTITY_CROSSWALK -> byCrosswalk(contest, suppliers.ofRoot(), Step.WINNER_ENTITY);
        };
    }

    private Contest newest(Contest contest, boolean allTied) {
        IntToLongFunction date = crosswalk -> contest.effectiveDate(crosswalk, suppliers);
        Contest latest = trace.narrowed(
                contest.values(),
                contest.suppliedBy(Suppliers.highest(contest.crosswalks(), date)),
                Step.LATEST_DATE,
                value -> Times.iso(contest.crosswalksOf(value).stream()
                        .mapToLong(date)
                        .max()
                        .orElseThrow()));
        return allTied ? latest : first(latest);
    }

    private Contest oldest(Contest contest, boolean allTied) {
        IntToLongFunction date =
                crosswalk -> suppliers.get(crosswalk).crosswalk().createDate();
        Contest earliest = trace.narrowed(
                contest.values(),
                contest.suppliedBy(Suppliers.highest(contest.crosswalks(), crosswalk -> -date.applyAsLong(crosswalk))),
                Step.EARLIEST_CREATE_DATE,
                value -> Times.iso(suppliers.oldest(contest.crosswalksOf(value))));
        return allTied ? earliest : first(earliest);
    }

    private Contest first(Contest tied) {
        if (tied.crosswalks().cardinality() < 2) {
            return tied;
        }
        BitSet first = new BitSet();
        first.set(tied.crosswalks().nextSetBit(0));
        return byCrosswalk(tied, first, Step.FIRST_CROSSWALK);
    }

    private Contest bestSource(Contest contest, boolean advanced) {
        Step step = Step.SOURCE_ORDER;
        BitSet ranked = suppliers.best(
                suppliers.where(contest.crosswalks(), record -> rank(record) >= 0), record -> -rank(record));
        if (ranked.isEmpty()) {
            step = Step.SOURCE_PRIORITY;
            ranked = suppliers.best(
                    suppliers.where(contest.crosswalks(), record -> priority(record) != null),
                    record -> requireNonNull(priority(record)));
        }
        if (!ranked.isEmpty()) {
            return bySource(
                    contest,
                    ofSource(contest, suppliers.get(ranked.nextSetBit(0)).key().source()),
                    step);
        }
        boolean sole = contest.values().size() == 1;
        return advanced && !sole
                ? newest(contest, true)
                : bySource(contest, sole ? contest : Contest.none(), Step.NO_RANKED_SOURCE);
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

    private Contest bySource(Contest contest, Contest left, Step step) {
        return trace.narrowed(contest.values(), left, step, value -> suppliers.sources(contest.crosswalksOf(value)));
    }

    private Contest byCrosswalk(Contest contest, BitSet winning, Step step) {
        Contest left = contest.suppliedBy(winning);
        return trace.narrowed(contest.values(), left, step, value -> {
            BitSet shown = (value.suppliers.intersects(left.crosswalks()) ? left : contest).crosswalksOf(value);
            CrosswalkKey key = suppliers.get(shown.nextSetBit(0)).key();
            return key.source() + (key.table().isEmpty() ? "" : "/" + key.table()) + "/" + key.value();
        });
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

    private Contest extreme(Contest contest, Step step, Comparator<SortKey> order) {
        SurvivorshipMapping.Comparison how = rule.comparison();
        Compared compared = new Compared(plan, how.field(), level);
        return this.<SortKey>lowest(
                contest,
                step,
                value -> compared.texts(value, how.ovOnly()).stream()
                        .map(text -> compared.sortKey(text, how))
                        .filter(Objects::nonNull)
                        .min(order)
                        .orElse(null),
                order,
                key -> key.text().isEmpty() ? key.number().toPlainString() : key.text());
    }

    private Contest earliestListed(Contest contest) {
        SurvivorshipMapping.Comparison how = rule.comparison();
        Compared compared = new Compared(plan, how.field(), level);
        return this.<Integer>lowest(
                contest,
                Step.VALUE_ORDER,
                value -> compared.texts(value, how.ovOnly()).stream()
                        .map(text -> compared.position(text, how.priorityOrder(), how))
                        .filter(Objects::nonNull)
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                Comparator.naturalOrder(),
                position -> String.valueOf(position + 1));
    }

    private <K> Contest lowest(
            Contest contest,
            Step step,
            Function<Candidate, @Nullable K> keyOf,
            Comparator<? super K> order,
            Function<K, String> shown) {
        return trace.narrowed(contest.values(), contest.lowest(keyOf, order), step, value -> {
            K key = keyOf.apply(value);
            return key == null ? null : shown.apply(key);
        });
    }
}
