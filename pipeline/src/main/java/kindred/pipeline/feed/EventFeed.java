package kindred.pipeline.feed;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.model.tenant.Destination;
import kindred.model.tenant.Payload;
import kindred.model.tenant.StreamingSettings;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.work.Turns;
import kindred.store.Session;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads a tenant's events in commit order. */
public final class EventFeed {
    private static final Logger LOG = LoggerFactory.getLogger(EventFeed.class);

    private final Tenants tenants;
    private final Transactions transactions;
    private final LateDeliveries late;
    private final Set<String> markedSchemas = ConcurrentHashMap.newKeySet();

    public EventFeed(Tenants tenants, Transactions transactions) {
        this.tenants = tenants;
        this.transactions = transactions;
        this.late = new LateDeliveries(transactions);
    }

    /** A page of every event. Sequence 0 means the oldest that is kept; another before that is refused. */
    public Page after(Tenant tenant, long sequence, int max) {
        return page(tenant, tenant.settings().streaming().everything(tenant.id()), sequence, max);
    }

    /** The same for the events of one destination. */
    public Page after(Tenant tenant, String destination, long sequence, int max) {
        return page(tenant, named(tenant.settings().streaming(), destination), sequence, max);
    }

    /**
     * Hands a topic the events that it has not had, and notes them as delivered once {@code sink} has returned. One
     * replica at a time does so, which keeps them in order.
     */
    public Turns.Result deliver(Tenant tenant, Destination destination, int max, Consumer<List<Message>> sink) {
        String cursor = TopicCursors.name(destination);
        if (!late.madeUpFor(tenant, cursor)) {
            return Turns.Result.BUSY;
        }
        boolean waiting = transactions.keepBooks(tenant, session -> {
            if (!markedSchemas.contains(tenant.schema())) {
                session.outbox().markRelayed();
            }
            session.outbox().number();
            return session.outbox().waiting(cursor) > 0;
        });
        markedSchemas.add(tenant.schema());
        if (!waiting) {
            return Turns.Result.IDLE;
        }
        return transactions
                .keepBooks(tenant, session -> {
                    if (!session.locks().tryRelaying(cursor)) {
                        return Optional.of(Turns.Result.BUSY);
                    }
                    return Optional.ofNullable(session.outbox().cursors().get(cursor))
                            .map(delivered -> send(tenant, session, destination, delivered, max, sink));
                })
                .orElseGet(() -> {
                    new TopicCursors(tenants, transactions).align(tenant);
                    return Turns.Result.BUSY;
                });
    }

    private Turns.Result send(
            Tenant tenant,
            Session session,
            Destination destination,
            long delivered,
            int max,
            Consumer<List<Message>> sink) {
        long start = Math.max(delivered, session.outbox().purged());
        Envelopes envelopes = new Envelopes(destination.payload().format(), true);
        Page page = new PageReader(tenants, tenant, session, destination, envelopes, max).after(start);
        if (!page.messages().isEmpty()) {
            late.watch(tenant, session, TopicCursors.name(destination), start, () -> sink.accept(page.messages()));
        }
        session.outbox().advance(TopicCursors.name(destination), page.next());
        if (start > delivered) {
            LOG.warn(
                    "Events {} to {} passed the retention while {} was not streamed",
                    delivered + 1,
                    start,
                    destination.topic());
        }
        return page.more() ? Turns.Result.MORE : Turns.Result.IDLE;
    }

    private Page page(Tenant tenant, Destination destination, long sequence, int max) {
        number(tenant);
        Payload payload = destination.payload();
        return transactions.read(tenant, session -> {
            long purged = session.outbox().purged();
            if (sequence > 0 && sequence < purged) {
                throw new Refusal(
                        ErrorCode.EVENTS_PURGED,
                        "Events up to sequence " + purged + " have passed the retention; the oldest sequence left is "
                                + (purged + 1) + ", and after=0 starts there");
            }
            Envelopes envelopes = new Envelopes(payload.format(), payload.largeObjectsSupport());
            return new PageReader(tenants, tenant, session, destination, envelopes, max)
                    .after(Math.max(sequence, purged));
        });
    }

    private static Destination named(StreamingSettings streaming, String name) {
        Destination found = streaming.destinations().stream()
                .filter(destination -> destination.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        ErrorCode.BAD_PARAMETER,
                        "The parameter 'destination' names an "
                                + Spelling.unknown(
                                        "destination",
                                        name,
                                        streaming.destinations().stream()
                                                .map(Destination::name)
                                                .toList())));
        if (!streaming.enabled() || !found.enabled()) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER,
                    "The destination '" + Spelling.shortened(name) + "' is off: "
                            + (found.enabled() ? "'streamingEnabled'" : "its 'enabled'") + " is false");
        }
        return found;
    }

    private void number(Tenant tenant) {
        transactions.keepBooks(tenant, session -> {
            session.outbox().number();
            return true;
        });
    }
}
