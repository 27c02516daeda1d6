package kindred.api.metrics;

import static io.prometheus.client.Collector.Type.GAUGE;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import kindred.api.metrics.Sampling.Sample;
import kindred.model.tenant.Placement;
import kindred.pipeline.feed.TopicCursors;
import kindred.store.SearchIndex;
import kindred.store.Standing;
import kindred.tenants.Tenant;

/**
 * What the databases say of each tenant, which is the same on every replica. A series that cannot be read is left out.
 * Each database is read by itself, so one that hangs hides only its own tenants.
 */
final class Gauges {
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Supplier<Map<String, Tenant>> registry;
    private final Function<List<String>, Map<String, Standing>> store;
    private final boolean relaying;
    private final Executor threads;
    private final Sampling<Map<String, Tenant>> listing;
    private final Map<String, Sampling<Reading>> databases = new ConcurrentHashMap<>();
    private volatile Map<String, Tenant> lastListed = Map.of();

    private record Reading(Set<String> asked, Map<String, Standing> bySchema, long time) {}

    /** {@code relaying} says whether there is a Kafka. */
    Gauges(
            Supplier<Map<String, Tenant>> registry,
            Function<List<String>, Map<String, Standing>> store,
            boolean relaying,
            Executor threads) {
        this.registry = registry;
        this.store = store;
        this.relaying = relaying;
        this.threads = threads;
        this.listing = new Sampling<>(threads, System::nanoTime);
    }

    /** Returns the tenants that exist, if that is known. */
    Optional<Sample<Map<String, Tenant>>> report(List<Family> scrape) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        listing.refresh(registry);
        Optional<Sample<Map<String, Tenant>>> listed = listing.await(deadline);
        listed.ifPresent(sample -> lastListed = sample.value());
        Family.of(scrape, GAUGE, "tenants_listed", "Whether the control schema could be read")
                .add(listed.isPresent() ? 1 : 0);

        Map<String, List<Tenant>> placed = lastListed.values().stream()
                .sorted(Comparator.comparingLong(Tenant::serial))
                .collect(Collectors.groupingBy(tenant -> Placement.databaseOf(tenant.schema())));
        placed.forEach((database, tenants) -> sampling(database).refresh(() -> read(tenants)));
        Series series = new Series(scrape);
        placed.forEach((database, tenants) -> {
            Optional<Sample<Reading>> sample = sampling(database).await(deadline);
            sample.ifPresent(found -> series.age.add((System.nanoTime() - found.begun()) / 1e9, database));
            tenants.forEach(tenant -> series.add(tenant, sample.map(Sample::value)));
        });
        return listed;
    }

    private Sampling<Reading> sampling(String database) {
        return databases.computeIfAbsent(database, name -> new Sampling<>(threads, System::nanoTime));
    }

    private Reading read(List<Tenant> tenants) {
        List<String> schemas = tenants.stream().map(Tenant::schema).toList();
        return new Reading(Set.copyOf(schemas), store.apply(schemas), System.currentTimeMillis());
    }

    private final class Series {
        final Family age;
        final Family up;
        final Family backlog;
        final Family backlogAge;
        final Family lagEvents;
        final Family lagSeconds;
        final Family parked;

        Series(List<Family> scrape) {
            age = Family.of(scrape, GAUGE, "gauges_age_seconds", "Since a database's gauges were read", "database");
            up = Family.of(scrape, GAUGE, "tenant_up", "Whether the tenant's gauges could be read", "tenant");
            backlog = Family.of(scrape, GAUGE, "match_backlog", "Entities that wait for the matcher", "tenant");
            backlogAge = Family.of(scrape, GAUGE, "match_backlog_age_seconds", "The longest of their waits", "tenant");
            lagEvents = Family.of(scrape, GAUGE, "outbox_lag_events", "Events that a reader lacks", "tenant", "reader");
            lagSeconds = Family.of(scrape, GAUGE, "outbox_lag_seconds", "Age of the first of them", "tenant", "reader");
            parked = Family.of(scrape, GAUGE, "parked_entities", "Entities that could not be matched", "tenant");
        }

        void add(Tenant tenant, Optional<Reading> reading) {
            if (reading.isPresent() && !reading.get().asked.contains(tenant.schema())) {
                // It is younger than the reading, which is no fault of its database.
                return;
            }
            Standing standing =
                    reading.map(found -> found.bySchema.get(tenant.schema())).orElse(null);
            up.add(standing == null ? 0 : 1, tenant.id());
            if (standing != null) {
                long time = reading.orElseThrow().time;
                backlog.add((double) standing.backlog().size(), tenant.id());
                backlogAge.add(standing.backlog().age() / 1000.0, tenant.id());
                parked.add((double) standing.parked(), tenant.id());
                lag(tenant, "search", List.of(standing.lag(SearchIndex.CURSOR)), time);
                List<Standing.Lag> topics = tenant.settings().streaming().relayed(tenant.id()).stream()
                        .map(destination -> standing.lag(TopicCursors.name(destination)))
                        .toList();
                lag(tenant, "kafka", relaying ? topics : List.of(), time);
            }
        }

        /** Of the cursor that is furthest behind. */
        private void lag(Tenant tenant, String reader, List<Standing.Lag> cursors, long now) {
            cursors.stream().max(Comparator.comparingLong(Standing.Lag::events)).ifPresent(lag -> {
                lagEvents.add((double) lag.events(), tenant.id(), reader);
                lagSeconds.add(lag.events() == 0 ? 0 : Math.max(0, now - lag.since()) / 1000.0, tenant.id(), reader);
            });
        }
    }
}
