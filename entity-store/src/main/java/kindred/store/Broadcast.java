package kindred.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/**
 * Messages between the replicas on one database, by {@code LISTEN} and {@code NOTIFY}. They can be lost, so they only
 * hasten what would happen within a second anyway. None is sent in a writer's transaction, where it would make all
 * commits wait for each other.
 */
public final class Broadcast implements AutoCloseable {
    private static final String CHANNEL = "kindred";

    /** The application name of a session that listens, by which a sender knows whose answers to expect. */
    private static final String LISTENING = "kindred-listener";

    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final int QUIET_MILLIS = 1000;
    private static final long RETRY_MILLIS = 250;
    private static final long GATHERING_MILLIS = 5;
    private static final String NEWS = "news";
    private static final String OUTDATE = "outdate";
    private static final String OUTDATED = "outdated";

    private final String replica = UUID.randomUUID().toString();
    private final Line in;
    private final Line out;
    private final Consumer<String> hearer;
    private final Runnable outdate;
    private final Set<String> unsent = new LinkedHashSet<>();

    /** For each call of {@link #outdateOthers} that waits, the sessions that have answered it. */
    private final Map<String, Set<Integer>> answered = new HashMap<>();

    private final List<Thread> threads =
            List.of(new Thread(this::listen, "broadcast-in"), new Thread(this::speak, "broadcast-out"));
    private volatile int session;

    /**
     * Both callbacks must return at once.
     *
     * @param hearer takes what other replicas {@linkplain #send send}
     * @param outdate makes this replica forget what it has read lately
     */
    public Broadcast(DatabaseLogin login, Consumer<String> hearer, Runnable outdate) {
        this.in = new Line(login, "kindred-connecting", PATIENCE);
        this.out = new Line(login, "kindred-notifier", PATIENCE);
        this.hearer = hearer;
        this.outdate = outdate;
    }

    public Broadcast start() {
        for (Thread thread : threads) {
            thread.setDaemon(true);
            thread.start();
        }
        return this;
    }

    public boolean listening() {
        return session != 0;
    }

    /** Returns at once. A message that equals one which is still waiting is sent once. At most 7,000 bytes. */
    public void send(String message) {
        synchronized (unsent) {
            if (unsent.add(message)) {
                unsent.notifyAll();
            }
        }
    }

    /** Returns once every replica that listens has forgotten what it read before, or after {@code lifetime}. */
    public void outdateOthers(Duration lifetime) {
        long deadline = System.nanoTime() + lifetime.toNanos();
        String call = UUID.randomUUID().toString();
        Set<Integer> answers = new HashSet<>();
        synchronized (answered) {
            answered.put(call, answers);
        }
        try {
            Optional<Set<Integer>> others = ask(call);
            synchronized (answered) {
                for (long left = deadline - System.nanoTime();
                        left > 0 && others.filter(answers::containsAll).isEmpty();
                        left = deadline - System.nanoTime()) {
                    TimeUnit.NANOSECONDS.timedWait(answered, left);
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            synchronized (answered) {
                answered.remove(call);
            }
        }
    }

    @Override
    public void close() {
        threads.forEach(Thread::interrupt);
    }

    /** The sessions that have to answer; empty if that is unknown. */
    private Optional<Set<Integer>> ask(String call) {
        try {
            return Optional.of(out.call(connection -> {
                // A session that takes the name after this look outdates its replica then.
                Set<Integer> others = listeners(connection);
                others.remove(session);
                if (!others.isEmpty()) {
                    publish(connection, OUTDATE, List.of(call));
                }
                return others;
            }));
        } catch (SQLException unreachable) {
            return Optional.empty();
        }
    }

    private void speak() {
        try (out) {
            while (true) {
                List<String> messages = takeUnsent();
                try {
                    out.call(connection -> publish(connection, NEWS, messages));
                    Thread.sleep(GATHERING_MILLIS);
                } catch (SQLException lost) {
                    Thread.sleep(RETRY_MILLIS);
                }
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private List<String> takeUnsent() throws InterruptedException {
        synchronized (unsent) {
            while (unsent.isEmpty()) {
                unsent.wait();
            }
            List<String> messages = List.copyOf(unsent);
            unsent.clear();
            return messages;
        }
    }

    private void listen() {
        try (in) {
            while (!Thread.currentThread().isInterrupted()) {
                try {
                    in.call(this::listenOn);
                } catch (SQLException | RuntimeException lost) {
                    in.close();
                    Thread.sleep(RETRY_MILLIS);
                }
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean listenOn(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            PGConnection driver = connection.unwrap(PGConnection.class);
            statement.execute("LISTEN " + CHANNEL + "; SET application_name = '" + LISTENING + "'");
            outdate.run();
            session = driver.getBackendPID();
            while (!Thread.currentThread().isInterrupted()) {
                PGNotification[] heard = driver.getNotifications(QUIET_MILLIS);
                if (heard == null || heard.length == 0) {
                    // Only a question tells silence from a server that has vanished.
                    statement.execute("SELECT");
                    continue;
                }
                for (PGNotification notification : heard) {
                    hear(connection, notification);
                }
            }
            return true;
        } finally {
            session = 0;
        }
    }

    private void hear(Connection connection, PGNotification notification) throws SQLException {
        String[] parts = notification.getParameter().split(" ", 3);
        if (parts.length < 3 || parts[0].equals(replica)) {
            return;
        }
        switch (parts[1]) {
            case NEWS -> hearer.accept(parts[2]);
            case OUTDATE -> {
                outdate.run();
                publish(connection, OUTDATED, List.of(parts[2]));
            }
            case OUTDATED -> {
                synchronized (answered) {
                    Set<Integer> answers = answered.get(parts[2]);
                    if (answers != null) {
                        answers.add(notification.getPID());
                        answered.notifyAll();
                    }
                }
            }
            default -> {
                // A later release may have more to say.
            }
        }
    }

    private boolean publish(Connection connection, String kind, List<String> texts) throws SQLException {
        try (PreparedStatement statement =
                connection.prepareStatement("SELECT pg_notify(?, ? || said) FROM unnest(?::text[]) said")) {
            statement.setString(1, CHANNEL);
            statement.setString(2, replica + " " + kind + " ");
            statement.setObject(3, texts.toArray(String[]::new));
            return statement.execute();
        }
    }

    private static Set<Integer> listeners(Connection connection) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(
                "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND application_name = ?")) {
            statement.setString(1, LISTENING);
            Set<Integer> sessions = new HashSet<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    sessions.add(rows.getInt(1));
                }
            }
            return sessions;
        }
    }
}
