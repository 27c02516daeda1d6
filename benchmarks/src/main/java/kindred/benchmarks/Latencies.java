package kindred.benchmarks;

import java.util.Arrays;
import java.util.List;

/** Times in milliseconds. An answer that never came is infinite. */
final class Latencies {
    private final double[] sorted;

    Latencies(List<Double> millis) {
        if (millis.isEmpty()) {
            throw new IllegalStateException("Nothing was measured");
        }
        sorted = millis.stream().mapToDouble(time -> time).sorted().toArray();
    }

    int count() {
        return sorted.length;
    }

    long lost() {
        return Arrays.stream(sorted).filter(Double::isInfinite).count();
    }

    double median() {
        return percentile(50);
    }

    double p99() {
        return percentile(99);
    }

    /** By nearest rank. */
    private double percentile(int percent) {
        return sorted[(sorted.length * percent + 99) / 100 - 1];
    }

    @Override
    public String toString() {
        return "median %.2f ms, p99 %.1f ms (%,d calls)".formatted(median(), p99(), count());
    }
}
