package kindred.tenants;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Locale;
import javax.sql.DataSource;

/** The sign that a tenant is being restored. Like the {@link LifecycleLock}, it ends with its replica. */
final class RestoreClaim implements AutoCloseable {
    private final Connection connection;

    RestoreClaim(DataSource dataSource) {
        try {
            connection = dataSource.getConnection();
        } catch (SQLException failure) {
            throw LifecycleLock.explained(failure);
        }
    }

    /** Call it under that lock. False if another has the id; it fails if this claim has lost its connection. */
    boolean take(String tenantId) {
        try {
            connection.setAutoCommit(false);
            try (PreparedStatement take = connection.prepareStatement("""
                        select pg_try_advisory_xact_lock(hashtextextended(?, 0)),
                               set_config('idle_in_transaction_session_timeout', '0', true)""")) {
                take.setString(1, "restore/" + tenantId.toLowerCase(Locale.ROOT));
                try (ResultSet taken = take.executeQuery()) {
                    return taken.next() && taken.getBoolean(1);
                }
            }
        } catch (SQLException failure) {
            throw LifecycleLock.explained(failure);
        }
    }

    @Override
    public void close() {
        try (connection) {
            if (!connection.getAutoCommit()) {
                connection.rollback();
            }
        } catch (SQLException lost) {
            // The claim has ended with the connection.
        }
    }
}
