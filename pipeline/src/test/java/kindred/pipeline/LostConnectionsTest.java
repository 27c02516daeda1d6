package kindred.pipeline;

import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.agroal.api.AgroalDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import kindred.model.tenant.Destination;
import kindred.model.tenant.StreamingSettings;
import kindred.pipeline.feed.EventFeed;
import kindred.pipeline.feed.Message;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Database;
import kindred.pipeline.testing.Model;
import kindred.pipeline.work.Failures;
import kindred.pipeline.work.Turns;
import kindred.store.Store;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A replica whose connections the database ends, as a restart does, beside one that keeps its own. */
class LostConnectionsTest {
    private static final int CONNECTIONS = 4;

    private final Bench bench = new Bench(new Model()).stream(StreamingSettings.DEFAULTS);
    private final Tenant tenant = bench.tenant();
    private final Destination topic = StreamingSettings.DEFAULTS.everything(tenant.id());
    private final AgroalDataSource pool = Database.pool(CONNECTIONS, tenant.schema());
    private final Transactions unlucky = new Transactions(new Store(pool), Clock.systemUTC());

    @AfterEach
    void closePool() {
        pool.close();
    }

    @Test
    void connectionsThatDiedInThePoolFailNoWork() throws SQLException {
        List<Connection> all = new ArrayList<>();
        while (all.size() < CONNECTIONS) {
            all.add(pool.getConnection());
        }
        for (Connection connection : all) {
            connection.close();
        }
        bench.post(person("a", "First=Ann"));
        endConnections();

        assertThat(unlucky.read(tenant, session -> session.queue().backlog()).size())
                .isEqualTo(1);
    }

    @Test
    void workThatLosesItsConnectionIsAnOutageAndIsNotRunAgain() {
        AtomicInteger runs = new AtomicInteger();

        assertThatThrownBy(() -> unlucky.write(tenant, "loader", change -> {
                    runs.incrementAndGet();
                    endConnections();
                    return true;
                }))
                .matches(Failures::passing);
        assertThat(runs).hasValue(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRelayThatSentAfterLosingItsLockLeavesTheTopicOnTheNewestEvent(boolean acknowledged) {
        List<Message> sent = new ArrayList<>();
        EventFeed late = new EventFeed(bench, unlucky);
        bench.post(person("a", "First=Ann"));

        assertThatThrownBy(() -> late.deliver(tenant, topic, 10, messages -> {
                    endConnections();
                    bench.post(person("a", "First=Anne"));
                    deliverAll(new EventFeed(bench, bench.transactions), sent);
                    sent.addAll(messages);
                    if (!acknowledged) {
                        throw new IllegalStateException("timed out");
                    }
                }))
                .isInstanceOf(RuntimeException.class);
        deliverAll(late, sent);
        deliverAll(late, sent);

        assertThat(sent).extracting(Message::sequence).containsExactly(1L, 2L, 1L, 1L, 2L);
    }

    @Test
    void aRelayThatFailedWithItsLockInHandRepeatsNothingThatAnotherHasDelivered() {
        List<Message> sent = new ArrayList<>();
        EventFeed first = new EventFeed(bench, unlucky);
        bench.post(person("a", "First=Ann"));

        assertThatThrownBy(() -> first.deliver(tenant, topic, 10, messages -> {
                    throw new IllegalStateException("down");
                }))
                .hasMessage("down");
        deliverAll(new EventFeed(bench, bench.transactions), sent);
        deliverAll(first, sent);

        assertThat(sent).extracting(Message::sequence).containsExactly(1L);
    }

    private void deliverAll(EventFeed feed, List<Message> sent) {
        Turns.Result result;
        do {
            result = feed.deliver(tenant, topic, 10, sent::addAll);
        } while (result != Turns.Result.IDLE);
    }

    private void endConnections() {
        bench.sql("SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE application_name = '"
                + tenant.schema() + "'");
    }
}
