package kindred.pipeline;

import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.entity.Stamp;
import kindred.model.record.Attributes;
import kindred.model.record.SourceRecord;
import kindred.model.tenant.Destination;
import kindred.model.tenant.StreamingSettings;
import kindred.pipeline.feed.EventFeed;
import kindred.pipeline.feed.Message;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Database;
import kindred.pipeline.testing.Model;
import kindred.store.Event;
import kindred.store.EventType;
import kindred.store.VersionKey;
import org.junit.jupiter.api.Test;

/** Races that are staged step by step. */
class TransactionsTest {
    private final Bench bench = new Bench(new Model().automatic("Email", "{'exact':[@Email]}"));

    @Test
    void aRecordThatChangesWhileItIsMatchedIsNotMergedOnItsOldValues() throws Exception {
        bench.load(person("a", "Email=x"));
        bench.post(person("b", "Email=x"));
        Entity b = bench.entity("b");
        CompletableFuture<Void> matching = new CompletableFuture<>();

        bench.transactions.write(bench.tenant(), "loader", change -> {
            change.locks().entities(List.of(b.id()));
            Contributor own = b.contributors().get(0);
            SourceRecord old = own.records().get(0);
            SourceRecord emptied =
                    new SourceRecord(old.id(), change.session().ids().newRevision(), old.crosswalk(), Attributes.NONE);
            Entity changed = new Entity(
                    b.type(),
                    2,
                    change.stamp(),
                    List.of(own.withRecords(List.of(emptied))),
                    List.of(),
                    List.of(),
                    Period.ALWAYS);
            change.changed(changed);
            change.requeue().changed(changed);
            change.flush();
            new Thread(() -> {
                        bench.settle();
                        matching.complete(null);
                    })
                    .start();
            // The matcher reads the old version, decides to merge, and has to wait for this transaction.
            awaitBlockedSession();
            return changed;
        });
        matching.get(1, TimeUnit.MINUTES);

        assertThat(bench.entities("a", "b")).containsOnly("a", "b");
    }

    @Test
    void writersOfOneNewCrosswalkMakeOneEntity() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(16);
        Set<ObjectId> ids = new HashSet<>();
        for (Future<ObjectId> id : threads.invokeAll(IntStream.range(0, 16)
                .<Callable<ObjectId>>mapToObj(i -> () -> bench.post(person("a", "First=v" + i)))
                .toList())) {
            ids.add(id.get());
        }
        threads.shutdown();

        assertThat(ids).hasSize(1);
        assertThat(bench.entity("a").version()).isEqualTo(16);
    }

    @Test
    void anEventThatCommitsLateIsNotSkipped() {
        ObjectId id = bench.post(person("a", "First=Ann"));
        bench.events();

        bench.transactions.keepBooks(bench.tenant(), session -> {
            session.outbox()
                    .append(
                            List.of(new Event(EventType.AUTO_LINK_FOUND, new VersionKey(id, 1))),
                            new Stamp("slow", 1),
                            1);
            bench.post(person("b", "First=Bea"));
            assertThat(bench.eventTypes()).containsExactly("ENTITY_CREATED");
            return true;
        });

        assertThat(bench.events()).extracting(Message::sequence).containsExactly(3L);
    }

    @Test
    void eventsAreReadInAnyPageSizeWithoutGapsOrRepeats() {
        bench.post(IntStream.range(0, 700)
                .mapToObj(i -> person("k" + i, "First=Ann"))
                .toList());
        bench.post(person("last", "First=Ann"));
        EventFeed feed = new EventFeed(bench, bench.transactions);

        for (int max : List.of(333, 500, 501)) {
            List<Message> all = new ArrayList<>();
            for (List<Message> page = feed.after(bench.tenant(), 0, max).messages();
                    !page.isEmpty();
                    page = feed.after(bench.tenant(), all.size(), max).messages()) {
                all.addAll(page);
            }
            assertThat(all)
                    .extracting(Message::sequence)
                    .isEqualTo(LongStream.rangeClosed(1, 701).boxed().toList());
        }
    }

    @Test
    void aDeliveryThatFailsIsMadeAgain() {
        bench.post(person("a", "First=Ann"));
        EventFeed feed = new EventFeed(bench, bench.transactions);
        List<Message> delivered = new ArrayList<>();
        Destination topic = StreamingSettings.DEFAULTS.everything(
                bench.stream(StreamingSettings.DEFAULTS).tenant().id());

        assertThatThrownBy(() -> feed.deliver(bench.tenant(), topic, 10, messages -> {
                    throw new IllegalStateException("down");
                }))
                .hasMessage("down");
        feed.deliver(bench.tenant(), topic, 10, delivered::addAll);
        feed.deliver(bench.tenant(), topic, 10, delivered::addAll);

        assertThat(delivered).extracting(Message::sequence).containsExactly(1L);
    }

    private static void awaitBlockedSession() {
        org.awaitility.Awaitility.await().atMost(Duration.ofMinutes(1)).until(() -> {
            try (Connection connection = Database.POOL.getConnection();
                    PreparedStatement query = connection.prepareStatement("SELECT FROM pg_locks WHERE NOT granted");
                    ResultSet rows = query.executeQuery()) {
                return rows.next();
            }
        });
    }
}
