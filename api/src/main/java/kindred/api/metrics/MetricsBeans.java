package kindred.api.metrics;

import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.distribution.DistributionStatisticConfig;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import kindred.api.log.RequestLog;
import kindred.api.replica.Pools;
import kindred.api.settings.ServerSettings;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.pipeline.Transactions;
import kindred.pipeline.work.FailedTurns;
import kindred.store.Store;
import kindred.tenants.Tenant;
import kindred.tenants.TenantRegistry;
import org.jspecify.annotations.Nullable;

@Singleton
class MetricsBeans {
    /** Fewer than elsewhere, since each route and status has them all. */
    private static final double[] HTTP_BOUNDS_SECONDS = {0.005, 0.025, 0.1, 0.25, 1, 2.5, 10, 60};

    private final ExecutorService threads = Executors.newCachedThreadPool(runnable -> {
        Thread thread = new Thread(runnable, "metrics");
        thread.setDaemon(true);
        thread.setContextClassLoader(MetricsBeans.class.getClassLoader());
        return thread;
    });

    private Runnable stopListening = () -> {};

    @Produces
    @Singleton
    static MeterFilter httpHistograms() {
        return new MeterFilter() {
            @Override
            public DistributionStatisticConfig configure(Meter.Id id, DistributionStatisticConfig config) {
                if (!id.getName().equals("http.server.requests")) {
                    return config;
                }
                return DistributionStatisticConfig.builder()
                        .serviceLevelObjectives(Arrays.stream(HTTP_BOUNDS_SECONDS)
                                .map(seconds -> seconds * 1e9)
                                .toArray())
                        .build()
                        .merge(config);
            }
        };
    }

    /** Before the background work starts, so that all of it is counted. */
    @SuppressWarnings("deprecation") // Quarkus serves this registry, and not yet its successor
    void start(
            @Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent event,
            io.micrometer.prometheus.PrometheusMeterRegistry prometheus,
            Transactions transactions,
            RequestLog requests,
            TenantRegistry registry,
            Store store,
            Pools pools,
            ServerSettings settings) {
        Tallies tallies = new Tallies();
        transactions.observe(tallies);
        requests.listen(tallies::answered);
        stopListening = FailedTurns.listen(tallies);
        Gauges gauges = new Gauges(
                new Listing(registry),
                store::standings,
                settings.kafka().bootstrapServers().isPresent(),
                threads);
        prometheus.getPrometheusRegistry().register(new Scrapes(gauges, tallies, new PoolUse(pools.byDatabase())));
    }

    void stop(@Observes ShutdownEvent event) {
        stopListening.run();
    }

    /** One query, and one more for each tenant that has changed. */
    private static final class Listing implements Supplier<Map<String, Tenant>> {
        private final TenantRegistry registry;
        private final Map<String, Tenant> known = new HashMap<>();

        Listing(TenantRegistry registry) {
            this.registry = registry;
        }

        @Override
        public synchronized Map<String, Tenant> get() {
            Map<String, TenantRegistry.Revision> revisions = registry.revisions();
            known.values()
                    .removeIf(tenant -> !new TenantRegistry.Revision(tenant.serial(), tenant.revision())
                            .equals(revisions.get(tenant.id())));
            revisions.keySet().forEach(id -> known.computeIfAbsent(id, this::unlessRemoved));
            return Map.copyOf(known);
        }

        private @Nullable Tenant unlessRemoved(String id) {
            try {
                return registry.fresh(id);
            } catch (Refusal refusal) {
                if (refusal.code() == ErrorCode.UNKNOWN_TENANT) {
                    return null;
                }
                throw refusal;
            }
        }
    }
}
