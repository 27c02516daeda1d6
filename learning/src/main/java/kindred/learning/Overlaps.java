package kindred.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import kindred.engine.probabilistic.Bits;
import kindred.model.rule.Probabilistic.Overlap;

/**
 * Finds the features that agree together between different entities, as postcode and town do, and says how much of the
 * weaker one is then no news. The overlaps form a forest, so that nothing is discounted twice.
 */
final class Overlaps {
    private static final int PAIRS = 60_000;
    private static final double AGREES = 0.25;
    /** Added to the seen and the expected agreements, so that a handful proves nothing. */
    private static final double CAUTION = 3;

    private static final double DOUBT = 2;
    private static final double LEAST_BITS = 0.3;

    private final Readings.Pairs random;
    private final List<Readings.Pairs> agreeing = new ArrayList<>();

    private record Found(int one, int other, double share, double bits) {}

    Overlaps(Readings readings, Readings.Pairs random, Random dice) {
        this.random = random;
        for (int f = 0; f < readings.count(); f++) {
            agreeing.add(
                    readings.compare(Candidates.agreeing(readings.feature(f).rows(), PAIRS / readings.count(), dice)));
        }
    }

    List<Overlap> estimate(Model model, Partition known) {
        int count = agreeing.size();
        double[] usual = usualAgreement(model);
        List<Found> found = new ArrayList<>();
        for (int f = 0; f < count; f++) {
            given(f, model, known, usual, found);
        }
        found.sort(Comparator.comparingDouble(Found::bits).reversed());
        Partition forest = new Partition(count);
        List<Overlap> overlaps = new ArrayList<>();
        for (Found edge : found) {
            if (forest.root(edge.one()) != forest.root(edge.other())) {
                forest.join(edge.one(), edge.other());
                overlaps.add(new Overlap(edge.one(), edge.other(), Rounding.hundredths(edge.share())));
            }
        }
        return overlaps;
    }

    private double[] usualAgreement(Model model) {
        double[] weights = new double[agreeing.size()];
        double[] agreed = new double[weights.length];
        double[] compared = new double[weights.length];
        for (int pair = 0; pair < random.size(); pair++) {
            model.weigh(random, pair, weights);
            for (int f = 0; f < weights.length; f++) {
                compared[f] += random.level(pair, f) == Readings.MISSING ? 0 : 1;
                agreed[f] += weights[f] > AGREES ? 1 : 0;
            }
        }
        Arrays.setAll(agreed, f -> agreed[f] / Math.max(1, compared[f]));
        return agreed;
    }

    /** Looks at the pairs of different entities that agree on one feature. */
    private void given(int given, Model model, Partition known, double[] usual, List<Found> found) {
        Readings.Pairs pairs = agreeing.get(given);
        double[] weights = new double[usual.length];
        double[] compared = new double[usual.length];
        double[] agreed = new double[usual.length];
        double[] weaker = new double[usual.length];
        for (int pair = 0; pair < pairs.size(); pair++) {
            model.weigh(pairs, pair, weights);
            if (known.together(pairs.rows()[pair]) || weights[given] <= 0) {
                continue;
            }
            double[] discounted = weights.clone();
            double notMatching = Bits.probability(-model.odds(discounted));
            double evidence = Arrays.stream(discounted).sum() - discounted[given];
            for (int f = 0; f < usual.length; f++) {
                if (f != given && pairs.level(pair, f) != Readings.MISSING) {
                    // Only the other features can tell whether this is a match that was missed.
                    double apart = notMatching * Bits.probability(discounted[f] - evidence - DOUBT);
                    compared[f] += apart;
                    agreed[f] += weights[f] > AGREES ? apart : 0;
                    weaker[f] += weights[f] > AGREES ? apart * Math.min(weights[f], weights[given]) : 0;
                }
            }
        }
        for (int f = 0; f < usual.length; f++) {
            double bits = Bits.of((agreed[f] + CAUTION) / (compared[f] * usual[f] + CAUTION));
            if (bits > LEAST_BITS) {
                double mean = weaker[f] / agreed[f];
                found.add(new Found(given, f, Math.min(1, bits / mean), Math.min(bits, mean)));
            }
        }
    }
}
