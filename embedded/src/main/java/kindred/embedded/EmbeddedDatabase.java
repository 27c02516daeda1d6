package kindred.embedded;

import java.io.IOException;
import java.nio.file.Path;

/** A durable PostgreSQL server that keeps everything in one directory and admits only its password, on loopback. */
public final class EmbeddedDatabase implements AutoCloseable {
    private final DirectoryLock lock;
    private final PostgresCluster.Running server;

    private EmbeddedDatabase(DirectoryLock lock, PostgresCluster.Running server) {
        this.lock = lock;
        this.server = server;
    }

    /**
     * Returns once the server accepts connections, after creating or recovering the database as needed.
     *
     * @throws StartFailure if the directory is in use or the server cannot run
     */
    public static EmbeddedDatabase start(Path directory) {
        return start(directory, 0);
    }

    /** The same on a given port, where clients find it again after a restart; 0 takes any free one. */
    public static EmbeddedDatabase start(Path directory, int port) {
        return start(directory, true, port);
    }

    /** The same for data that is thrown away afterwards, as a test's is: it never waits for the disk. */
    public static EmbeddedDatabase startDisposable(Path directory) {
        return start(directory, false, 0);
    }

    private static EmbeddedDatabase start(Path directory, boolean durable, int port) {
        DirectoryLock lock = DirectoryLock.acquire(directory);
        try {
            return new EmbeddedDatabase(lock, new PostgresCluster(lock.directory(), durable).start(port));
        } catch (IOException e) {
            lock.close();
            throw StartFailure.cannotUse(directory, e);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    public String jdbcUrl() {
        return "jdbc:" + reactiveUrl();
    }

    public String reactiveUrl() {
        return "postgresql://" + Loopback.HOST + ":" + server.port() + "/postgres";
    }

    public String user() {
        return PostgresCluster.USER;
    }

    public String password() {
        return server.password();
    }

    @Override
    public void close() {
        try (lock) {
            server.postmaster().stop();
        }
    }
}
