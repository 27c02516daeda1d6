package kindred.events;

import java.util.Map;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.feed.EventFeed;
import kindred.pipeline.work.Turns;

/**
 * Streams every tenant's events to its Kafka topic, at least once and in order. An event counts as delivered only when
 * the broker has acknowledged it and all before it; while Kafka is down, events wait in the outbox.
 */
public final class Relay implements AutoCloseable {
    /** The name of the default topic's place in the outbox. */
    public static final String DESTINATION = "kafka";

    private static final int BATCH = 1000;

    private final Tenants tenants;
    private final Transactions transactions;
    private final EventFeed feed;
    private final KafkaSink sink;
    private final Turns<String> turns;

    /** {@code kafka} holds client settings, {@code bootstrap.servers} at least. */
    public Relay(Tenants tenants, Transactions transactions, Map<String, String> kafka) {
        this.tenants = tenants;
        this.transactions = transactions;
        this.feed = new EventFeed(tenants, transactions);
        this.sink = new KafkaSink(kafka);
        this.turns = new Turns<>("relay", 1, this::deliver);
    }

    public static String topic(String tenantId) {
        return "kindred." + tenantId + ".events";
    }

    public void start() {
        transactions.listen((tenant, queuedTypes) -> turns.wake(tenant));
        turns.poll(tenants::ids);
    }

    @Override
    public void close() {
        turns.close();
        sink.close();
    }

    private Turns.Result deliver(String tenantId) {
        Tenant tenant = tenants.get(tenantId);
        if (!tenant.settings().streamingEnabled()) {
            return Turns.Result.IDLE;
        }
        return feed.deliver(tenant, DESTINATION, BATCH, messages -> sink.send(topic(tenantId), messages));
    }
}
