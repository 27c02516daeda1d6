package kindred.api.wiring;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import kindred.events.ingest.IngestObserver;

/** One tenant's meters of records from Kafka. They last as long as its reader. */
final class IngestMeters implements IngestObserver {
    private static final String PREFIX = "kindred.ingest.";

    private final MeterRegistry registry;
    private final String tenant;
    private final List<Meter> meters = new ArrayList<>();
    private final Counter messages;
    private final Counter records;
    private final Counter deadLetters;
    private final Counter failures;
    private final AtomicLong lag;
    private final AtomicLong paused;

    IngestMeters(MeterRegistry registry, String tenant) {
        this.registry = registry;
        this.tenant = tenant;
        messages = counter("messages", "Messages of the records topic that are done with");
        records = counter("records", "Entities and relations stored from the records topic");
        deadLetters = counter("dead.letters", "Messages and items sent to the dead-letter topic");
        failures = counter("failures", "Attempts to read or store that failed, and are made again");
        lag = gauge("lag.messages", "Messages that wait in this replica's partitions");
        paused = gauge("paused", "1 while a failure or a write limit keeps messages waiting");
    }

    @Override
    public void stored(int messageCount, int recordCount) {
        messages.increment(messageCount);
        records.increment(recordCount);
    }

    @Override
    public void deadLettered(int letters) {
        deadLetters.increment(letters);
    }

    @Override
    public void failed(String reason) {
        failures.increment();
    }

    @Override
    public void paused(boolean now) {
        paused.set(now ? 1 : 0);
    }

    @Override
    public void lag(long waiting) {
        lag.set(waiting);
    }

    @Override
    public void ended() {
        meters.forEach(registry::remove);
    }

    private Counter counter(String name, String description) {
        Counter counter = Counter.builder(PREFIX + name)
                .description(description)
                .tag("tenant", tenant)
                .register(registry);
        meters.add(counter);
        return counter;
    }

    private AtomicLong gauge(String name, String description) {
        AtomicLong value = new AtomicLong();
        meters.add(Gauge.builder(PREFIX + name, value::get)
                .description(description)
                .tag("tenant", tenant)
                .register(registry));
        return value;
    }
}
