package kindred.store;

import static java.util.Objects.requireNonNull;

import java.net.SocketTimeoutException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;

/**
 * A connection outside the pool, which is therefore there when the pool is drained. It is opened when needed, and no
 * call on it waits for longer than the patience.
 */
final class Line implements AutoCloseable {
    /** Work in auto-commit mode, which may run twice. */
    interface Call<T> {
        T on(Connection connection) throws SQLException;
    }

    private final DatabaseLogin login;
    private final String name;
    private final Duration patience;
    private @Nullable Connection connection;

    Line(DatabaseLogin login, String name, Duration patience) {
        this.login = login;
        this.name = name;
        this.patience = patience;
    }

    /** A connection that turns out to have been ended since the last call is replaced at once. */
    synchronized <T> T call(Call<T> call) throws SQLException {
        boolean kept = connection != null;
        try {
            if (connection == null) {
                connection = open();
            }
            return call.on(connection);
        } catch (SQLException failure) {
            close();
            if (kept && !(failure.getCause() instanceof SocketTimeoutException)) {
                return call(call);
            }
            throw failure;
        }
    }

    /** The next call connects again. */
    @Override
    public synchronized void close() {
        Connection closing = connection;
        connection = null;
        try {
            if (closing != null) {
                closing.close();
            }
        } catch (SQLException broken) {
            // It is gone either way.
        }
    }

    private Connection open() throws SQLException {
        Properties properties = new Properties();
        properties.setProperty("user", login.user());
        properties.setProperty("password", login.password());
        properties.setProperty("ApplicationName", name);
        String seconds = Long.toString(patience.toSeconds());
        List.of("connectTimeout", "loginTimeout", "socketTimeout").forEach(key -> properties.setProperty(key, seconds));
        Connection opened = requireNonNull(new Driver().connect(login.jdbcUrl(), properties));
        try (Statement statement = opened.createStatement()) {
            // The URL may set another socket timeout, which is meant for the pool.
            opened.setNetworkTimeout(Runnable::run, (int) patience.toMillis());
            statement.execute(Keepalives.SQL);
            return opened;
        } catch (SQLException failure) {
            opened.close();
            throw failure;
        }
    }
}
