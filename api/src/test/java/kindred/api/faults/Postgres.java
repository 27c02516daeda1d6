package kindred.api.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import kindred.embedded.EmbeddedDatabase;

/** A durable PostgreSQL that comes back on the same port. */
final class Postgres implements AutoCloseable {
    private final Path directory;
    private final Path pidFile;
    private final int port = Ports.spare();
    private EmbeddedDatabase server;

    Postgres(Path directory) throws SQLException {
        this.directory = directory;
        pidFile = directory.resolve("data/postmaster.pid");
        start();
        // Longer than any wait, so that a connection which a server has left half open is noticed.
        run("ALTER SYSTEM SET authentication_timeout = 600");
        run("SELECT pg_reload_conf()");
    }

    void start() {
        server = EmbeddedDatabase.start(directory, port);
    }

    /** Ends every session and writes a checkpoint. */
    void stop() {
        server.close();
    }

    /** An immediate shutdown: no checkpoint, so the next start replays the write-ahead log. */
    void crash() throws Exception {

        assertThat(new ProcessBuilder("/bin/sh", "-c", "kill -QUIT " + pid())
                        .start()
                        .waitFor())
                .isZero();
        Patience.await("PostgreSQL to quit").until(() -> !Files.exists(pidFile));
        server.close();
    }

    /** The processes of connections that have not logged in. One that stays can hold up a shutdown. */
    List<Long> halfOpen() throws IOException, SQLException {
        List<Long> children = ProcessHandle.of(pid())
                .orElseThrow()
                .children()
                .map(ProcessHandle::pid)
                .toList();
        List<String> sessions = run("SELECT pid FROM pg_stat_activity");
        return children.stream()
                .filter(child -> !sessions.contains(child.toString()))
                .toList();
    }

    /** Of the latest start. */
    String log() throws IOException {
        return Files.readString(directory.resolve("postgres.log"));
    }

    /** For a replica whose sessions are to bear this name. */
    String url(String application) {
        String login = server.user() + ":" + URLEncoder.encode(server.password(), StandardCharsets.UTF_8);
        return server.reactiveUrl().replace("//", "//" + login + "@") + "?application_name=" + application;
    }

    Connection connect() throws SQLException {
        return DriverManager.getConnection(server.jdbcUrl(), server.user(), server.password());
    }

    /** The first column of the rows, if there are any. */
    List<String> run(String sql) throws SQLException {
        try (Connection connection = connect()) {
            return run(connection, sql);
        }
    }

    static List<String> run(Connection connection, String sql) throws SQLException {
        List<String> column = new ArrayList<>();
        try (Statement statement = connection.createStatement()) {
            if (statement.execute(sql)) {
                ResultSet rows = statement.getResultSet();
                while (rows.next()) {
                    column.add(rows.getString(1));
                }
            }
        }
        return column;
    }

    @Override
    public void close() {
        stop();
    }

    private long pid() throws IOException {
        return Long.parseLong(Files.readAllLines(pidFile).get(0));
    }
}
