package kindred.learning;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import kindred.engine.probabilistic.Bits;

/**
 * Fits the model by expectation maximisation: first over pairs of rows, then over the entities that the model so far
 * makes of them. Entities bring in the matches that no single pair would show, and tell a rare value that is repeated
 * from a common one.
 */
final class Fitting {
    private static final int RANDOM_PAIRS = 100_000;
    private static final int PAIR_ROUNDS = 8;
    private static final int PAIRS_PER_ROUND = 60_000;
    private static final int ENTITY_ROUNDS = 2;
    private static final double HOPELESS = -6;
    private static final Set<Ladder> NAMING_ONE =
            EnumSet.of(Ladder.COMPANY, Ladder.EMAIL, Ladder.PHONE, Ladder.IDENTIFIER);

    private final Readings readings;
    private final Model model;
    private final List<Decision> decisions;
    private final Random dice;
    private final Readings.Pairs random;
    private final Overlaps overlaps;
    private Partition partition;

    Fitting(Readings readings, Model model, List<Decision> decisions, Random dice) {
        this.readings = readings;
        this.model = model;
        this.decisions = decisions;
        this.dice = dice;
        this.random = readings.compare(Candidates.random(readings.size(), RANDOM_PAIRS, dice));
        this.overlaps = new Overlaps(readings, random, dice);
        this.partition = start(readings);
    }

    /**
     * Every row on its own, unless a name of a firm or an identifier is all there is. Nothing could then show that a
     * repeated value is a duplicate and not a common one, so it is presumed.
     */
    private static Partition start(Readings readings) {
        Partition partition = new Partition(readings.size());
        if (readings.count() == 1 && NAMING_ONE.contains(readings.feature(0).ladder())) {
            Map<Integer, Integer> firstRows = new HashMap<>();
            int[] values = readings.feature(0).rows();
            for (int row = 0; row < values.length; row++) {
                Integer first = values[row] == Column.MISSING ? null : firstRows.putIfAbsent(values[row], row);
                if (first != null) {
                    partition.join(first, row);
                }
            }
        }
        return partition;
    }

    /** Returns the entities that the last round found. */
    Partition run(long[] likely, Progress progress) {
        countChance();
        model.refresh();
        Readings.Pairs candidates = hopeful(likely);
        int step = 1 + candidates.size() / PAIRS_PER_ROUND;
        Readings.Pairs some =
                candidates.only(IntStream.iterate(0, pair -> pair < candidates.size(), pair -> pair + step)
                        .toArray());
        for (int round = 0; round < PAIR_ROUNDS; round++) {
            progress.at("Fitting weights", 0.5 * round / PAIR_ROUNDS);
            if (round % 4 == 0) {
                model.overlaps(overlaps.estimate(model, partition));
                model.refresh();
            }
            double[] probabilities = Arrays.stream(model.expect(some, partition, step))
                    .map(Bits::probability)
                    .toArray();
            for (Decision decision : decisions) {
                int pair = Arrays.binarySearch(some.rows(), Candidates.pair(decision.first(), decision.second()));
                if (pair >= 0) {
                    probabilities[pair] = decision.match() ? 1 : 0;
                }
            }
            maximise(some, probabilities, step * Arrays.stream(probabilities).sum());
        }
        for (int round = 0; round < ENTITY_ROUNDS; round++) {
            progress.at("Fitting weights", 0.5 + 0.5 * round / ENTITY_ROUNDS);
            partition = Sketch.of(readings, model, candidates, model.expect(candidates, partition, 1), decisions);
            countChance();
            Readings.Pairs inside = readings.compare(partition.somePairs(dice));
            double[] certain = new double[inside.size()];
            Arrays.fill(certain, 1);
            maximise(inside, certain, partition.pairs());
            model.overlaps(overlaps.estimate(model, partition));
            model.refresh();
            model.expect(some, partition, step);
            model.refresh();
        }
        return partition;
    }

    private void countChance() {
        model.estimates().parallelStream().forEach(estimate -> estimate.countChance(partition, random));
    }

    private void maximise(Readings.Pairs pairs, double[] probabilities, double matchingPairs) {
        model.estimates().parallelStream().forEach(estimate -> estimate.countMatches(pairs, probabilities));
        model.countMoves(pairs, probabilities);
        model.matchingPairs(matchingPairs);
        model.refresh();
    }

    /** The decided pairs, and those whose agreements could outweigh the prior if their differences cost little. */
    private Readings.Pairs hopeful(long[] likely) {
        long[] decided = Longs.distinct(decisions.stream()
                .mapToLong(decision -> Candidates.pair(decision.first(), decision.second()))
                .toArray());
        Readings.Pairs all = readings.compare(
                decided.length == 0
                        ? likely
                        : Longs.distinct(LongStream.concat(Arrays.stream(likely), Arrays.stream(decided))
                                .toArray()));
        return all.only(IntStream.range(0, all.size())
                .parallel()
                .filter(pair -> {
                    double[] weights = new double[readings.count()];
                    model.weigh(all, pair, weights);
                    for (int f = 0; f < weights.length; f++) {
                        weights[f] /= weights[f] > 0 ? 1 : 4;
                    }
                    return model.odds(weights) > HOPELESS || Arrays.binarySearch(decided, all.rows()[pair]) >= 0;
                })
                .toArray());
    }
}
