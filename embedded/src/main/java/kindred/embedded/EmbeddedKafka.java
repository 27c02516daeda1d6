package kindred.embedded;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.utils.Time;

/** A one-node Kafka broker inside this JVM that keeps its log in one directory and listens on loopback. */
public final class EmbeddedKafka implements AutoCloseable {
    private static final int START_ATTEMPTS = 3;

    private final DirectoryLock lock;
    private final KafkaRaftServer server;
    private final int port;
    private final AtomicBoolean closed = new AtomicBoolean();

    private EmbeddedKafka(DirectoryLock lock, KafkaRaftServer server, int port) {
        this.lock = lock;
        this.server = server;
        this.port = port;
    }

    /** Listens on the port of its last start if that is free, so that clients find it again; else on any free one. */
    public static EmbeddedKafka start(Path directory) {
        return start(directory, 0);
    }

    /**
     * Returns once the broker serves clients on the port; 0 chooses as {@link #start(Path)} does.
     *
     * @throws StartFailure if the directory or the port is in use, or the broker cannot run
     */
    public static EmbeddedKafka start(Path directory, int port) {
        return start(directory, port, settings -> {});
    }

    /** The same, with the broker's settings changed by {@code adjust}, such as for a further listener. */
    public static EmbeddedKafka start(Path directory, int port, Consumer<Properties> adjust) {
        DirectoryLock lock = DirectoryLock.acquire(directory);
        try {
            return start(lock, port, adjust);
        } catch (IOException e) {
            lock.close();
            throw StartFailure.cannotUse(directory, e);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private static EmbeddedKafka start(DirectoryLock lock, int wanted, Consumer<Properties> adjust) throws IOException {
        Path log = KafkaLog.prepare(lock.directory());
        Path portFile = lock.directory().resolve("port");
        for (int attempt = 1; ; attempt++) {
            if (wanted != 0 && !Loopback.isFree(wanted)) {
                throw new StartFailure("The embedded Kafka cannot listen on port " + wanted + ": it is in use");
            }
            int port = wanted != 0 ? wanted : lastOrFreePort(portFile);
            PrivateFiles.write(portFile, port + "\n");
            try {
                Properties settings = KafkaLog.settings(log, port, otherThan(port));
                adjust.accept(settings);
                return new EmbeddedKafka(lock, launch(settings), port);
            } catch (RuntimeException e) {
                Throwable cause = rootCause(e);
                if (attempt == START_ATTEMPTS || !(cause instanceof BindException)) {
                    throw new StartFailure("The embedded Kafka did not start in " + log + ": " + cause, e);
                }
            }
        }
    }

    private static KafkaRaftServer launch(Properties settings) {
        KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        try {
            server.startup();
            return server;
        } catch (Exception e) { // Scala throws checked exceptions without declaring them.
            server.shutdown();
            throw new IllegalStateException(e);
        }
    }

    private static int lastOrFreePort(Path portFile) throws IOException {
        String kept = Files.exists(portFile) ? Files.readString(portFile).strip() : "";
        int last = kept.matches("\\d{1,5}") ? Integer.parseInt(kept) : 0;
        return last > 0 && last <= 65535 && Loopback.isFree(last) ? last : Loopback.freePort();
    }

    private static int otherThan(int port) throws IOException {
        int other = Loopback.freePort();
        return other == port ? otherThan(port) : other;
    }

    private static Throwable rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootCause(cause);
    }

    public String bootstrapServers() {
        return Loopback.HOST + ":" + port;
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            try (lock) {
                server.shutdown();
                server.awaitShutdown();
            }
        }
    }
}
