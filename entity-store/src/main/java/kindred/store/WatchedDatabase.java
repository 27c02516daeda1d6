package kindred.store;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.postgresql.PGConnection;

/**
 * A pool whose database is asked every second whether it is there. Once it is not, the pool's connections are cut and no
 * more are given out, so that no thread that other databases' tenants need goes on waiting for it.
 */
public final class WatchedDatabase implements DataSource, AutoCloseable {
    private static final System.Logger LOG = System.getLogger(WatchedDatabase.class.getName());
    private static final long PAUSE_MILLIS = 1000;
    private static final long PAUSE_IN_TROUBLE_MILLIS = 250;

    /** What the last question found. */
    public enum State {
        UNKNOWN,
        UP,
        READ_ONLY,
        /** It answers, but takes no further session. Those that the pool has may still work. */
        REFUSING,
        UNREACHABLE;

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final String name;
    private final DataSource pool;
    private final Runnable emptyPool;
    private final Line line;
    private final Duration grace;
    private final Set<Connection> lent = ConcurrentHashMap.newKeySet();
    private final Thread watcher;
    private volatile State state = State.UNKNOWN;
    private volatile boolean cutOff;
    private long since;

    /**
     * @param emptyPool makes the pool drop its connections, without waiting
     * @param patience how long an answer may take, in whole seconds
     * @param grace how long work goes on waiting after the database has been found unreachable
     */
    public WatchedDatabase(
            String name, DataSource pool, Runnable emptyPool, DatabaseLogin login, Duration patience, Duration grace) {
        this.emptyPool = emptyPool;
        this.name = name;
        this.pool = pool;
        this.line = new Line(login, "kindred-probe", patience);
        this.grace = grace;
        this.watcher = new Thread(this::watch, "database-watch-" + name);
        watcher.setDaemon(true);
    }

    public WatchedDatabase start() {
        watcher.start();
        return this;
    }

    public State state() {
        return state;
    }

    /** Whether the state is still being kept up to date. */
    public boolean watched() {
        return watcher.isAlive();
    }

    @Override
    public Connection getConnection() throws SQLException {
        if (cutOff) {
            throw new SQLException("The database " + name + " is unreachable", "08001");
        }
        Connection connection = pool.getConnection();
        lent.add((Connection) connection.unwrap(PGConnection.class));
        return connection;
    }

    /** Leaves the pool open. */
    @Override
    public void close() {
        watcher.interrupt();
    }

    private void watch() {
        try (line) {
            while (true) {
                note(ask());
                Thread.sleep(state == State.UP ? PAUSE_MILLIS : PAUSE_IN_TROUBLE_MILLIS);
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private State ask() {
        try {
            if (line.call(WatchedDatabase::writable)) {
                return State.UP;
            }
            // After a failover the same address leads to another server.
            line.close();
            return State.READ_ONLY;
        } catch (SQLException failure) {
            String code = String.valueOf(failure.getSQLState());
            return code.startsWith("28") || code.startsWith("53") ? State.REFUSING : State.UNREACHABLE;
        } catch (RuntimeException interruptedLogin) {
            return State.UNREACHABLE;
        }
    }

    private void note(State found) {
        State before = state;
        if (Thread.currentThread().isInterrupted()) {
            return;
        }
        if (found != before) {
            since = System.nanoTime();
            if (found != State.UP || before != State.UNKNOWN) {
                LOG.log(System.Logger.Level.WARNING, "The database " + name + " is " + found.word());
            }
        }
        cutOff = found == State.UNREACHABLE && System.nanoTime() - since >= grace.toNanos();
        // Connections from before a failover may still lead to the server that has become a standby.
        if (!lent.isEmpty() && (cutOff || (before == State.READ_ONLY && found == State.UP))) {
            lent.forEach(WatchedDatabase::abort);
            emptyPool.run();
        }
        lent.removeIf(WatchedDatabase::closed);
        state = found;
    }

    private static boolean writable(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("SHOW transaction_read_only")) {
            return row.next() && row.getString(1).equals("off");
        }
    }

    private static void abort(Connection connection) {
        try {
            // Closing a TLS socket waits for whoever is writing to it.
            connection.abort(closing -> {
                Thread thread = new Thread(closing, "database-cut-off");
                thread.setDaemon(true);
                thread.start();
            });
        } catch (SQLException refused) {
            LOG.log(System.Logger.Level.DEBUG, "A connection could not be cut", refused);
        }
    }

    private static boolean closed(Connection connection) {
        try {
            return connection.isClosed();
        } catch (SQLException broken) {
            return true;
        }
    }

    @Override
    public Connection getConnection(String user, String password) throws SQLException {
        throw new SQLFeatureNotSupportedException("The pool has one login");
    }

    @Override
    public PrintWriter getLogWriter() throws SQLException {
        return pool.getLogWriter();
    }

    @Override
    public void setLogWriter(PrintWriter out) throws SQLException {
        pool.setLogWriter(out);
    }

    @Override
    public int getLoginTimeout() throws SQLException {
        return pool.getLoginTimeout();
    }

    @Override
    public void setLoginTimeout(int seconds) throws SQLException {
        pool.setLoginTimeout(seconds);
    }

    @Override
    public Logger getParentLogger() throws SQLFeatureNotSupportedException {
        return pool.getParentLogger();
    }

    @Override
    public <T> T unwrap(Class<T> type) throws SQLException {
        return pool.unwrap(type);
    }

    @Override
    public boolean isWrapperFor(Class<?> type) throws SQLException {
        return pool.isWrapperFor(type);
    }
}
