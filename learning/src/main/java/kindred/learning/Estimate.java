package kindred.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kindred.engine.probabilistic.Bits;
import kindred.engine.probabilistic.Gauge;
import kindred.engine.probabilistic.Term;
import kindred.model.rule.Probabilistic.Comparison;
import kindred.model.rule.Probabilistic.Frequencies;
import kindred.model.rule.Probabilistic.Level;

/** What is known of one feature so far: its frequencies, and how often matches and other pairs reach each level. */
final class Estimate {
    /** Commonness is counted in whole bits. */
    private static final int BANDS = 32;
    /** The ladder's expectations count as this many matching pairs. */
    static final double EXPECTED_PAIRS = 10;

    private static final double ENOUGH_FOR_A_SLOPE = 10;
    private static final double USELESS = 0.85;

    private final Readings readings;
    private final int f;
    private final List<Ladder.Rung> rungs;
    private Frequencies frequencies = Frequencies.NONE;
    private Term[] terms;
    private final float[] commonness;
    private double[][] chance;
    private double[][] matches;

    Estimate(Readings readings, int f) {
        this.readings = readings;
        this.f = f;
        this.rungs = readings.feature(f).ladder().rungs(readings.comparison(f).swapsWith() >= 0);
        this.terms = readings.terms(f);
        this.commonness = new float[readings.size()];
        this.chance = new double[rungs.size()][BANDS];
        this.matches = new double[rungs.size()][BANDS];
    }

    /** Counts frequencies by the partition's entities, and levels among the random pairs that it keeps apart. */
    void countChance(Partition partition, Readings.Pairs random) {
        frequencies =
                ValueFrequencies.of(readings.feature(f), partition, rungs.get(0).u());
        Gauge gauge = new Gauge(with(readings.comparison(f).levels()));
        terms = Arrays.stream(readings.terms(f)).map(gauge::adopt).toArray(Term[]::new);
        int[] values = readings.feature(f).rows();
        for (int row = 0; row < values.length; row++) {
            commonness[row] = values[row] == Column.MISSING ? 0 : (float) terms[values[row]].commonness();
        }
        double[] apart = new double[random.size()];
        Arrays.setAll(apart, pair -> partition.together(random.rows()[pair]) ? 0 : 1);
        chance = count(random, apart);
    }

    /** Each pair counts by its probability of being a match. */
    void countMatches(Readings.Pairs pairs, double[] probabilities) {
        matches = count(pairs, probabilities);
    }

    Term term(int value) {
        return terms[value];
    }

    double commonness(Readings.Pairs pairs, int pair) {
        return Math.max(commonness[pairs.first(pair)], commonness[pairs.second(pair)]);
    }

    double m(int level) {
        return (sum(matches[level]) + EXPECTED_PAIRS * rungs.get(level).m()) / (total(matches) + EXPECTED_PAIRS);
    }

    double u(int level) {
        return u(level, 0);
    }

    /** Whether matches differ on it about as often as other pairs do, as on a source's name or a row's number. */
    boolean useless() {
        int last = rungs.size() - 1;
        return m(last) >= USELESS * u(last);
    }

    /** The weight of a level for values as common as those of the matches that reach it. */
    double typicalWeight(int level) {
        return new Gauge(comparison()).weight(level, meanBand(matches[level], 0));
    }

    Comparison comparison() {
        int last = rungs.size() - 1;
        double least = Bits.of(m(last) / u(last));
        List<Level> levels = new ArrayList<>();
        for (int level = 0; level <= last; level++) {
            double slope = level == 0 ? 1 : level == last ? 0 : slope(level);
            double weight = Math.max(least, Bits.of(m(level) / (level == 0 ? frequencies.other() : u(level, slope))));
            Ladder.Rung rung = rungs.get(level);
            levels.add(
                    useless()
                            ? new Level(rung.test(), rung.parameter(), 0, 0)
                            : new Level(rung.test(), rung.parameter(), Rounding.hundredths(weight), slope));
        }
        return with(levels);
    }

    private Comparison with(List<Level> levels) {
        Comparison bare = readings.comparison(f);
        return new Comparison(
                bare.name(), bare.attribute(), bare.form(), levels, bare.swapsWith(), frequencies, bare.words());
    }

    /** The level's share of other pairs, each discounted by its commonness. One pair is presumed beside those seen. */
    private double u(int level, double slope) {
        double seen = 0;
        for (int band = 0; band < BANDS; band++) {
            seen += chance[level][band] * Bits.ratio(-slope * band);
        }
        return (seen + 1) / (total(chance) + 1 / rungs.get(level).u());
    }

    /** The discount under which chance pairs on the level are as common as matches on it: the likeliest slope. */
    private double slope(int level) {
        if (sum(matches[level]) < ENOUGH_FOR_A_SLOPE || sum(chance[level]) < ENOUGH_FOR_A_SLOPE) {
            return 0.5;
        }
        double wanted = meanBand(matches[level], 0);
        int tenths = 0;
        while (tenths < 10 && meanBand(chance[level], (tenths + 0.5) / 10) > wanted) {
            tenths++;
        }
        return tenths / 10.0;
    }

    private double[][] count(Readings.Pairs pairs, double[] weights) {
        double[][] counts = new double[rungs.size()][BANDS];
        for (int pair = 0; pair < weights.length; pair++) {
            int level = pairs.level(pair, f);
            if (level != Readings.MISSING) {
                counts[level][(int) Math.min(BANDS - 1, commonness(pairs, pair) + 0.5)] += weights[pair];
            }
        }
        return counts;
    }

    private static double meanBand(double[] counts, double slope) {
        double weighted = 0;
        double total = 0;
        for (int band = 0; band < BANDS; band++) {
            double count = counts[band] * Bits.ratio(-slope * band);
            weighted += count * band;
            total += count;
        }
        return total == 0 ? 0 : weighted / total;
    }

    private static double sum(double[] counts) {
        return Arrays.stream(counts).sum();
    }

    private static double total(double[][] counts) {
        return Arrays.stream(counts).mapToDouble(Estimate::sum).sum();
    }
}
