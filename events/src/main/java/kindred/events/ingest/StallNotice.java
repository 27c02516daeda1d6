package kindred.events.ingest;

import java.time.Duration;
import java.util.function.Consumer;
import kindred.model.error.Refusal;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.pipeline.work.Failures;
import kindred.store.StoreFailure;
import kindred.store.StreamPositions;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Shows in the tenant's status, on every replica, why one reader gets no further. It never throws. Not thread-safe. */
final class StallNotice {
    private static final Logger LOG = LoggerFactory.getLogger(StallNotice.class);
    private static final Duration LIFETIME = Duration.ofMinutes(2);
    private static final long RENEWAL_NANOS = Duration.ofSeconds(20).toNanos();

    private final Transactions transactions;
    private final Tenant tenant;

    /** Empty for none. Null while that is unknown, as at first, when an earlier reader may have left one. */
    private @Nullable String shown;

    private long writtenAt = System.nanoTime() - RENEWAL_NANOS;

    StallNotice(Transactions transactions, Tenant tenant) {
        this.transactions = transactions;
        this.tenant = tenant;
    }

    void show(Throwable failure) {
        String reason = failure instanceof Refusal || failure instanceof StoreFailure
                ? Failures.describe(failure)
                : "An internal error; the server's log has it";
        if (!reason.equals(shown) || renewalIsDue()) {
            write(reason, positions -> positions.noteStall(reason, LIFETIME));
        }
    }

    void clear() {
        if (shown == null ? renewalIsDue() : !shown.isEmpty()) {
            write("", StreamPositions::clearStall);
        }
    }

    private boolean renewalIsDue() {
        return System.nanoTime() - writtenAt >= RENEWAL_NANOS;
    }

    private void write(String reason, Consumer<StreamPositions> change) {
        writtenAt = System.nanoTime();
        shown = null;
        try {
            transactions.keepBooks(tenant, session -> {
                change.accept(session.streamPositions());
                return true;
            });
            shown = reason;
        } catch (RuntimeException failure) {
            LOG.debug("The status of {} could not be told of its ingest: {}", tenant.id(), Failures.describe(failure));
        }
    }
}
