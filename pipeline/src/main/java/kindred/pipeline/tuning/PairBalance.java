package kindred.pipeline.tuning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BiConsumer;
import kindred.store.Mark;
import kindred.store.Pair;

/** Compares the review queue that a simulation ends with to today's. */
final class PairBalance {
    private final Overlay overlay;
    private final Roster roster;
    private final PairLog pairs;
    private final Examples examples;
    private final Chains before;
    private final Chains after;
    private long lost;
    private long merged;

    PairBalance(Overlay overlay, Examples examples) {
        this.overlay = overlay;
        this.roster = overlay.roster;
        this.pairs = overlay.pairs;
        this.examples = examples;
        this.before = new Chains(overlay.study.scratch);
        this.after = new Chains(overlay.study.scratch);
    }

    void write(ObjectNode report) {
        pairs.stored().forEach(pair -> before.add(pairs.key(pair), pair));
        pairs.standing().forEach(this::count);
        addMarked();
        pairs.stored().filter(pair -> !after.has(pairs.key(pair))).forEach(this::lose);
        report.put("potentialMatchesGained", after.size() - before.size() + lost)
                .put("potentialMatchesLost", lost)
                .put("potentialMatchesMerged", merged)
                .put("potentialMatchesBefore", before.size())
                .put("potentialMatchesAfter", after.size());
    }

    private void count(int pair) {
        after.add(pairs.key(pair), pair);
        if (overlay.counted(pairs.first(pair)) || overlay.counted(pairs.second(pair))) {
            List<RuleTally> rules = overlay.rules.members(pairs.rules(pair));
            for (RuleTally rule : rules) {
                rule.potentialMatches++;
                rule.uniqueMatches += rules.size() == 1 ? 1 : 0;
            }
            overlay.rules.members(pairs.vetoes(pair)).forEach(rule -> rule.mergesStopped++);
        }
        if (!before.has(pairs.key(pair))) {
            show(Examples.Kind.POTENTIAL_MATCHES_GAINED, pair);
        }
    }

    private void lose(int pair) {
        lost++;
        if (roster.holder(pairs.first(pair)) == roster.holder(pairs.second(pair))) {
            merged++;
        } else if (!after.has(holders(pairs.first(pair), pairs.second(pair)))) {
            show(Examples.Kind.POTENTIAL_MATCHES_LOST, pair);
        }
    }

    /** A steward's "is a match" makes a pair whatever the rules say, unless a "not a match" also joins the two. */
    private void addMarked() {
        Chains apart = new Chains(overlay.study.scratch);
        marks(Mark.Kind.NOT_A_MATCH, (one, other) -> apart.add(Chains.pair(one, other), one));
        marks(Mark.Kind.A_MATCH, (one, other) -> {
            long key = Chains.pair(one, other);
            if (!apart.has(key) && !after.has(key) && (pairs.matched(one) || pairs.matched(other))) {
                count(pairs.add(one, other, overlay.rules.of(roster.type(one), List.of(Pair.MANUAL)), 0, null));
            }
        });
    }

    private void marks(Mark.Kind kind, BiConsumer<Integer, Integer> entities) {
        overlay.study.session.scans().marks(mark -> {
            int one = roster.holder(roster.number(mark.own()));
            int other = roster.holder(roster.number(mark.other()));
            if (mark.kind() == kind && one != 0 && other != 0 && one != other) {
                entities.accept(one, other);
            }
        });
    }

    private long holders(int one, int other) {
        return Chains.pair(roster.holder(one), roster.holder(other));
    }

    private void show(Examples.Kind kind, int pair) {
        overlay.study.proceed();
        examples.offer(
                kind,
                overlay.rules.uris(pairs.rules(pair)),
                () -> overlay.profile(pairs.first(pair)),
                () -> overlay.profile(pairs.second(pair)));
    }
}
