package kindred.events;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kindred.model.tenant.Destination;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.feed.EventFeed;
import kindred.pipeline.feed.TopicCursors;
import kindred.pipeline.work.FailedTurns;
import kindred.pipeline.work.Failures;
import kindred.pipeline.work.Lookout;
import kindred.pipeline.work.Turns;

/**
 * Streams every tenant's events to its Kafka topics, at least once and in order. An event counts as delivered only when
 * the broker has acknowledged it and all before it; while Kafka is down, events wait in the outbox.
 *
 * <p>A topic whose delivery has failed is handed to a second thread with a producer of its own, and comes back after
 * its first success. So waiting for broken topics takes no time from those that work.
 */
public final class Relay implements AutoCloseable {
    private static final int BATCH = 1000;

    private record Lane(String tenantId, String topic) implements FailedTurns.OfTenant {
        @Override
        public String tenant() {
            return tenantId;
        }

        @Override
        public String toString() {
            return topic;
        }
    }

    private final Tenants tenants;
    private final Transactions transactions;
    private final EventFeed feed;
    private final KafkaSink sink;
    private final KafkaSink retrySink;
    private final Turns<String> turns;
    private final Turns<Lane> retries;
    private final Set<Lane> failing = ConcurrentHashMap.newKeySet();

    /** {@code kafka} holds client settings, {@code bootstrap.servers} at least. */
    public Relay(Tenants tenants, Transactions transactions, Map<String, String> kafka) {
        this(tenants, transactions, () -> kafka);
    }

    /** {@code kafka} is asked for each client that is made. */
    public Relay(Tenants tenants, Transactions transactions, Supplier<Map<String, String>> kafka) {
        this.tenants = tenants;
        this.transactions = transactions;
        this.feed = new EventFeed(tenants, transactions);
        this.sink = new KafkaSink("kindred-relay", kafka);
        this.retrySink = new KafkaSink("kindred-relay-retry", kafka);
        this.turns = new Turns<>("relay", 1, transactions.precedence().yielding(this::deliver));
        this.retries = new Turns<>("relay", 1, this::retry);
    }

    public void start() {
        start(new Lookout(tenants, transactions));
    }

    public void start(Lookout lookout) {
        retries.join(lookout.crew());
        transactions.listen((tenant, queuedTypes) -> turns.wake(tenant));
        turns.watch(lookout, seen -> isBehind(seen) ? Set.of(seen.tenant().id()) : Set.of());
    }

    private static boolean isBehind(Lookout.Sighting seen) {
        return seen.tenant().settings().streaming().relayed(seen.tenant().id()).stream()
                .anyMatch(destination -> seen.pending().eventsFor(TopicCursors.name(destination)));
    }

    @Override
    public void close() {
        turns.close();
        retries.close();
        sink.close();
        retrySink.close();
    }

    private Turns.Result deliver(String tenantId) {
        Tenant tenant = tenants.get(tenantId);
        Set<Turns.Result> results = EnumSet.noneOf(Turns.Result.class);
        for (Destination destination : tenant.settings().streaming().relayed(tenantId)) {
            Lane lane = new Lane(tenantId, requireNonNull(destination.topic()));
            try {
                if (!failing.contains(lane)) {
                    results.add(feed.deliver(tenant, destination, BATCH, messages -> sink.send(lane.topic, messages)));
                }
            } catch (RuntimeException failure) {
                // The retry reports the failure if it lasts.
                failing.add(lane);
                retries.wake(lane);
            }
        }
        return Stream.of(Turns.Result.MORE, Turns.Result.BUSY)
                .filter(results::contains)
                .findFirst()
                .orElseGet(() -> transactions.gathering().after(tenantId, Turns.Result.IDLE));
    }

    private Turns.Result retry(Lane lane) {
        try {
            Tenant tenant = tenants.get(lane.tenantId);
            for (Destination destination : tenant.settings().streaming().relayed(lane.tenantId)) {
                if (lane.topic.equals(destination.topic())
                        && feed.deliver(tenant, destination, BATCH, messages -> retrySink.send(lane.topic, messages))
                                == Turns.Result.BUSY) {
                    // Another replica is trying, which does not show that the topic works again.
                    return Turns.Result.BUSY;
                }
            }
        } catch (RuntimeException failure) {
            if (!Failures.tenantGone(failure)) {
                throw failure;
            }
        }
        failing.remove(lane);
        turns.wake(lane.tenantId);
        return Turns.Result.IDLE;
    }
}
