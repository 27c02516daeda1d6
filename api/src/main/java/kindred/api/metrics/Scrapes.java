package kindred.api.metrics;

import io.prometheus.client.Collector;
import io.prometheus.client.Collector.MetricFamilySamples;
import java.util.ArrayList;
import java.util.List;

/** Kindred's own series, made anew for each scrape, so that those of a removed tenant or a lost database are gone. */
final class Scrapes extends Collector implements Collector.Describable {
    private final Gauges gauges;
    private final Tallies tallies;
    private final PoolUse pools;

    Scrapes(Gauges gauges, Tallies tallies, PoolUse pools) {
        this.gauges = gauges;
        this.tallies = tallies;
        this.pools = pools;
    }

    @Override
    public List<MetricFamilySamples> collect() {
        List<Family> scrape = new ArrayList<>();
        pools.report(scrape);
        gauges.report(scrape).ifPresent(listed -> tallies.keep(listed.value().keySet(), listed.begun()));
        tallies.report(scrape);
        return scrape.stream().map(Family::collected).toList();
    }

    /** Without this the registry would scrape at start-up, to learn the names. */
    @Override
    public List<MetricFamilySamples> describe() {
        return List.of();
    }
}
