package kindred.pipeline.feed;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kindred.model.tenant.Destination;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.store.Outbox;

/** Keeps one cursor in the outbox for each Kafka topic that a tenant's physical configuration names. */
public final class TopicCursors {
    private static final String DEFAULT = "kafka";

    private final Tenants tenants;
    private final Transactions transactions;

    public TopicCursors(Tenants tenants, Transactions transactions) {
        this.tenants = tenants;
        this.transactions = transactions;
    }

    public static String name(Destination destination) {
        return destination.isDefault() ? DEFAULT : DEFAULT + ":" + destination.topic();
    }

    /** What the names of a tenant's cursors begin with, but for that of its default topic. */
    public static String prefix(String tenantId) {
        return DEFAULT + ":" + Destination.topicPrefix(tenantId);
    }

    static boolean isOfTopic(String cursor) {
        return cursor.equals(DEFAULT) || cursor.startsWith(DEFAULT + ":");
    }

    /**
     * Starts new topics at the present and the default one at the beginning, and forgets those that are no longer
     * named. A topic that is switched off keeps its place.
     */
    public void align(Tenant tenant) {
        transactions.keepBooks(tenant, session -> {
            Outbox outbox = session.outbox();
            // Read under the lock, the settings cannot be older than those that the last alignment saw.
            outbox.holdHead();
            List<Destination> destinations = tenants.fresh(tenant.id()).settings().streaming().destinations().stream()
                    .filter(destination -> destination.topic() != null)
                    .toList();
            outbox.number();
            Set<String> open = new HashSet<>(outbox.cursors().keySet());
            if (!open.remove(DEFAULT)) {
                outbox.markDelivered(DEFAULT, 0);
            }
            for (Destination destination : destinations) {
                if (!open.remove(name(destination)) && destination.enabled()) {
                    outbox.markDelivered(name(destination), outbox.head());
                }
            }
            open.stream().filter(TopicCursors::isOfTopic).forEach(outbox::dropCursor);
            return true;
        });
    }
}
