package kindred.api.metrics;

import static io.prometheus.client.Collector.Type.GAUGE;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.AgroalDataSourceMetrics;
import java.util.List;
import java.util.Map;

/** The use of this replica's pools of connections for tenants' data. */
record PoolUse(Map<String, AgroalDataSource> byDatabase) {
    void report(List<Family> scrape) {
        Family busy = Family.of(scrape, GAUGE, "pool_connections_busy", "Connections in use", "database");
        Family most = Family.of(scrape, GAUGE, "pool_connections_max", "The size of the pool", "database");
        Family waiting = Family.of(scrape, GAUGE, "pool_waiting", "Threads that wait for a connection", "database");
        byDatabase.forEach((database, pool) -> {
            AgroalDataSourceMetrics use = pool.getMetrics();
            busy.add((double) use.activeCount(), database);
            most.add(pool.getConfiguration().connectionPoolConfiguration().maxSize(), database);
            waiting.add((double) use.awaitingCount(), database);
        });
    }
}
