package kindred.events.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kindred.events.ingest.Feed.until;
import static kindred.pipeline.testing.Post.location;
import static kindred.pipeline.testing.Post.person;
import static kindred.pipeline.testing.Post.unkeyed;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.events.Broker;
import kindred.model.json.Json;
import kindred.model.tenant.KafkaIngestSettings;
import kindred.model.tenant.KafkaIngestSettings.EarlierMessages;
import kindred.model.tenant.WriteLimits;
import kindred.pipeline.read.TenantStatus;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.ConsumerInterceptor;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

class KafkaIngestTest {
    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void messagesAreStoredInOrderPerKeyAsAPostWouldStoreThem() throws Exception {
        try (Feed feed = new Feed(3)) {
            for (int round = 1; round <= 5; round++) {
                for (int key = 0; key < 6; key++) {
                    feed.send("k" + key, person("k" + key, "First=Ann" + round, "Last=Lee"));
                }
            }
            feed.send(withOptions(
                    feed.message("k0", Json.write(person("k0", "Last=Kim").json())), "partialOverride"));
            feed.send("k0", location("home", "City=Oslo"), location("work", "City=Bergen"));
            feed.send(feed.message("k0", """
                    {"type":"LivesAt","startObject":{"crosswalks":[{"type":"CRM","value":"k0"}]},
                     "endObject":{"crosswalks":[{"type":"CRM","value":"home"}]}}""".getBytes(UTF_8)));
            try (KafkaIngest ingest = Feed.start(Broker::client, feed)) {
                until(() -> feed.committed() == 33);
                feed.settings = KafkaIngestSettings.OFF;
                until(() -> feed.ended);
            }
            assertThat(feed.stored).hasValue(34);
            assertThat(IntStream.range(0, 6))
                    .allSatisfy(key ->
                            assertThat(feed.bench.values("k" + key, "First")).containsExactly("Ann5"));
            assertThat(feed.bench.values("k0", "Last")).containsExactly("Kim");
            assertThat(feed.bench.values("k0", "Address.City")).containsExactly("Oslo");
            assertThat(feed.bench.entity("k1").updated().user()).isEqualTo("kafka");
            assertThat(feed.bench.<Map<String, Long>>read(
                            session -> session.outbox().cursors()))
                    .as("a position holds back no retention")
                    .containsOnlyKeys("search");
        }
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void whatIsBadGoesToTheDeadLetterTopicAloneAndBlocksNothing() throws Exception {
        try (Feed feed = new Feed(1)) {
            Broker.create(
                    new NewTopic(feed.topic + ".dead", 1, (short) 1).configs(Map.of("max.message.bytes", "5000")));
            fail(feed, "22023", "NEW.body LIKE '%Poison%'");
            byte[] noise = new byte[20_000];
            new Random(1).nextBytes(noise);
            byte[] latin = {'"', (byte) 0xe9, 'x', '"'};
            ProducerRecord<byte[], byte[]> first = feed.message("latin", latin);
            first.headers().add("trace", "t-1".getBytes(UTF_8));
            feed.send(first);
            feed.send(feed.message("tombstone", null));
            feed.send(feed.message("deep", "[".repeat(100_000).getBytes(UTF_8)));
            feed.send(feed.message("noise", noise));
            ProducerRecord<byte[], byte[]> heavy = feed.message("heavy", "7".getBytes(UTF_8));
            heavy.headers().add("load", noise);
            feed.send(heavy);
            feed.send(feed.message("huge", " ".repeat(9 << 20).getBytes(UTF_8)));
            feed.send(withOptions(feed.message("option", Json.write(person("o").json())), "partialOveride"));
            Post[] items = {
                unkeyed("First=Ann"),
                person("a", "Frist=Secret"),
                person("b"),
                location("b"),
                person("c", "First=Poison"),
                person("d")
            };
            feed.send("array", items);
            feed.send("last", person("last"));

            try (KafkaIngest ingest = Feed.start(Broker::client, feed)) {
                until(() -> feed.committed() == 9);
            }

            assertThat(feed.entities()).isEqualTo(4);
            assertThat(feed.bench.entities("b", "d", "last")).hasSize(3);
            List<ConsumerRecord<byte[], byte[]>> letters = feed.deadLetters();
            Map<String, ConsumerRecord<byte[], byte[]>> byOrigin = letters.stream()
                    .collect(Collectors.toMap(
                            letter -> header(letter, "offset") + "/" + header(letter, "index"), letter -> letter));
            assertThat(letters)
                    .map(letter -> Stream.of("offset", "index", "errorCode", "omitted")
                            .map(name -> header(letter, name))
                            .collect(Collectors.joining("/")))
                    .containsExactlyInAnyOrder(
                            "0//150/",
                            "1//150/",
                            "2//150/",
                            "3//150/value",
                            "4//9001/key,headers,value",
                            "5//413/value",
                            "6//9001/",
                            "7/1/9003/",
                            "7/3/9005/",
                            "7/4/2001/");
            assertThat(feed.letters).hasValue(10);
            ConsumerRecord<byte[], byte[]> whole = byOrigin.get("0/");
            assertThat(whole.value()).isEqualTo(latin);
            assertThat(whole.key()).asString(UTF_8).isEqualTo("latin");
            assertThat(whole.headers().lastHeader("trace").value())
                    .asString(UTF_8)
                    .isEqualTo("t-1");
            assertThat(header(whole, "topic")).isEqualTo(feed.topic);
            assertThat(header(whole, "reason")).contains("not UTF-8");
            assertThat(Json.read(byOrigin.get("7/1").value())).isEqualTo(items[1].json());
            assertThat(header(byOrigin.get("7/1"), "reason")).contains("Frist").doesNotContain("Secret");
        }
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void eachTenantWaitsAloneForItsDatabaseItsDeadLetterTopicOrItsBacklog() throws Exception {
        try (Feed diskFull = new Feed(1);
                Feed forbidden = new Feed(1);
                Feed undeliverable = new Feed(1);
                Feed limited = new Feed(1);
                Feed sound = new Feed(1);
                Admin admin = Broker.admin()) {
            fail(diskFull, "53100", "true");
            fail(forbidden, "42501", "true");
            // Kafka makes no topic whose name differs from another's only in dots and underscores.
            Broker.create(new NewTopic(undeliverable.topic + "_dead", 1, (short) 1));
            limited.limits = new WriteLimits(4, 0);
            List<Feed> troubled = List.of(diskFull, forbidden, undeliverable);
            troubled.forEach(feed -> feed.send("k", unkeyed("First=Ann"), unkeyed("Frist=Bo")));
            IntStream.range(0, 4).forEach(i -> limited.send("k", unkeyed("First=Ann")));

            try (KafkaIngest ingest = Feed.start(Broker::client, sound, diskFull, forbidden, undeliverable, limited)) {
                until(() -> limited.paused
                        && limited.stored.get() > 0
                        && failedTwice(diskFull, "53100")
                        && failedTwice(forbidden, "42501")
                        && failedTwice(undeliverable, "collides"));
                sound.send("k", unkeyed("First=Ann"));
                until(() -> sound.committed() == 1);
                assertThat(limited.entities()).isEqualTo(2);
                assertThat(troubled).allSatisfy(feed -> {
                    assertThat(feed.committed()).isZero();
                    assertThat(feed.entities()).isZero();
                    assertThat(feed.lag).isEqualTo(1);
                });

                Stream.of(diskFull, forbidden).forEach(feed -> feed.bench.sql("DROP TRIGGER fail ON {t}.record"));
                admin.deleteTopics(List.of(undeliverable.topic + "_dead")).all().get();
                limited.bench.settle();
                until(() -> limited.committed() == 4 && troubled.stream().allMatch(feed -> feed.committed() == 1));
            }
            assertThat(limited.entities()).isEqualTo(4);
            assertThat(troubled).allSatisfy(feed -> {
                assertThat(feed.entities()).isEqualTo(1);
                assertThat(feed.deadLetters()).hasSize(1);
            });
        }
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void aConsumerThatDiesBetweenTheTwoCommitsLeavesNoDuplicate() throws Exception {
        Map<String, String> impatient = new HashMap<>(Broker.client());
        impatient.putAll(Map.of("max.poll.interval.ms", "1000", "heartbeat.interval.ms", "100"));
        CompletableFuture<Void> revived = new CompletableFuture<>();
        AtomicBoolean dead = new AtomicBoolean();
        try (Feed feed = new Feed(1)) {
            feed.bench.transactions.listen((tenant, types) -> {
                if (dead.compareAndSet(false, true)) {
                    revived.join();
                }
            });
            feed.send("k", unkeyed("First=Ann"), unkeyed("Frist=Bo"), person("k", "First=Old"));
            try (KafkaIngest first = Feed.start(() -> impatient, feed)) {
                try {
                    until(dead::get);
                    assertThat(feed.entities()).isEqualTo(2);
                    assertThat(feed.committed()).isZero();
                    feed.send("k", person("k", "First=New"));
                    try (KafkaIngest second = Feed.start(Broker::client, feed)) {
                        until(() -> feed.committed() == 2);
                    }
                } finally {
                    revived.complete(null);
                }
                feed.send("k", unkeyed("First=Cy"));
                until(() -> feed.committed() == 3);
            }
            assertThat(feed.entities()).isEqualTo(3);
            assertThat(feed.bench.values("k", "First")).containsExactly("New");
            assertThat(feed.deadLetters()).hasSize(1);
        }
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void twoConsumersWithTheSameMessagesInHandStoreThemOnce() {
        Bench bench = new Bench(new Model());
        List<Integer> stored = Stream.of(2, 3, 1, 3)
                .map(count -> {
                    Deque<ConsumerRecord<byte[], byte[]>> messages = new ArrayDeque<>();
                    IntStream.range(0, count)
                            .forEach(offset -> messages.add(new ConsumerRecord<>(
                                    "t",
                                    0,
                                    offset,
                                    null,
                                    Json.write(unkeyed("First=Ann").json()))));
                    return BatchWriter.write(
                                    bench.transactions, bench.tenant(), "t:0", Batch.first(messages, 1000, Set.of()))
                            .stored();
                })
                .toList();
        assertThat(stored).containsExactly(2, 1, 0, 0);
        assertThat(bench.eventTypes()).hasSize(3);
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void messagesOlderThanTheTenantAreReadOnlyOnRequestAndATopicMadeAgainIsReadFromItsStart() throws Exception {
        try (Feed feed = new Feed(1);
                Admin admin = Broker.admin()) {
            feed.created = System.currentTimeMillis();
            feed.send(new ProducerRecord<>(
                    feed.topic,
                    0,
                    feed.created - 1,
                    null,
                    Json.write(person("old").json())));
            try (KafkaIngest ingest = Feed.start(Broker::client, feed)) {
                until(() -> feed.failures.stream().anyMatch(reason -> reason.contains("earlierMessages")));
                assertThat(feed.entities()).isZero();
                feed.settings = new KafkaIngestSettings(true, EarlierMessages.READ);
                until(() -> feed.committed() == 1);

                admin.deleteTopics(List.of(feed.topic)).all().get();
                until(() -> !admin.listTopics().names().get().contains(feed.topic));
                feed.send("k", unkeyed("First=Ann"));
                feed.send("k", unkeyed("First=Bo"));
                until(() -> feed.stored.get() >= 3);
            }
            assertThat(feed.entities()).isEqualTo(3);
        }
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void readingGoesOnPastWhatKafkaHasRemovedAndWhatAProducerHasAborted() throws Exception {
        Map<String, Object> transactional = new HashMap<>(Broker.client());
        try (Feed feed = new Feed(1);
                Admin admin = Broker.admin()) {
            feed.send("k", person("read"));
            try (KafkaIngest ingest = Feed.start(Broker::client, feed)) {
                until(() -> feed.committed() == 1);
            }
            feed.send("k", person("removed"));
            admin.deleteRecords(Map.of(new TopicPartition(feed.topic, 0), RecordsToDelete.beforeOffset(2)))
                    .all()
                    .get();
            transactional.put("transactional.id", feed.id);
            try (KafkaProducer<byte[], byte[]> producer =
                    new KafkaProducer<>(transactional, new ByteArraySerializer(), new ByteArraySerializer())) {
                producer.initTransactions();
                producer.beginTransaction();
                producer.send(feed.message("k", Json.write(person("aborted").json())))
                        .get();
                producer.abortTransaction();
            }
            feed.send("k", person("kept"));
            try (KafkaIngest ingest = Feed.start(Broker::client, feed)) {
                until(() -> feed.bench.find("kept").isPresent());
            }
            assertThat(feed.entities()).isEqualTo(2);
        }
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void fetchesThatKeepFailingShowInTheStatusAlthoughEachNewConsumerFindsItsPlace() throws Exception {
        Map<String, String> client = new ConcurrentHashMap<>(Broker.client());
        client.put("interceptor.classes", FailingFetch.class.getName());
        try (Feed feed = new Feed(1)) {
            TenantStatus status = new TenantStatus(feed.bench.transactions, true);
            feed.send("k", unkeyed("First=Ann"));
            try (KafkaIngest ingest = Feed.start(() -> client, feed)) {
                until(() -> status.ingestStall(feed.tenant()).orElse("").contains("fetch refused"));
                client.remove("interceptor.classes");
                until(() -> feed.committed() == 1
                        && status.ingestStall(feed.tenant()).isEmpty());
            }

            feed.bench.transactions.keepBooks(feed.tenant(), session -> {
                session.streamPositions().noteStall("Left by a reader that has died", Duration.ZERO);
                return true;
            });
            assertThat(status.ingestStall(feed.tenant())).isEmpty();
            assertThat(new TenantStatus(feed.bench.transactions, false)
                            .ingestStall(feed.tenant())
                            .orElseThrow())
                    .contains("KINDRED_KAFKA_BOOTSTRAP_SERVERS");
        }
    }

    /** Kafka's client swallows an interceptor's exceptions, but not its errors. */
    public static final class FailingFetch implements ConsumerInterceptor<byte[], byte[]> {
        @Override
        public ConsumerRecords<byte[], byte[]> onConsume(ConsumerRecords<byte[], byte[]> records) {
            throw new AssertionError("fetch refused");
        }

        @Override
        public void onCommit(Map<TopicPartition, OffsetAndMetadata> offsets) {}

        @Override
        public void configure(Map<String, ?> settings) {}

        @Override
        public void close() {}
    }

    private static boolean failedTwice(Feed feed, String cause) {
        return feed.failures.stream().filter(reason -> reason.contains(cause)).count() > 1;
    }

    /** Makes PostgreSQL turn down records with that error. */
    private static void fail(Feed feed, String sqlState, String condition) {
        feed.bench.sql("""
                CREATE FUNCTION {t}.fail() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE SQLSTATE '%s'; END $$;
                CREATE TRIGGER fail BEFORE INSERT ON {t}.record FOR EACH ROW WHEN (%s) EXECUTE FUNCTION {t}.fail()""".formatted(sqlState, condition));
    }

    private static ProducerRecord<byte[], byte[]> withOptions(ProducerRecord<byte[], byte[]> message, String options) {
        message.headers().add("kindred.options", options.getBytes(UTF_8));
        return message;
    }

    private static String header(ConsumerRecord<byte[], byte[]> letter, String name) {
        Header header = letter.headers().lastHeader("kindred.dead." + name);
        return header == null ? "" : new String(header.value(), UTF_8);
    }
}
