package kindred.pipeline.feed;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.store.Session;
import kindred.store.StoreFailure;

/**
 * Makes up for events that a relay sent after its lock had gone with its connection. They may have reached the topic
 * behind newer ones from another replica, so the topic is sent everything again from there, and each key ends on its
 * newest event.
 */
final class LateDeliveries {
    private record Cursor(String schema, String name) {}

    private final Transactions transactions;
    private final Map<Cursor, Long> starts = new ConcurrentHashMap<>();

    LateDeliveries(Transactions transactions) {
        this.transactions = transactions;
    }

    /** Runs {@code sending} for the events after {@code start}, in the session that took the cursor's lock. */
    void watch(Tenant tenant, Session session, String cursor, long start, Runnable sending) {
        try {
            sending.run();
        } finally {
            confirmLock(session, new Cursor(tenant.schema(), cursor), start);
        }
    }

    /** Moves the cursor back if that is called for. False while another relay has its lock. */
    boolean madeUpFor(Tenant tenant, String cursor) {
        Cursor key = new Cursor(tenant.schema(), cursor);
        Long start = starts.get(key);
        if (start == null) {
            return true;
        }
        return transactions.keepBooks(tenant, session -> {
                    if (!session.locks().tryRelaying(cursor)) {
                        return false;
                    }
                    session.outbox().rewind(cursor, start);
                    return true;
                })
                && starts.remove(key, start);
    }

    /** A transaction that still answers has held its lock all along. */
    private void confirmLock(Session session, Cursor cursor, long start) {
        try {
            session.outbox().head();
        } catch (StoreFailure lost) {
            starts.merge(cursor, start, Math::min);
            throw lost;
        }
    }
}
