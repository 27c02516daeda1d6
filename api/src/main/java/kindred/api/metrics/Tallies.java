package kindred.api.metrics;

import static io.prometheus.client.Collector.Type.COUNTER;
import static io.prometheus.client.Collector.Type.HISTOGRAM;

import java.time.Duration;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import kindred.api.log.Exchange;
import kindred.model.error.ErrorCode;
import kindred.pipeline.work.FailedTurns;
import kindred.pipeline.work.Observer;
import kindred.store.Event;
import kindred.store.EventType;
import kindred.store.MatchQueue;

/** What this replica has done for each tenant since it started. The series of several replicas add up. */
final class Tallies implements Observer, FailedTurns.Listener {
    private static final double NANOS = 1e9;
    private static final Map<EventType, String> MERGES = new EnumMap<>(Map.of(
            EventType.ENTITIES_MERGED, "rules",
            EventType.ENTITIES_MERGED_MANUALLY, "steward",
            EventType.ENTITIES_MERGED_ON_THE_FLY, "on_write"));
    private static final Map<ErrorCode, String> LIMITS =
            new EnumMap<>(Map.of(ErrorCode.BACKLOG_FULL, "backlog", ErrorCode.RATE_EXCEEDED, "rate"));

    private final Map<String, Tally> tenants = new ConcurrentHashMap<>();

    private static final class Tally {
        final long since = System.nanoTime();
        final Map<String, LongAdder> merges = zeroes(MERGES.values());
        final Map<String, LongAdder> refusals = zeroes(LIMITS.values());
        final Map<String, LongAdder> failures = zeroes(List.of());
        final Histogram latency = new Histogram();
        final Histogram batches = new Histogram();
        final Histogram requests = new Histogram();
    }

    @Override
    public void committed(String tenant, List<Event> events) {
        for (Event event : events) {
            String cause = MERGES.get(event.type());
            if (cause != null) {
                count(of(tenant).merges, cause);
            }
        }
    }

    @Override
    public void matched(String tenant, List<MatchQueue.Wait> waits, Duration time) {
        Tally tally = of(tenant);
        double seconds = time.toNanos() / NANOS;
        tally.batches.add(seconds, 1);
        waits.forEach(wait -> tally.latency.add(Math.max(0, wait.micros()) / 1e6 + seconds, wait.entries()));
    }

    @Override
    public void refused(String tenant, ErrorCode reason) {
        Optional.ofNullable(LIMITS.get(reason)).ifPresent(limit -> count(of(tenant).refusals, limit));
    }

    @Override
    public void failed(String worker, String tenant) {
        count(of(tenant).failures, worker);
    }

    /** Only a caller with access counts, so a stranger cannot make up tenants. */
    void answered(Exchange.Outcome request) {
        String tenant = request.admittedTo();
        if (tenant != null) {
            of(tenant).requests.add(request.nanos() / NANOS, 1);
        }
    }

    /**
     * Gives each of these tenants its zeroes and forgets the others, apart from those that may have been made since the
     * list was read.
     */
    void keep(Set<String> ids, long listed) {
        tenants.entrySet()
                .removeIf(entry -> !entry.getKey().isEmpty()
                        && !ids.contains(entry.getKey())
                        && entry.getValue().since - listed < 0);
        ids.forEach(this::of);
    }

    void report(List<Family> scrape) {
        Family merges = Family.of(scrape, COUNTER, "merges", "Merges committed", "tenant", "cause");
        Family refusals = Family.of(scrape, COUNTER, "writes_refused", "Writes answered 429", "tenant", "limit");
        Family failures =
                Family.of(scrape, COUNTER, "worker_failures", "Failed turns of background work", "tenant", "worker");
        Family latency = Family.of(
                scrape, HISTOGRAM, "match_latency_seconds", "From an entity's write until its matching has committed");
        Family batches = Family.of(scrape, HISTOGRAM, "match_batch_seconds", "Time that the matcher's batches took");
        Family requests = Family.of(scrape, HISTOGRAM, "request_seconds", "Time that a tenant's HTTP requests took");
        tenants.forEach((id, tally) -> {
            tally.failures.forEach((worker, count) -> failures.add(count.doubleValue(), id, worker));
            if (!id.isEmpty()) {
                tally.merges.forEach((cause, count) -> merges.add(count.doubleValue(), id, cause));
                tally.refusals.forEach((limit, count) -> refusals.add(count.doubleValue(), id, limit));
                tally.latency.report(latency, id);
                tally.batches.report(batches, id);
                tally.requests.report(requests, id);
            }
        });
    }

    private Tally of(String tenant) {
        return tenants.computeIfAbsent(tenant, id -> new Tally());
    }

    private static void count(Map<String, LongAdder> counts, String key) {
        counts.computeIfAbsent(key, absent -> new LongAdder()).increment();
    }

    private static Map<String, LongAdder> zeroes(Collection<String> keys) {
        Map<String, LongAdder> counts = new ConcurrentHashMap<>();
        keys.forEach(key -> counts.put(key, new LongAdder()));
        return counts;
    }
}
