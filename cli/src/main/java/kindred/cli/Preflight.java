package kindred.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Properties;
import kindred.embedded.StartFailure;

/** Finds the common reasons why a server cannot start before it is started, while they can still be put in a line. */
final class Preflight {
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

    static void database(DatabaseUrl url) {
        Properties login = new Properties();
        login.setProperty("user", url.user());
        login.setProperty("password", url.password());
        login.setProperty("loginTimeout", "20");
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
            throw new StartFailure(
                    "Cannot connect to the database " + url + " (" + Environment.DATABASE_URL + "): " + reason, e);
        }
    }
}
