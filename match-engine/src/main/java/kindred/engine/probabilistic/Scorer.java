package kindred.engine.probabilistic;

import java.util.List;
import java.util.stream.IntStream;
import kindred.engine.Evidence;
import kindred.model.rule.Probabilistic;
import kindred.model.rule.Probabilistic.Limit;
import kindred.model.rule.Probabilistic.Overlap;
import org.jspecify.annotations.Nullable;

/**
 * The log odds that two entities match. Thread-safe and symmetric.
 *
 * <p>A comparison's likelihood ratio is the mean over all pairs of a record of each side. Between strangers that mean is
 * expected to be 1 however many values they have, so an entity does not attract more as it grows, and one stray value
 * in each of two large entities counts for little.
 */
public final class Scorer {
    /** Support this many bits under its limit would lose less than 0.002 bits. */
    private static final double FAR_BELOW = 10;

    private static final double[] DOUBLINGS =
            IntStream.range(0, 64).mapToDouble(Bits::of).toArray();

    private final Gauge[] gauges;
    private final Overlap[] overlaps;
    private final int[][] limited;
    private final boolean[] underLimit;
    private final double[] limits;
    private final int[][] floored;
    private final double[] floors;
    private final double prior;
    private final double repeatWeight;

    public Scorer(Probabilistic rule) {
        this.gauges = rule.comparisons().stream().map(Gauge::new).toArray(Gauge[]::new);
        this.overlaps = rule.overlaps().toArray(Overlap[]::new);
        this.limited = members(rule.limits());
        this.underLimit = new boolean[gauges.length];
        rule.limits().forEach(limit -> limit.comparisons().forEach(c -> underLimit[c] = true));
        this.floored = members(rule.floors());
        this.floors = rule.floors().stream().mapToDouble(Limit::weight).toArray();
        this.limits = rule.limits().stream().mapToDouble(Limit::weight).toArray();
        this.prior = Bits.odds(rule.prior());
        this.repeatWeight = rule.repeatWeight();
    }

    public Gauge gauge(int comparison) {
        return gauges[comparison];
    }

    public double odds(@Nullable Tally[] first, @Nullable Tally[] second) {
        return odds(first, second, null);
    }

    /** With {@code evidence}, also says what each comparison gave. */
    public double odds(@Nullable Tally[] first, @Nullable Tally[] second, @Nullable List<Evidence> evidence) {
        // Counting first also has the processor fetch all the tallies at once, instead of waiting for each in turn.
        if (characters(second) == 0 && evidence == null) {
            return prior;
        }
        double[] weights = new double[gauges.length];
        int[] leading = evidence == null ? null : new int[gauges.length];
        for (int c = 0; c < gauges.length; c++) {
            Tally a = first[c];
            Tally b = second[c];
            if (a != null && b != null) {
                int partner = gauges[c].comparison().swapsWith();
                Term besideA = partner < 0 ? null : leader(first[partner]);
                Term besideB = partner < 0 ? null : leader(second[partner]);
                weights[c] = (a.size() == 1 && b.size() == 1) || a.compareTo(b) <= 0
                        ? weigh(c, a, b, besideA, besideB, leading)
                        : weigh(c, b, a, besideB, besideA, leading);
            }
        }
        discountOverlaps(weights);
        double odds = sumWithinLimits(weights);
        for (int c = 0; evidence != null && leading != null && c < gauges.length; c++) {
            Probabilistic.Comparison comparison = gauges[c].comparison();
            String level = first[c] == null || second[c] == null
                    ? Evidence.MISSING
                    : comparison.levels().get(leading[c]).label();
            evidence.add(new Evidence(comparison.name(), level, weights[c]));
        }
        return odds;
    }

    /** The length of all the values together. */
    public static int characters(@Nullable Tally[] tallies) {
        int characters = 0;
        for (Tally tally : tallies) {
            characters += tally == null ? 0 : tally.characters();
        }
        return characters;
    }

