package kindred.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import kindred.pipeline.Transactions;
import kindred.pipeline.match.Matcher;
import kindred.pipeline.task.TaskRunner;
import kindred.pipeline.task.Tasks;
import kindred.pipeline.task.upkeep.Reindex;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Database;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.OwnDatabase;
import kindred.pipeline.testing.Post;
import kindred.pipeline.work.Lookout;
import kindred.pipeline.work.WakeUps;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class BroadcastTest {
    /** A call that waited this out would fail by the timeout. */
    private static final Duration FOR_EVER = Duration.ofDays(1);

    private static OwnDatabase database;

    private final BlockingQueue<String> heardByA = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> heardByB = new LinkedBlockingQueue<>();
    private final AtomicInteger outdated = new AtomicInteger();

    @BeforeAll
    static void createDatabase() throws Exception {
        database = new OwnDatabase();
    }

    @AfterAll
    static void closeDatabase() throws Exception {
        database.close();
    }

    @Test
    void messagesReachTheOthersAlsoAfterAllSessionsWereEnded() throws Exception {
        try (Broadcast a = join(heardByA, () -> {});
                Broadcast b = join(heardByB, outdated::incrementAndGet)) {
            a.send("queued acme Größe 'x'");
            assertThat(heardByB.take()).isEqualTo("queued acme Größe 'x'");
            b.send("reply");
            assertThat(heardByA.take()).as("its own message is not among them").isEqualTo("reply");

            OwnDatabase.run(
                    Database.POOL,
                    "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '" + database.name
                            + "'");
            await().atMost(Duration.ofMinutes(1)).until(() -> outdated.get() == 2 && b.listening());
            a.send("again");
            assertThat(heardByB.take()).isEqualTo("again");
        }
    }

    @Test
    void aChangeWaitsForEveryOtherReplicaButOnlyForTheLifetimeOfItsReads() throws Exception {
        Semaphore mayAnswer = new Semaphore(1);
        try (Broadcast a = join(heardByA, () -> {});
                Broadcast b = join(heardByB, () -> {
                    mayAnswer.acquireUninterruptibly();
                    outdated.incrementAndGet();
                })) {
            CompletableFuture<Void> change = CompletableFuture.runAsync(() -> a.outdateOthers(FOR_EVER));
            await().atMost(Duration.ofMinutes(1)).until(mayAnswer::hasQueuedThreads);
            a.outdateOthers(Duration.ofMillis(100));
            assertThat(change).isNotDone();

            mayAnswer.release(2);
            change.get();
            assertThat(outdated).hasValueGreaterThanOrEqualTo(2);
            b.outdateOthers(FOR_EVER);
        }
    }

    @Test
    void workIsDoneElsewhereThoughNobodyLooksForIt() throws Exception {
        Bench bench = new Bench(new Model());
        Reindex kind = new Reindex();
        Tasks started = new Tasks(bench.transactions, List.of(kind), FOR_EVER);
        Transactions worker = new Transactions(new Store(Database.POOL), Clock.systemUTC());
        Tasks run = new Tasks(worker, List.of(kind), FOR_EVER);
        Lookout blind = new Lookout(new Bench(new Model()), worker);
        List<String> sentByWorker = new CopyOnWriteArrayList<>();
        WakeUps wakeUps = new WakeUps(worker, run);
        wakeUps.sendThrough(sentByWorker::add, true, true);
        try (Broadcast a = join(heardByA, () -> {});
                Broadcast b = new Broadcast(database.login, wakeUps::hear, () -> {}).start();
                Matcher waiting = bench.matcher(100);
                Matcher matcher = new Matcher(bench, worker, bench.monitor, 1, 100);
                TaskRunner runner = new TaskRunner(bench, worker, run, 1)) {
            await().atMost(Duration.ofMinutes(1)).until(b::listening);
            new WakeUps(bench.transactions, started).sendThrough(a::send, false, false);
            matcher.start(blind);
            runner.start(blind);

            bench.post(List.of(Post.person("a", "Email=q@example.com"), Post.person("b", "Email=q@example.com")));
            assertThat(waiting.await(bench.tenant(), List.of("Person"), Duration.ofMinutes(1)))
                    .isTrue();
            assertThat(bench.queued()).isEmpty();

            UUID task =
                    started.start(bench.tenant(), "ops", kind.type(), Map.of()).id();
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> bench.read(session -> session.tasks().find(task))
                                    .orElseThrow()
                                    .status()
                            != TaskStatus.SCHEDULED);
            assertThat(sentByWorker).isEmpty();
        }
    }

    private static Broadcast join(BlockingQueue<String> heard, Runnable outdate) {
        Broadcast broadcast = new Broadcast(database.login, heard::add, outdate).start();
        await().pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofMinutes(1))
                .until(broadcast::listening);
        return broadcast;
    }
}
