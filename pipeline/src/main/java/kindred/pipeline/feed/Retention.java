package kindred.pipeline.feed;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.work.Turns;
import kindred.store.Outbox;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Removes events and posted activities once they are older than the operator's retention. An event stays for as long
 * as a cursor in use has not passed it: that of any topic that is being streamed, and every cursor that is no topic's.
 */
public final class Retention implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Retention.class);
    private static final int ROWS = 2000;
    private static final long PAUSE_MILLIS = 60_000;

    private final Tenants tenants;
    private final Transactions transactions;
    private final Duration period;
    private final boolean relaying;
    private final Turns<String> turns;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private long nextRound;

    /** {@code relaying} says whether this replica knows of a Kafka. A tenant's data shows it if another has had one. */
    public Retention(Tenants tenants, Transactions transactions, Duration period, boolean relaying) {
        if (period.isNegative() || period.isZero()) {
            throw new IllegalArgumentException("The retention of events must be longer than zero, such as 30d");
        }
        this.tenants = tenants;
        this.transactions = transactions;
        this.period = period;
        this.relaying = relaying;
        this.turns = new Turns<>("retention", 1, id -> purge(tenants.fresh(id), transactions.now()));
    }

    public void start() {
        turns.poll(this::due);
    }

    @Override
    public void close() {
        turns.close();
    }

    /** Removes one batch. */
    Turns.Result purge(Tenant tenant, long now) {
        transactions.keepBooks(tenant, session -> {
            session.outbox().number();
            return true;
        });
        long cutoff = now - period.toMillis();
        return transactions.keepBooks(tenant, session -> {
            if (!session.locks().tryRelaying("retention")) {
                return Turns.Result.IDLE;
            }
            int events = session.outbox().purge(passedByAll(tenant, session.outbox()), cutoff, ROWS);
            int activities = session.activities().purge(cutoff, ROWS);
            return Math.max(events, activities) < ROWS ? Turns.Result.IDLE : Turns.Result.MORE;
        });
    }

    private long passedByAll(Tenant tenant, Outbox outbox) {
        Map<String, Long> cursors = outbox.cursors();
        List<String> streamed = tenant.settings().streaming().relayed(tenant.id()).stream()
                .map(TopicCursors::name)
                .toList();
        Stream<String> topics = !streamed.isEmpty() && (relaying || relayedElsewhere(tenant, outbox))
                ? streamed.stream()
                : Stream.empty();
        return Stream.concat(topics, cursors.keySet().stream().filter(name -> !TopicCursors.isOfTopic(name)))
                .mapToLong(name -> cursors.getOrDefault(name, 0L))
                .reduce(outbox.head(), Math::min);
    }

    private boolean relayedElsewhere(Tenant tenant, Outbox outbox) {
        boolean relayed = outbox.relayed();
        if (relayed && warned.add(tenant.schema())) {
            LOG.warn(
                    "This replica has no KINDRED_KAFKA_BOOTSTRAP_SERVERS, but {} has been streamed to Kafka, so events that its"
                            + " topics lack outlast the retention. If Kafka is gone for good, set its streamingConfig.streamingEnabled to false",
                    tenant.id());
        }
        return relayed;
    }

    private List<String> due() {
        if (transactions.now() < nextRound) {
            return List.of();
        }
        nextRound = transactions.now() + PAUSE_MILLIS;
        return tenants.ids();
    }
}
