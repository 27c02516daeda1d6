package kindred.model.profile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.model.config.SurvivorshipMapping;
import kindred.model.profile.Reason.Step;
import kindred.model.record.Flag;

/** Decides which values of one attribute are operational: flags first, then filters, strategy and fallbacks. */
final class Survivorship {
    private final Plan plan;
    private final Level level;

    Survivorship(Plan plan, Level level) {
        this.plan = plan;
        this.level = level;
    }

    /** Marks the operational values and returns the winning crosswalks. */
    BitSet judge(List<Candidate> candidates) {
        Trace trace = level.context.explains() ? Trace.start() : Trace.OFF;
        BitSet winners = judge(candidates, trace);
        candidates.forEach(value -> value.reason = trace.reasonFor(value));
        return winners;
    }

    private BitSet judge(List<Candidate> candidates, Trace trace) {
        BitSet live = level.context.suppliers().live();
        List<Candidate> eligible = new ArrayList<>();
        List<Candidate> pinned = new ArrayList<>();
        for (Candidate value : candidates) {
            if (value.flag == Flag.IGNORED) {
                trace.excluded(value, Step.IGNORED);
            } else if (value.ended || !value.suppliers.intersects(live)) {
                trace.excluded(value, Step.ENDED);
            } else {
                eligible.add(value);
                if (value.flag == Flag.PINNED) {
                    pinned.add(value);
                }
            }
        }
        if (!pinned.isEmpty()) {
            return crown(trace.narrowed(eligible, Contest.of(pinned, live), Step.PINNED, value -> null));
        }
        BitSet winners = new BitSet();
        for (SurvivorshipMapping rule : plan.filtered()) {
            Map<Boolean, List<Candidate>> selected =
                    eligible.stream().collect(Collectors.partitioningBy(value -> selects(rule, value)));
            Contest entrants = Contest.of(selected.getOrDefault(true, List.of()), live);
            winners.or(crown(apply(rule, entrants, trace.under(plan.groupName(), rule))));
            eligible = selected.getOrDefault(false, List.of());
        }
        SurvivorshipMapping rule = plan.otherwise();
        winners.or(crown(apply(rule, Contest.of(eligible, live), trace.under(plan.groupName(), rule))));
        return winners;
    }

    private static BitSet crown(Contest winners) {
        winners.values().forEach(value -> value.ov = true);
        return winners.crosswalks();
    }

    private Contest apply(SurvivorshipMapping rule, Contest entrants, Trace trace) {
        Contest admitted = rule.sourcesForOv().isEmpty() ? entrants : admit(rule.sourcesForOv(), entrants, trace);
        if (admitted.isEmpty()) {
            return admitted;
        }
        Contest winners = new StrategyRun(rule, plan, level, trace).winners(rule.strategy(), admitted);
        for (int i = 0;
                i < rule.fallbacks().size()
                        && rule.criterion().holdsFor(winners.values().size());
                i++) {
            SurvivorshipMapping fallback = rule.fallbacks().get(i);
            Trace attempt = trace.fallback(i);
            Contest field = winners.isEmpty() ? admitted : winners;
            attempt.reopen(field);
            Contest selected = Contest.of(
                    field.values().stream()
                            .filter(value -> selects(fallback, value))
                            .toList(),
                    field.crosswalks());
            Contest next = apply(fallback, attempt.admitted(field, selected, Step.FILTER, value -> null), attempt);
            if (!next.isEmpty()) {
                winners = next;
                trace.adopt(attempt);
            }
        }
        return winners;
    }

    private Contest admit(Set<String> sources, Contest entrants, Trace trace) {
        Suppliers suppliers = level.context.suppliers();
        return trace.admitted(
                entrants,
                entrants.suppliedBy(suppliers.where(
                        entrants.crosswalks(),
                        record -> sources.contains(record.key().source()))),
                Step.SOURCES_FOR_OV,
                value -> suppliers.sources(entrants.crosswalksOf(value)));
    }

    /** A condition on the attribute itself looks at the one value; any other looks at operational values. */
    private boolean selects(SurvivorshipMapping rule, Candidate value) {
        for (Map.Entry<List<String>, Set<String>> condition : rule.filter().entrySet()) {
            List<String> names = condition.getKey();
            Compared compared;
            List<String> texts;
            if (plan.leadsTo(names)) {
                compared = new Compared(plan, names.subList(plan.path().size(), names.size()), level);
                texts = compared.texts(value, false);
            } else {
                Level holder = level.levelOf(names);
                List<String> below = names.subList(holder.plan().path().size(), names.size());
                compared = new Compared(holder.plan(), below, holder);
                texts = holder.texts(below, true);
            }
            List<String> wanted = List.copyOf(condition.getValue());
            if (texts.stream().allMatch(text -> compared.position(text, wanted, rule.comparison()) == null)) {
                return false;
            }
        }
        return true;
    }
}
