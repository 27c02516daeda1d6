package kindred.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Properties;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import kindred.embedded.StartFailure;

/** Finds the common reasons why a server cannot start before it is started, while they can still be put in a line. */
final class Preflight {
    private static final Duration RETRY = Duration.ofMillis(500);

    private Preflight() {}

    /** The port itself, or a free one for 0. */
    static int port(String host, int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getAllByName(host)[0], port));
            return socket.getLocalPort();
        } catch (UnknownHostException e) {
            throw new StartFailure("Cannot listen on " + host + ": no such host; choose another --host", e);
        } catch (IOException e) {
            throw new StartFailure(
                    "Cannot listen on " + host + " port " + port + ": " + e.getMessage()
                            + "; choose another --port or --host",
                    e);
        }
    }

    /** Waits for a database that is down or starting, but not for one that turns the login away. */
    static void mainDatabase(DatabaseUrl url, Duration wait, PrintWriter out, BooleanSupplier stopping) {
        long deadline = System.nanoTime() + wait.toNanos();
        for (boolean first = true; ; first = false) {
            try {
                database(url, Environment.DATABASE_URL, 20);
                return;
            } catch (StartFailure failure) {
                boolean passing = failure.getCause() instanceof SQLException refusal
                        && String.valueOf(refusal.getSQLState()).matches("08.*|53.*|57.*");
                if (!passing || deadline - System.nanoTime() <= 0 || stopping.getAsBoolean()) {
                    throw failure;
                }
                if (first) {
                    out.println("Waiting up to " + wait.toSeconds() + " s for the database " + url);
                }
                LockSupport.parkNanos(RETRY.toNanos());
            }
        }
    }

    /** One that cannot be reached must not keep the other databases' tenants from being served. */
    static void furtherDatabase(String name, DatabaseUrl url, PrintWriter out) {
        try {
            database(url, ReplicaSettings.variable(name), 5);
        } catch (StartFailure failure) {
            if (!(failure.getCause() instanceof SQLException)) {
                throw failure;
            }
            out.println("Its tenants get 503 until this is mended: " + failure.getMessage());
        }
    }

    private static void database(DatabaseUrl url, String variable, int seconds) {
        Properties login = new Properties();
        login.setProperty("user", url.user());
        login.setProperty("password", url.password());
        login.setProperty("loginTimeout", Integer.toString(seconds));
        login.setProperty("socketTimeout", Integer.toString(seconds));
        try (Connection connection = DriverManager.getConnection(url.jdbcUrl(), login);
                PreparedStatement query = connection.prepareStatement(
                        "select getdatabaseencoding(), has_database_privilege(current_database(), 'create')");
                ResultSet answer = query.executeQuery()) {
            answer.next();
            String encoding = answer.getString(1);
            if (!"UTF8".equals(encoding)) {
                throw new StartFailure(
                        "The database " + url + " has the encoding " + encoding + "; Kindred needs UTF8");
            }
            if (!answer.getBoolean(2)) {
                throw new StartFailure("The user " + url.user() + " may not create schemas in " + url
                        + "; grant it CREATE on the database");
            }
        } catch (SQLException e) {
            String reason = e.getCause() instanceof UnknownHostException ? "no such host" : e.getMessage();
            throw new StartFailure("Cannot connect to the database " + url + " (" + variable + "): " + reason, e);
        }
    }
}
