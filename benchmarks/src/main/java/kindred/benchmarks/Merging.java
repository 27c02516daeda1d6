package kindred.benchmarks;

import java.util.List;
import kindred.benchmarks.people.Population;
import kindred.benchmarks.product.Server;
import kindred.benchmarks.product.Tenant;
import org.jspecify.annotations.Nullable;

/** From a write to its merge event at a Kafka consumer. */
final class Merging {
    private static final int RATE = 200;
    private static final int WARM_UP_SECONDS = 10;
    private static final int SECONDS = 15;

    private Merging() {}

    static List<Figure> steady(Load load) throws Exception {
        try (MergeProbe probe = new MergeProbe(load, RATE, WARM_UP_SECONDS + SECONDS)) {
            probe.start();
            Latencies latencies = probe.latencies(RATE * WARM_UP_SECONDS);
            load.tenant().awaitEvents();
            return List.of(figure("Write to merge event, at 200 writes a second", latencies, 250));
        }
    }

    /** A tenant of 1,000 records that will get four writes a second, which is little beside a load. */
    static MergeProbe neighbour(Server server) throws Exception {
        return new MergeProbe(Load.measure(Tenant.create(server, "small"), Population.of(Load.BATCH, 2)), 4, 7_200);
    }

    static List<Figure> duringLoad(@Nullable MergeProbe neighbour) throws Exception {
        if (neighbour == null) {
            throw new IllegalStateException("It runs beside the section load, which failed");
        }
        try (neighbour) {
            return List.of(
                    figure("A small tenant's write to merge event, during the load", neighbour.latencies(0), 2_000));
        }
    }

    private static Figure figure(String work, Latencies latencies, int limit) {
        return Figure.of(work, latencies.toString())
                .checked("%,d of %,d merges heard".formatted(latencies.count() - latencies.lost(), latencies.count()))
                .target("p99 ≤ %,d ms".formatted(limit), latencies.p99() <= limit && latencies.lost() == 0);
    }
}
