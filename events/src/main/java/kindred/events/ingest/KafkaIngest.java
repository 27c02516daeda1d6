package kindred.events.ingest;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.ingest.Admission;
import kindred.pipeline.work.Lookout;
import kindred.pipeline.work.Turns;

/**
 * Reads the records topic of every tenant that has switched it on. Each has a consumer group, a consumer and a thread
 * of its own, so that neither its trouble nor its rebalances reach another.
 */
public final class KafkaIngest implements AutoCloseable {
    /** What {@code createdBy} and {@code updatedBy} hold. */
    public static final String USER = "kafka";

    private static final Duration USUAL_PATIENCE = Duration.ofSeconds(10);

    private final Surroundings surroundings;
    private final Map<String, TenantReader> readers = new ConcurrentHashMap<>();
    private final Turns<String> turns = new Turns<>("ingest", 1, this::open);
    private final Function<String, IngestObserver> observers;
    private boolean closed;

    /**
     * @param createdTimes when each tenant was made, in epoch milliseconds
     * @param kafka gives the settings of each client that is made, {@code bootstrap.servers} at least
     * @param observers is asked whenever this replica starts to read for a tenant
     */
    public KafkaIngest(
            Tenants tenants,
            ToLongFunction<String> createdTimes,
            Transactions transactions,
            Admission admission,
            Supplier<Map<String, String>> kafka,
            Function<String, IngestObserver> observers) {
        this.surroundings = new Surroundings(
                tenants,
                createdTimes,
                transactions,
                admission,
                kafka,
                new Semaphore(Surroundings.WRITERS, true),
                new Semaphore(1, true));
        this.observers = observers;
    }

    public void start(Lookout lookout) {
        turns.watch(
                lookout,
                seen -> lacksReader(seen.tenant()) ? Set.of(seen.tenant().id()) : Set.of());
    }

    /** Takes no further batch, and returns at once. */
    public synchronized void stop() {
        closed = true;
        readers.values().forEach(TenantReader::stop);
    }

    /** Waits for the batches in hand, and for the consumers to leave their groups. */
    public void close(Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        stop();
        turns.close();
        readers.values().forEach(reader -> reader.await(deadline));
    }

    @Override
    public void close() {
        close(USUAL_PATIENCE);
    }

    private boolean lacksReader(Tenant tenant) {
        return tenant.settings().kafkaIngest().enabled() && !readers.containsKey(tenant.id());
    }

    private Turns.Result open(String id) {
        Tenant tenant = surroundings.tenants().fresh(id);
        synchronized (this) {
            if (!closed && lacksReader(tenant)) {
                TenantReader reader =
                        new TenantReader(surroundings, tenant, observers.apply(id), () -> readers.remove(id));
                readers.put(id, reader);
                reader.start();
            }
        }
        return Turns.Result.IDLE;
    }
}
