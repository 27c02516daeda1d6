package kindred.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

/** Makes PostgreSQL end the session of a machine that has vanished, and with it its locks, within half a minute. */
public final class Keepalives {
    /** For each new connection. What the operator has set for the server, the database or the user stays. */
    public static final String SQL = """
            SELECT set_config(name, wanted, false)
            FROM (VALUES ('tcp_keepalives_idle', '10'), ('tcp_keepalives_interval', '5'),
                         ('tcp_keepalives_count', '4'), ('tcp_user_timeout', '30000')) ours (name, wanted)
            JOIN pg_settings USING (name) WHERE source = 'default'""";

    private Keepalives() {}

    /** For a pool that cannot be given {@link #SQL}. A connection that fails here fails its first user too. */
    public static void set(Connection connection) {
        try (Statement statement = connection.createStatement()) {
            statement.execute(SQL);
        } catch (SQLException failure) {
            System.getLogger(Keepalives.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            "A session has no keepalives: SQL state " + failure.getSQLState());
        }
    }
}
