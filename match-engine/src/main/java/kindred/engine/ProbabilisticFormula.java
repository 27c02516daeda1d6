package kindred.engine;

import java.util.ArrayList;
import java.util.List;
import kindred.engine.probabilistic.Bits;
import kindred.engine.probabilistic.Keys;
import kindred.engine.probabilistic.Scorer;
import kindred.engine.probabilistic.Tally;
import kindred.engine.probabilistic.Term;
import kindred.model.rule.Probabilistic;
import kindred.model.rule.RuleNode;
import org.jspecify.annotations.Nullable;

/** A rule whose match probability picks an action. It keeps the tallies of all its comparisons in one slot. */
final class ProbabilisticFormula implements Formula {
    private final Keys keys;
    private final List<ValueSource> sources;
    private final RuleNode root;
    private final Scorer scorer;
    private final Thresholds thresholds;
    private final int slot;

    /** Null for an entity without any value. */
    private record Tallies(Scorer scorer, List<ValueSource> sources) implements Slot {
        @Override
        public @Nullable Object fill(Origin origin, @Nullable Object[] row, Draft draft) {
            @Nullable Tally[] tallies = new Tally[sources.size()];
            boolean any = false;
            List<Term> terms = new ArrayList<>();
            for (int c = 0; c < tallies.length; c++) {
                terms.clear();
                for (String text : sources.get(c).oncePerRecord(origin, draft)) {
                    Term term = scorer.gauge(c).prepare(text);
                    if (term != null) {
                        terms.add(term);
                    }
                }
                tallies[c] = Tally.of(terms);
                any |= tallies[c] != null;
            }
            return any ? tallies : null;
        }
    }

    ProbabilisticFormula(Layout layout, Probabilistic rule, RuleNode root, List<Leaf> leaves, Thresholds thresholds) {
        this.keys = new Keys(rule);
        this.root = root;
        this.scorer = new Scorer(rule);
        this.thresholds = thresholds;
        this.sources =
                leaves.stream().map(leaf -> leaf.fields().get(0).source()).toList();
        sources.forEach(layout::reads);
        this.slot = layout.root().add(new Tallies(scorer, sources));
    }

    Keys keys() {
        return keys;
    }

    Scorer scorer() {
        return scorer;
    }

    /** By comparison. */
    List<ValueSource> sources() {
        return sources;
    }

    @Override
    public @Nullable Finding evaluate(@Nullable Object[] first, @Nullable Object[] second, @Nullable Trace trace) {
        if (!(first[slot] instanceof Tally[] one && second[slot] instanceof Tally[] other)) {
            return null;
        }
        List<Evidence> evidence = trace == null ? null : new ArrayList<>();
        double probability = Bits.probability(scorer.odds(one, other, evidence));
        if (trace != null && evidence != null) {
            trace.scored(root, probability);
            trace.weighed(evidence);
        }
        return thresholds.find(probability);
    }

    @Override
    public boolean applicable(@Nullable Object[] row) {
        return row[slot] != null;
    }

    @Override
    public Partials phrases(@Nullable Object[] row, PhraseRun run) {
        Partials phrases =
                row[slot] instanceof Tally[] tallies ? Partials.of(keys.phrases(tallies), 0) : Partials.IMPOSSIBLE;
        run.yielded(root, phrases);
        return phrases;
    }
}
