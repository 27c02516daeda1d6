package kindred.events;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.DescribeClusterOptions;

/** Asks Kafka every few seconds whether it is there, so that an outage shows also while there is nothing to send. */
public final class KafkaWatch implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 5000;
    private static final long PAUSE_SECONDS = 10;

    /** What the last question found. A refused login counts as down. */
    public enum State {
        UNKNOWN,
        UP,
        DOWN
    }

    private final Supplier<Map<String, String>> client;
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile State state = State.UNKNOWN;

    public KafkaWatch(Supplier<Map<String, String>> client) {
        this.client = client;
    }

    public void start() {
        Thread watcher = new Thread(this::watch, "kafka-watch");
        watcher.setDaemon(true);
        watcher.start();
    }

    public State state() {
        return state;
    }

    @Override
    public void close() {
        closed.countDown();
    }

    private void watch() {
        try {
            do {
                state = ask();
            } while (!closed.await(PAUSE_SECONDS, TimeUnit.SECONDS));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private State ask() throws InterruptedException {
        try {
            Map<String, String> settings = new HashMap<>(client.get());
            // The client logs each attempt that fails.
            String pause = Integer.toString(PATIENCE_MILLIS / 2);
            settings.put(AdminClientConfig.RECONNECT_BACKOFF_MS_CONFIG, pause);
            settings.put(AdminClientConfig.RECONNECT_BACKOFF_MAX_MS_CONFIG, pause);
            Admin admin = KafkaClients.admin("kindred-watch", settings);
            try {
                admin.describeCluster(new DescribeClusterOptions().timeoutMs(PATIENCE_MILLIS))
                        .clusterId()
                        .get();
                return State.UP;
            } finally {
                admin.close(Duration.ZERO);
            }
        } catch (ExecutionException | RuntimeException failure) {
            return State.DOWN;
        }
    }
}
