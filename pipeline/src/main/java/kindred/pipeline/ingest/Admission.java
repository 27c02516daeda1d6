package kindred.pipeline.ingest;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.tenant.WriteLimits;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.store.MatchQueue.Backlog;
import org.jspecify.annotations.Nullable;

/**
 * Holds a tenant's writers to its {@link WriteLimits}. The backlog is the database's, and so the same for all replicas;
 * the rate is counted by each instance for itself. Without a backlog limit it runs no statement.
 *
 * <p>A request is {@linkplain #admit admitted} whole or refused. Work that can wait asks for {@link #room} and then
 * {@linkplain #charge charges} what it wrote; it stops short of the limits, so that it does not shut requests out.
 */
public final class Admission {
    private static final long SECOND = Duration.ofSeconds(1).toNanos();
    private static final long READING_LIFETIME = SECOND / 4;
    private static final long IDLE = Duration.ofHours(1).toNanos();
    private static final long LONGEST_BACKLOG_WAIT_SECONDS = 30;

    private final Transactions transactions;
    private final WriteLimits defaults;
    private final LongSupplier nanoTime;
    private final Map<String, Account> accounts = new ConcurrentHashMap<>();

    /** {@code defaults} hold where a tenant sets no limit of its own. */
    public Admission(Transactions transactions, WriteLimits defaults) {
        this(transactions, defaults, System::nanoTime);
    }

    public Admission(Transactions transactions, WriteLimits defaults, LongSupplier nanoTime) {
        this.transactions = transactions;
        this.defaults = defaults;
        this.nanoTime = nanoTime;
    }

    public WriteLimits limits(Tenant tenant) {
        return tenant.settings().writeLimits().or(defaults);
    }

    /**
     * Charges the records, or throws a refusal with status 429 that says when to try again. A batch larger than a limit
     * is admitted like any other, and those after it wait the longer.
     */
    public void admit(Tenant tenant, int records) {
        WriteLimits limits = limits(tenant);
        if (limits.equals(WriteLimits.NONE)) {
            return;
        }
        Account account = account(tenant);
        try {
            if (limits.maxBacklog() > 0) {
                refuseIfFull(account.backlog(tenant, limits.maxBacklog()), limits.maxBacklog());
            }
            account.admit(records, limits.maxRecordsPerSecond());
        } catch (Refusal refusal) {
            transactions.observer().refused(tenant.id(), refusal.code());
            throw refusal;
        }
    }

    /** How many of the wanted records background work may write now. After 0, ask again in a moment. */
    public int room(Tenant tenant, int wanted) {
        WriteLimits limits = limits(tenant);
        if (limits.equals(WriteLimits.NONE)) {
            return wanted;
        }
        Account account = account(tenant);
        long room = wanted;
        if (limits.maxRecordsPerSecond() > 0) {
            room = account.debt(limits.maxRecordsPerSecond()) > 0 ? 0 : Math.min(room, limits.maxRecordsPerSecond());
        }
        if (room > 0 && limits.maxBacklog() > 0) {
            int half = (limits.maxBacklog() + 1) / 2;
            room = Math.min(room, Math.max(0, half - account.backlog(tenant, 1).size()));
        }
        return (int) room;
    }

    /** Counts records that were written after {@link #room}. */
    public void charge(Tenant tenant, int records) {
        WriteLimits limits = limits(tenant);
        if (!limits.equals(WriteLimits.NONE)) {
            account(tenant).charge(records, limits.maxRecordsPerSecond());
        }
    }

    private static void refuseIfFull(Backlog backlog, int limit) {
        if (backlog.size() >= limit) {
            // A queue moves by its length in the time that its oldest entry has waited.
            double seconds = backlog.age() / 1000.0 * (backlog.size() - limit + 1) / backlog.size();
            throw later(
                    ErrorCode.BACKLOG_FULL,
                    backlog.size() + " entities wait for matching, and the tenant's limit is " + limit,
                    Math.min(LONGEST_BACKLOG_WAIT_SECONDS, seconds));
        }
    }

    private static Refusal later(ErrorCode code, String cause, double seconds) {
        long wait = (long) seconds + 1;
        return new Refusal(code, cause + "; nothing was stored, try again in " + wait + " s", Duration.ofSeconds(wait));
    }

    /** By schema, which a tenant that is made again under an old id does not inherit. */
    private Account account(Tenant tenant) {
        long now = nanoTime.getAsLong();
        if (!accounts.containsKey(tenant.schema())) {
            accounts.values().removeIf(account -> now - account.used > IDLE);
        }
        Account account = accounts.computeIfAbsent(tenant.schema(), schema -> new Account(now));
        account.used = now;
        return account;
    }

    private final class Account {
        /** Held across the statement, so that writers who come together share one. */
        private final Object reading = new Object();

        private final AtomicLong admittedSinceReading = new AtomicLong();
        private volatile long used;
        private @Nullable Backlog backlog;
        private long readAt;
        private double owed;
        private long settledAt;

        Account(long now) {
            used = now;
            settledAt = now;
        }

        /** A recent reading serves, unless what was admitted since may have brought the queue up to {@code mark}. */
        Backlog backlog(Tenant tenant, int mark) {
            synchronized (reading) {
                long since = admittedSinceReading.get();
                Backlog known = backlog;
                if (known == null
                        || nanoTime.getAsLong() - readAt >= READING_LIFETIME
                        || (since > 0 && known.size() + since >= mark)) {
                    known = transactions.read(tenant, session -> session.queue().backlog());
                    backlog = known;
                    readAt = nanoTime.getAsLong();
                    admittedSinceReading.addAndGet(-since);
                }
                return known;
            }
        }

        /** The records that the rate has not yet paid for. */
        synchronized double debt(int rate) {
            long now = nanoTime.getAsLong();
            owed = Math.max(0, owed - (double) (now - settledAt) * rate / SECOND);
            settledAt = now;
            return owed;
        }

        synchronized void admit(int records, int rate) {
            if (rate > 0 && debt(rate) >= rate) {
                throw later(
                        ErrorCode.RATE_EXCEEDED,
                        "The tenant has passed its limit of " + rate + " records a second",
                        owed / rate - 1);
            }
            charge(records, rate);
        }

        synchronized void charge(int records, int rate) {
            admittedSinceReading.addAndGet(records);
            if (rate > 0) {
                owed = debt(rate) + records;
            }
        }
    }
}
