package kindred.api.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.DoubleAdder;

/** Counts durations. Unlike Micrometer's, it takes the thousands of a batch in one step. */
final class Histogram {
    /** In seconds. */
    static final List<Double> BOUNDS =
            List.of(0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1.0, 2.5, 5.0, 10.0, 30.0, 60.0, 300.0, 1800.0);

    private final AtomicLongArray buckets = new AtomicLongArray(BOUNDS.size() + 1);
    private final DoubleAdder sum = new DoubleAdder();

    void add(double seconds, long times) {
        int bucket = 0;
        while (bucket < BOUNDS.size() && seconds > BOUNDS.get(bucket)) {
            bucket++;
        }
        buckets.addAndGet(bucket, times);
        sum.add(seconds * times);
    }

    /** An unused histogram has no series: most tenants are idle on most replicas. */
    void report(Family family, String tenant) {
        long[] upTo = new long[buckets.length()];
        Arrays.setAll(upTo, buckets::get);
        Arrays.parallelPrefix(upTo, Long::sum);
        long count = upTo[BOUNDS.size()];
        if (count > 0) {
            for (int i = 0; i < upTo.length; i++) {
                String bound = i < BOUNDS.size() ? BOUNDS.get(i).toString() : "+Inf";
                family.sample("_bucket", (double) upTo[i], List.of("tenant", "le"), List.of(tenant, bound));
            }
            family.sample("_count", (double) count, List.of("tenant"), List.of(tenant));
            family.sample("_sum", sum.sum(), List.of("tenant"), List.of(tenant));
        }
    }
}
