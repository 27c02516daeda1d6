package kindred.learning;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Counts of the pairs of rows that lie in one cluster: in the result, in the truth, and in both. */
public record Accuracy(long foundPairs, long truePairs, long correctPairs) {
    /** The two lists give each row's cluster, under any labels that compare with {@code equals}. */
    public static Accuracy of(List<?> found, List<?> truth) {
        if (found.size() != truth.size()) {
            throw new IllegalArgumentException(found.size() + " rows were found, but the truth has " + truth.size());
        }
        return new Accuracy(
                pairs(found.stream()),
                pairs(truth.stream()),
                pairs(IntStream.range(0, found.size()).mapToObj(row -> List.of(found.get(row), truth.get(row)))));
    }

    /** 1 if no pair was found. */
    public double precision() {
        return foundPairs == 0 ? 1 : (double) correctPairs / foundPairs;
    }

    /** 1 if there was no pair to find. */
    public double recall() {
        return truePairs == 0 ? 1 : (double) correctPairs / truePairs;
    }

    public double f1() {
        return foundPairs + truePairs == 0 ? 1 : 2.0 * correctPairs / (foundPairs + truePairs);
    }

    private static long pairs(Stream<?> labels) {
        return labels.collect(Collectors.groupingBy(label -> label, Collectors.counting())).values().stream()
                .mapToLong(size -> size * (size - 1) / 2)
                .sum();
    }
}
