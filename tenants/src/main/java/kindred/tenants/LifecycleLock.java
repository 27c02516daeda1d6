package kindred.tenants;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.concurrent.locks.ReentrantLock;
import javax.sql.DataSource;
import kindred.tenants.database.Outage;

/** Lets one creation or removal run at a time across all replicas. A replica that dies releases it. */
public final class LifecycleLock {
    /** "kindred" in ASCII. */
    private static final long KEY = 0x6b696e64726564L;

    private final DataSource dataSource;
    private final long key;
    /** Waiters queue here without a connection, or they could use up the pool that the holder needs. */
    private final ReentrantLock local = new ReentrantLock(true);

    LifecycleLock(DataSource dataSource) {
        this(dataSource, KEY);
    }

    private LifecycleLock(DataSource dataSource, long key) {
        this.dataSource = dataSource;
        this.key = key;
    }

    /** A lock of its own, so that a replica can start while a tenant is being made. */
    public static LifecycleLock ofControlSchema(DataSource dataSource) {
        return new LifecycleLock(dataSource, KEY + 1);
    }

    public void holding(Runnable work) {
        local.lock();
        try (Connection connection = dataSource.getConnection()) {
            connection.setAutoCommit(false);
            try (PreparedStatement lock = connection.prepareStatement("select pg_advisory_xact_lock(" + key + ")")) {
                lock.execute();
                work.run();
            } finally {
                connection.rollback();
            }
        } catch (SQLException failure) {
            throw explained(failure);
        } finally {
            local.unlock();
        }
    }

    RestoreClaim newClaim() {
        return new RestoreClaim(dataSource);
    }

    /** Call it under the lock. */
    boolean isClaimed(String tenantId) {
        try (RestoreClaim probe = newClaim()) {
            return !probe.take(tenantId);
        }
    }

    static RuntimeException explained(SQLException failure) {
        return Outage.caused(failure) ? Outage.refusal() : new IllegalStateException(failure);
    }
}
