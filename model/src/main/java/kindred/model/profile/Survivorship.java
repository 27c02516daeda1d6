package kindred.model.profile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.model.config.SurvivorshipMapping;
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
        BitSet live = level.context.suppliers().live();
        List<Candidate> eligible = new ArrayList<>();
        List<Candidate> pinned = new ArrayList<>();
        for (Candidate value : candidates) {
            if (value.flag != Flag.IGNORED && !value.ended && value.suppliers.intersects(live)) {
                (value.flag == Flag.PINNED ? pinned : eligible).add(value);
            }
        }
        if (!pinned.isEmpty()) {
            return crown(Contest.of(pinned, live));
        }
        BitSet winners = new BitSet();
        for (SurvivorshipMapping rule : plan.filtered()) {
            Map<Boolean, List<Candidate>> selected =
                    eligible.stream().collect(Collectors.partitioningBy(value -> selects(rule, value)));
            winners.or(crown(apply(rule, Contest.of(selected.getOrDefault(true, List.of()), live))));
            eligible = selected.getOrDefault(false, List.of());
        }
        winners.or(crown(apply(plan.otherwise(), Contest.of(eligible, live))));
        return winners;
    }

    private static BitSet crown(Contest winners) {
        winners.values().forEach(value -> value.ov = true);
        return winners.crosswalks();
    }

    private Contest apply(SurvivorshipMapping rule, Contest entrants) {
        Contest admitted = rule.sourcesForOv().isEmpty()
                ? entrants
                : entrants.suppliedBy(level.context
                        .suppliers()
                        .where(
                                entrants.crosswalks(),
                                record -> rule.sourcesForOv()
                                        .contains(record.key().source())));
        if (admitted.isEmpty()) {
            return admitted;
        }
        Contest winners = new StrategyRun(rule, plan, level).winners(rule.strategy(), admitted);
        for (SurvivorshipMapping fallback : rule.fallbacks()) {
            if (!rule.criterion().holdsFor(winners.values().size())) {
                break;
            }
            Contest field = winners.isEmpty() ? admitted : winners;
            List<Candidate> selected = field.values().stream()
                    .filter(value -> selects(fallback, value))
                    .toList();
            Contest next = apply(fallback, Contest.of(selected, field.crosswalks()));
            winners = next.isEmpty() ? winners : next;
        }
        return winners;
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
