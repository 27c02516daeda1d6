package kindred.events.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.events.Broker;
import kindred.model.json.Json;
import kindred.model.tenant.KafkaIngestSettings;
import kindred.model.tenant.KafkaIngestSettings.EarlierMessages;
import kindred.model.tenant.TenantSettings;
import kindred.model.tenant.WriteLimits;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.feed.EventFeed;
import kindred.pipeline.ingest.Admission;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import kindred.pipeline.work.Lookout;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** A tenant that takes records from Kafka, with a producer for it and what its readers have reported. */
public final class Feed implements IngestObserver, AutoCloseable {
    public final Bench bench = new Bench(new Model());
    public final String id = bench.tenant().id();
    public final String topic = KafkaIngestSettings.topic(id);
    public final List<String> failures = new CopyOnWriteArrayList<>();
    final AtomicInteger stored = new AtomicInteger();
    final AtomicInteger letters = new AtomicInteger();
    volatile boolean paused;
    volatile boolean ended;
    volatile long lag = -1;
    volatile long created = 1;
    volatile KafkaIngestSettings settings = new KafkaIngestSettings(true, EarlierMessages.STOP);
    volatile WriteLimits limits = WriteLimits.NONE;

    private final Admin admin = Broker.admin();
    private final KafkaProducer<byte[], byte[]> producer;

    public Feed(int partitions) throws Exception {
        Broker.create(new NewTopic(topic, partitions, (short) 1));
        Map<String, Object> client = new HashMap<>(Broker.client());
        client.putAll(Map.of("compression.type", "lz4", "max.request.size", 20 << 20));
        producer = new KafkaProducer<>(client, new ByteArraySerializer(), new ByteArraySerializer());
    }

    /** A replica that reads for these tenants. It commits through the transactions of the first. */
    public static KafkaIngest start(Supplier<Map<String, String>> kafka, Feed... feeds) {
        Map<String, Feed> byId = Stream.of(feeds).collect(Collectors.toMap(feed -> feed.id, feed -> feed));
        Tenants tenants = new Tenants() {
            @Override
            public List<String> ids() {
                return List.copyOf(byId.keySet());
            }

            @Override
            public Tenant get(String id) {
                return byId.get(id).tenant();
            }

            @Override
            public Tenant fresh(String id) {
                return get(id);
            }

            @Override
            public Tenant at(String id, long version) {
                return byId.get(id).bench.at(id, version);
            }

            @Override
            public Optional<Tenant> asOf(String id, long time) {
                return byId.get(id).bench.asOf(id, time);
            }

            @Override
            public void bypass(String id, String group) {
                byId.get(id).bench.bypass(id, group);
            }
        };
        Transactions transactions = feeds[0].bench.transactions;
        KafkaIngest ingest = new KafkaIngest(
                tenants,
                id -> byId.get(id).created,
                transactions,
                new Admission(transactions, WriteLimits.NONE),
                kafka,
                byId::get);
        ingest.start(new Lookout(tenants, transactions));
        return ingest;
    }

    public static void until(java.util.concurrent.Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(50))
                .until(condition);
    }

    Tenant tenant() {
        Tenant plain = bench.tenant();
        TenantSettings usual = plain.settings();
        return new Tenant(
                id,
                plain.schema(),
                new TenantSettings(usual.matching(), usual.limits(), usual.streaming(), false, limits, settings),
                plain.configurationVersion(),
                plain.configuration(),
                plain.lookups(),
                plain.rules(),
                plain.profiles());
    }

    /** One record as an object, several as an array. */
    public void send(String key, Post... posts) {
        JsonNode array = Json.array().addAll(Stream.of(posts).map(Post::json).toList());
        send(message(key, Json.write(posts.length == 1 ? array.get(0) : array)));
    }

    ProducerRecord<byte[], byte[]> message(String key, byte[] value) {
        return new ProducerRecord<>(topic, key.getBytes(UTF_8), value);
    }

    void send(ProducerRecord<byte[], byte[]> message) {
        KafkaFailures.await(producer.send(message));
    }

    /** The sum of the group's offsets. */
    public long committed() {
        return KafkaFailures.await(admin.listConsumerGroupOffsets(topic).partitionsToOffsetAndMetadata())
                .values()
                .stream()
                .mapToLong(OffsetAndMetadata::offset)
                .sum();
    }

    /** Nothing is matched here, so each stored record is an entity, and each was announced once. */
    public long entities() {
        return new EventFeed(bench, bench.transactions)
                .after(bench.tenant(), 0, 10_000).messages().stream()
                        .filter(event -> event.headers().get("eventType").equals("ENTITY_CREATED"))
                        .count();
    }

    List<ConsumerRecord<byte[], byte[]>> deadLetters() {
        try (KafkaConsumer<byte[], byte[]> consumer = new KafkaConsumer<>(
                Map.<String, Object>of(
                        "bootstrap.servers", Broker.client().get("bootstrap.servers"), "fetch.max.wait.ms", 10),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer())) {
            TopicPartition only = new TopicPartition(KafkaIngestSettings.deadLetterTopic(id), 0);
            consumer.assign(List.of(only));
            consumer.seek(only, 0);
            long end = consumer.endOffsets(List.of(only)).get(only);
            List<ConsumerRecord<byte[], byte[]>> found = new ArrayList<>();
            await().atMost(Duration.ofMinutes(1)).pollInSameThread().until(() -> {
                consumer.poll(Duration.ofMillis(100)).forEach(found::add);
                return found.size() >= end;
            });
            return found;
        }
    }

    @Override
    public void stored(int messages, int records) {
        stored.addAndGet(records);
    }

    @Override
    public void deadLettered(int count) {
        letters.addAndGet(count);
    }

    @Override
    public void failed(String reason) {
        failures.add(reason);
    }

    @Override
    public void paused(boolean now) {
        paused = now;
    }

    @Override
    public void lag(long messages) {
        lag = messages;
    }

    @Override
    public void ended() {
        ended = true;
    }

    @Override
    public void close() {
        producer.close();
        admin.close();
    }
}
