package kindred.api.metrics;

import io.prometheus.client.Collector;
import io.prometheus.client.Collector.MetricFamilySamples;
import java.util.ArrayList;
import java.util.List;

/** One metric's series in one scrape. */
record Family(
        String name, Collector.Type type, String help, List<String> labels, List<MetricFamilySamples.Sample> samples) {
    /** Makes a family, and adds it to those of the scrape. */
    static Family of(List<Family> scrape, Collector.Type type, String name, String help, String... labels) {
        Family family = new Family("kindred_" + name, type, help, List.of(labels), new ArrayList<>());
        scrape.add(family);
        return family;
    }

    void add(double value, String... labelValues) {
        sample(type == Collector.Type.COUNTER ? "_total" : "", value, labels, List.of(labelValues));
    }

    void sample(String suffix, double value, List<String> labelNames, List<String> labelValues) {
        samples.add(new MetricFamilySamples.Sample(name + suffix, labelNames, labelValues, value));
    }

    MetricFamilySamples collected() {
        return new MetricFamilySamples(name, type, help, samples);
    }
}