    /** Takes off what the weaker of two overlapping comparisons only repeats. */
    public void discountOverlaps(double[] weights) {
        double[] full = null;
        for (Overlap overlap : overlaps) {
            if (weights[overlap.first()] > 0 && weights[overlap.second()] > 0) {
                full = full == null ? weights.clone() : full;
                int weaker = full[overlap.first()] < full[overlap.second()] ? overlap.first() : overlap.second();
                int stronger = overlap.first() + overlap.second() - weaker;
                // What a limit would cut off anyway is not taken from the evidence outside it as well.
                int payer = underLimit[stronger] && !underLimit[weaker] ? stronger : weaker;
                weights[payer] = Math.max(Double.MIN_NORMAL, weights[payer] - overlap.share() * full[weaker]);
            }
        }
    }

    /** What the comparisons under a limit say for a match, before the limit. */
    public double support(int limit, double[] weights) {
        double support = 0;
        for (int c : limited[limit]) {
            support += Math.max(0, weights[c]);
        }
        return support;
    }

    /** Scales weights smoothly up to their floors and down to their limits, and adds all to the prior. */
    public double sumWithinLimits(double[] weights) {
        for (int floor = 0; floor < floors.length; floor++) {
            double sum = 0;
            double against = 0;
            for (int c : floored[floor]) {
                sum += weights[c];
                against -= weights[c] < 0 ? weights[c] : 0;
            }
            if (against > 0) {
                double kept = Math.max(0, 1 - Bits.of(1 + Bits.ratio(floors[floor] - sum)) / against);
                for (int c : floored[floor]) {
                    weights[c] *= weights[c] < 0 ? kept : 1;
                }
            }
        }
        for (int limit = 0; limit < limits.length; limit++) {
            double support = support(limit, weights);
            if (support > 0 && support > limits[limit] - FAR_BELOW) {
                double allowed = Math.max(0, -Bits.of(Bits.ratio(-support) + Bits.ratio(-limits[limit])));
                for (int c : limited[limit]) {
                    weights[c] *= weights[c] > 0 ? allowed / support : 1;
                }
            }
        }
        double odds = prior;
        for (double weight : weights) {
            odds += weight;
        }
        return odds;
    }

    private double weigh(
            int c, Tally a, Tally b, @Nullable Term besideA, @Nullable Term besideB, int @Nullable [] leading) {
        Gauge gauge = gauges[c];
        int sizeA = a.size();
        int sizeB = b.size();
        boolean single = sizeA == 1 && sizeB == 1;
        double sum = 0;
        double largest = -1;
        double lastWeight = 0;
        double lastRatio = 1;
        for (int i = 0; i < sizeA; i++) {
            Term x = a.term(i);
            for (int j = 0; j < sizeB; j++) {
                Term y = b.term(j);
                int level = gauge.level(x, y, besideA, besideB);
                double weight = gauge.weight(level, Math.max(x.commonness(), y.commonness()));
                int repeats = Math.min(a.count(i), b.count(j));
                if (level > 0 && repeats > 1) {
                    // One of the two must be a slip, and a slip is seldom repeated.
                    weight -= repeatWeight * (repeats < DOUBLINGS.length ? DOUBLINGS[repeats] : Bits.of(repeats));
                }
                if (!single && weight != lastWeight) {
                    lastWeight = weight;
                    lastRatio = Bits.ratio(weight);
                }
                double part = (double) a.count(i) * b.count(j) * lastRatio;
                if (leading != null && part > largest) {
                    largest = part;
                    leading[c] = level;
                }
                if (single) {
                    return weight;
                }
                sum += part;
            }
        }
        return Bits.of(Math.max(Double.MIN_NORMAL, sum / a.total() / b.total()));
    }

    private static int[][] members(List<Limit> limits) {
        return limits.stream()
                .map(limit ->
                        limit.comparisons().stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    private static @Nullable Term leader(@Nullable Tally tally) {
        return tally == null ? null : tally.term(0);
    }
}
