package kindred.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import javax.sql.DataSource;
import kindred.model.error.SqlStates;

/**
 * Begins transactions. A restart of the database leaves dead connections in the pool, and each shows that at its first
 * statement. No work has been done by then, so the next connection is tried.
 */
final class Beginning {
    private static final int ATTEMPTS = 100;
    private static final long PATIENCE_NANOS = Duration.ofSeconds(5).toNanos();

    private Beginning() {}

    /** A connection in a transaction that has run {@code opening}. A pool that gives none is not asked again. */
    static Connection on(DataSource database, String opening) throws SQLException {
        long start = System.nanoTime();
        for (int attempt = 1; ; attempt++) {
            Connection connection = database.getConnection();
            try {
                connection.setAutoCommit(false);
                try (PreparedStatement statement = connection.prepareStatement(opening)) {
                    statement.executeUpdate();
                }
                return connection;
            } catch (SQLException failure) {
                giveBack(connection, failure);
                if (!SqlStates.outage(failure.getSQLState())
                        || attempt == ATTEMPTS
                        || System.nanoTime() - start > PATIENCE_NANOS) {
                    throw failure;
                }
            } catch (RuntimeException | Error failure) {
                giveBack(connection, failure);
                throw failure;
            }
        }
    }

    /** The failure of the rollback is what tells the pool that the connection is dead. */
    private static void giveBack(Connection connection, Throwable cause) {
        try (connection) {
            connection.rollback();
        } catch (SQLException lost) {
            cause.addSuppressed(lost);
        }
    }
}
