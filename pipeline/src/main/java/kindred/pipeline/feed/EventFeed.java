package kindred.pipeline.feed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kindred.model.work.Parallel;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.work.Turns;
import kindred.store.Outbox;
import kindred.store.Session;

/** Reads a tenant's events in commit order. */
public final class EventFeed {
    private final Tenants tenants;
    private final Transactions transactions;

    public EventFeed(Tenants tenants, Transactions transactions) {
        this.tenants = tenants;
        this.transactions = transactions;
    }

    public List<Message> after(Tenant tenant, long sequence, int max) {
        number(tenant);
        return transactions.read(tenant, session -> read(tenant, session, sequence, max));
    }

    /**
     * Hands a destination the events that it has not had, and notes them as delivered once {@code sink} has returned.
     * One replica at a time does so, which keeps them in order.
     */
    public Turns.Result deliver(Tenant tenant, String destination, int max, Consumer<List<Message>> sink) {
        if (transactions.read(tenant, session -> session.outbox().waiting(destination)) == 0) {
            return Turns.Result.IDLE;
        }
        number(tenant);
        return transactions.keepBooks(tenant, session -> {
            if (!session.locks().tryRelaying(destination)) {
                return Turns.Result.BUSY;
            }
            List<Message> messages = read(tenant, session, session.outbox().delivered(destination), max);
            if (!messages.isEmpty()) {
                sink.accept(messages);
                session.outbox()
                        .markDelivered(
                                destination, messages.get(messages.size() - 1).sequence());
            }
            return messages.size() < max ? Turns.Result.IDLE : Turns.Result.MORE;
        });
    }

    private void number(Tenant tenant) {
        transactions.keepBooks(tenant, session -> {
            session.outbox().number();
            return true;
        });
    }

    /** An event shows its object under the configuration that was in force when it happened. */
    private List<Message> read(Tenant tenant, Session session, long after, int max) {
        Map<Long, List<Outbox.Entry>> byConfiguration = session.outbox().read(after, max).stream()
                .collect(Collectors.groupingBy(Outbox.Entry::configurationVersion));
        List<Message> messages = new ArrayList<>();
        byConfiguration.forEach((version, entries) -> {
            Tenant then = version == tenant.configurationVersion() ? tenant : tenants.at(tenant.id(), version);
            Snapshots snapshots = new Snapshots(then, session, entries);
            messages.addAll(Parallel.map(entries, entry -> Messages.of(tenant.id(), entry, snapshots)));
        });
        messages.sort(Comparator.comparingLong(Message::sequence));
        return messages;
    }
}
