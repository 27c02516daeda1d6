package kindred.learning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kindred.engine.probabilistic.Bits;
import kindred.engine.probabilistic.Scorer;
import kindred.model.rule.Probabilistic;
import kindred.model.rule.Probabilistic.Limit;
import kindred.model.rule.Probabilistic.Overlap;

/** The parameters as they stand, and the engine's scorer for them. Changes take effect on {@link #refresh}. */
final class Model {
    /** A slip is presumed to be an eighth as likely for each doubling of the records that repeat it. */
    private static final double REPEAT_WEIGHT = 3;

    private static final double HIGHEST_RATE = 0.25;
    private static final double EXPECTED_MOVES = 0.1;
    /** Not learned: without labels a firm that has moved cannot be told from its own branch. */
    private static final double MOVES_OF_OTHERS = 0.002;

    private final List<Estimate> estimates;
    private final List<List<Integer>> circles;
    private final boolean people;
    private final List<Integer> whereabouts;
    private double moved;
    private final double allPairs;
    private final double[] circlePairs;
    private double matchingPairs;
    private List<Overlap> overlaps = List.of();
    private Scorer scorer;

    Model(Readings readings, boolean people) {
        this.estimates = IntStream.range(0, readings.count())
                .mapToObj(f -> new Estimate(readings, f))
                .toList();
        this.people = people;
        this.circles = Circles.of(readings, people);
        this.whereabouts = Circles.whereabouts(readings, people);
        this.moved = people ? EXPECTED_MOVES : MOVES_OF_OTHERS;
        this.allPairs = Math.max(1, readings.size() * (readings.size() - 1.0) / 2);
        this.matchingPairs = readings.size() / 4.0;
        this.circlePairs = new double[circles.size()];
        Arrays.fill(circlePairs, matchingPairs);
        this.scorer = new Scorer(rule(1));
    }

    List<Estimate> estimates() {
        return estimates;
    }

    Estimate estimate(int f) {
        return estimates.get(f);
    }

    Scorer scorer() {
        return scorer;
    }

    void matchingPairs(double pairs) {
        matchingPairs = pairs;
    }

    void overlaps(List<Overlap> found) {
        overlaps = found;
    }

    void refresh() {
        scorer = new Scorer(rule(1));
    }

    /** The rule without keys. The factor corrects the sample's rate of matches. */
    Probabilistic rule(double matchFactor) {
        List<Limit> limits = IntStream.range(0, circles.size())
                .mapToObj(c -> new Limit(circles.get(c), Rounding.hundredths(-Bits.of(rate(circlePairs[c])))))
                .toList();
        return new Probabilistic(
                Rounding.significant(rate(matchingPairs) * matchFactor),
                REPEAT_WEIGHT,
                estimates.stream().map(Estimate::comparison).toList(),
                overlaps,
                limits,
                whereabouts.isEmpty()
                        ? List.of()
                        : List.of(new Limit(whereabouts, Rounding.hundredths(Bits.odds(moved)))),
                List.of());
    }

    /** Each feature's weight for a pair of rows, before discounts. */
    void weigh(Readings.Pairs pairs, int pair, double[] weights) {
        for (int f = 0; f < weights.length; f++) {
            int level = pairs.level(pair, f);
            weights[f] = level == Readings.MISSING
                    ? 0
                    : scorer.gauge(f).weight(level, estimates.get(f).commonness(pairs, pair));
        }
    }

    /** Uses up the weights. */
    double odds(double[] weights) {
        scorer.discountOverlaps(weights);
        return scorer.sumWithinLimits(weights);
    }

    /**
     * The expectation step: the log odds of each pair. It also counts, for the next refresh, the pairs that do not match
     * and yet lie in one circle; each stands for {@code step} pairs.
     */
    double[] expect(Readings.Pairs pairs, Partition known, int step) {
        double[] odds = new double[pairs.size()];
        double[] weights = new double[estimates.size()];
        double[] support = new double[circles.size()];
        double[] rates =
                Arrays.stream(circlePairs).map(count -> Bits.of(rate(count))).toArray();
        Arrays.fill(circlePairs, 0);
        for (int pair = 0; pair < odds.length; pair++) {
            weigh(pairs, pair, weights);
            scorer.discountOverlaps(weights);
            Arrays.setAll(support, c -> scorer.support(c, weights));
            odds[pair] = scorer.sumWithinLimits(weights);
            if (!known.together(pairs.rows()[pair])) {
                double apart = step * Bits.probability(-odds[pair]);
                for (int c = 0; c < support.length; c++) {
                    circlePairs[c] += apart * Bits.probability(support[c] + rates[c] + against(c, weights));
                }
            }
        }
        return odds;
    }

    /** Estimates the share of matches whose whereabouts are as unrelated as those of strangers. */
    void countMoves(Readings.Pairs pairs, double[] probabilities) {
        if (!people || whereabouts.isEmpty()) {
            return;
        }
        double[] weights = new double[estimates.size()];
        double matches = Estimate.EXPECTED_PAIRS;
        double moves = EXPECTED_MOVES * matches;
        double before = Bits.odds(moved);
        for (int pair = 0; pair < probabilities.length; pair++) {
            if (probabilities[pair] > 0.01) {
                weigh(pairs, pair, weights);
                double sum = 0;
                for (int f : whereabouts) {
                    sum += weights[f];
                }
                matches += probabilities[pair];
                moves += probabilities[pair] * Bits.probability(before - sum);
            }
        }
        moved = Math.min(HIGHEST_RATE, moves / matches);
    }

    private double against(int circle, double[] weights) {
        double against = 0;
        for (int f : circles.get(circle)) {
            against += Math.min(0, weights[f]);
        }
        return against;
    }

    private double rate(double pairs) {
        return Math.min(HIGHEST_RATE, (pairs + 0.5) / allPairs);
    }
}
