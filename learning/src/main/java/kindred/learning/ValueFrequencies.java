package kindred.learning;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.model.rule.Probabilistic.Frequencies;

/** How likely another entity is to have each value. Entities are counted, since duplicates would inflate their own. */
final class ValueFrequencies {
    private static final int MOST_LISTED = 2_000;
    private static final double LEAST_ENTITIES = 2.5;

    private ValueFrequencies() {}

    /** {@code expected} is the frequency that this kind of value is presumed to have. */
    static Frequencies of(Feature feature, Partition partition, double expected) {
        int[] values = feature.rows();
        double[] mass = new double[feature.values().size()];
        double[] squares = new double[mass.length];
        int[] counts = new int[mass.length];
        double entities = 0;
        for (int root : partition.roots()) {
            int[] members = partition.members(root);
            int filled = 0;
            for (int row : members) {
                if (values[row] != Column.MISSING) {
                    counts[values[row]]++;
                    filled++;
                }
            }
            entities += Math.min(1, filled);
            for (int row : members) {
                if (values[row] != Column.MISSING) {
                    double share = (double) counts[values[row]] / filled;
                    mass[values[row]] += share;
                    squares[values[row]] += share * share;
                    counts[values[row]] = 0;
                }
            }
        }
        Set<Integer> common = IntStream.range(0, mass.length)
                .filter(value -> mass[value] >= LEAST_ENTITIES)
                .boxed()
                .sorted(Comparator.comparingDouble(value -> -mass[value]))
                .limit(MOST_LISTED)
                .collect(Collectors.toSet());
        double collisions = 0;
        double chances = 0;
        for (int value = 0; value < mass.length; value++) {
            if (!common.contains(value)) {
                collisions += mass[value] * mass[value] - squares[value];
                chances += mass[value] * entities;
            }
        }
        // The unlisted values share one frequency: the rate at which they meet again in another entity (Good-Turing).
        double other = (Math.max(0, collisions) + 1) / (chances + 1 / expected);
        other = Rounding.significant(common.size() < MOST_LISTED ? Math.min(other, 2 / (entities + 2)) : other);
        Map<String, Double> listed = new HashMap<>();
        for (int value : common) {
            double frequency = Rounding.significant((mass[value] - 0.5) / entities);
            if (frequency > other) {
                listed.put(String.join("", feature.values().get(value)), frequency);
            }
        }
        return new Frequencies(listed, other);
    }
}
