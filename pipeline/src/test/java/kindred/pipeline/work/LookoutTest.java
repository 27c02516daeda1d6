package kindred.pipeline.work;

import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import kindred.model.value.Times;
import kindred.pipeline.Transactions;
import kindred.pipeline.match.Matcher;
import kindred.pipeline.search.BackgroundIndexer;
import kindred.pipeline.search.SearchIndexer;
import kindred.pipeline.task.upkeep.Reindex;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Database;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import kindred.pipeline.testing.TaskBench;
import kindred.pipeline.work.Lookout.Sighting;
import kindred.store.Pending;
import kindred.store.PendingWork;
import kindred.store.Store;
import org.junit.jupiter.api.Test;

/** The benches write through their own {@link Transactions}, so to the replica here their commits are another's. */
class LookoutTest {
    private final Bench bench = new Bench(new Model());
    private final AtomicInteger transactionsRun = new AtomicInteger();
    private final Transactions replica = new Transactions(new Store(counting()), Clock.systemUTC());

    @Test
    void workersFinishWhatAnotherReplicaLeft() {
        Lookout lookout = new Lookout(bench, replica);
        try (Matcher matcher = new Matcher(bench, replica, bench.monitor, 1, 100);
                BackgroundIndexer indexer = new BackgroundIndexer(bench, replica)) {
            matcher.start(lookout);
            indexer.start(lookout);
            bench.post(person("a", "Last=Quill"));
            awaitNoWork();

            bench.configure(new Model().with(Model.PERSON, "'dataLabelPattern':'{Last}'"));
            awaitNoWork();
        }
    }

    @Test
    void eachKindOfWorkIsPendingUntilItIsDone() {
        PendingWork work = replica.pendingWork();
        assertThat(pending(work)).matches(idle -> !idle.queued() && !idle.tasks() && !idle.eventsFor("kafka"));

        String tomorrow = Times.iso(replica.now() + Duration.ofDays(1).toMillis());
        bench.post(Post.unkeyed("Last=Quill").crosswalk("a", "'deleteDate':'" + tomorrow + "'"));
        assertThat(pending(work)).matches(left -> left.queued() && left.indexing(replica.now()));

        bench.settle();
        new SearchIndexer(bench, replica).step(bench.tenant());
        assertThat(pending(work))
                .matches(left -> !left.queued() && !left.indexing(replica.now()))
                .matches(
                        left -> left.indexing(replica.now() + Duration.ofDays(2).toMillis()), "an end date")
                .matches(left -> left.eventsFor("kafka"), "a reader that has no cursor yet");

        bench.sql("INSERT INTO {t}.outbox_cursor SELECT 'kafka', sequence FROM {t}.outbox_cursor WHERE name = ''");
        assertThat(pending(work).eventsFor("kafka")).isFalse();

        Reindex kind = new Reindex();
        TaskBench kit = new TaskBench(bench, kind);
        UUID task = kit.start(kind.type(), Map.of());
        assertThat(pending(work).tasks()).isTrue();
        kit.tasks.pause(bench.tenant(), "ops", task);
        assertThat(pending(work).tasks()).isFalse();
    }

    @Test
    void tenantsShareAStatementAndAQuietDatabaseIsNotRead() {
        List<String> schemas =
                List.of(bench.tenant().schema(), new Bench(new Model()).tenant().schema());
        PendingWork work = replica.pendingWork();
        assertThat(work.in(schemas)).containsOnlyKeys(schemas);
        assertThat(transactionsRun).hasValue(2);

        // Autovacuum commits too, now and then.
        await().pollInSameThread().until(() -> {
            transactionsRun.set(0);
            return work.in(schemas).size() == 2 && transactionsRun.get() == 1;
        });
    }

    @Test
    void aSchemaThatIsLockedOrGoneHidesNoOther() throws SQLException {
        String free = bench.tenant().schema();
        String locked = new Bench(new Model()).tenant().schema();
        List<String> schemas = List.of(free, locked, "removed");
        PendingWork work = replica.pendingWork();
        try (Connection migration = Database.POOL.getConnection();
                Statement statement = migration.createStatement()) {
            migration.setAutoCommit(false);
            statement.execute("LOCK " + locked + ".task");
            assertThat(work.in(schemas)).containsOnlyKeys(free);
            migration.rollback();
        }
        assertThat(work.in(schemas)).containsOnlyKeys(free, locked);
    }

    @Test
    void aTenantIsNewsToEachWatcherOncePerChange() {
        Lookout lookout = new Lookout(bench, replica);
        List<Sighting> seen = new CopyOnWriteArrayList<>();
        Runnable stop = lookout.watch(seen::add);
        lookout.look();
        lookout.look();
        bench.configure(new Model());
        lookout.look();
        lookout.look();
        stop.run();
        assertThat(seen)
                .filteredOn(Sighting::changed)
                .extracting(sighting -> sighting.tenant().configurationVersion())
                .containsExactly(1L, 2L);
    }

    private void awaitNoWork() {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> bench.queued().isEmpty()
                        && bench.read(session -> SearchIndexer.backlog(bench.tenant(), session, replica.now()))
                                        .size()
                                == 0);
    }

    private Pending pending(PendingWork work) {
        String schema = bench.tenant().schema();
        return work.in(List.of(schema)).get(schema);
    }

    private DataSource counting() {
        InvocationHandler handler = (proxy, method, arguments) -> {
            transactionsRun.incrementAndGet();
            return method.invoke(Database.POOL, arguments);
        };
        return (DataSource)
                Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {DataSource.class}, handler);
    }
}
