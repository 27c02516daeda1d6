package kindred.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.model.tenant.Destination;
import kindred.model.tenant.Payload;
import kindred.model.tenant.StreamedType;
import kindred.model.tenant.StreamingSettings;
import kindred.pipeline.feed.Message;
import kindred.pipeline.read.TenantStatus;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.work.Failures;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.Test;

class RelayTest {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Bench bench = new Bench(new Model());
    private final String prefix = Destination.topicPrefix(bench.tenant().id());

    @Test
    void whileKafkaIsDownWritesGoOnAndAfterwardsEveryEventArrivesInOrder() throws Exception {
        createTopic(prefix + "events", 3);

        try (Relay relay = relay()) {
            relay.start();
            update(1);
            await().atMost(PATIENCE).until(() -> waiting() == 0);

            Broker.whileDown(() -> {
                IntStream.rangeClosed(2, 6).forEach(this::update);
                try (KafkaSink sink = sink()) {
                    // By the time that this attempt has run out, so has the relay's first.
                    assertThatThrownBy(() -> sink.send(prefix + "events", List.of()))
                            .hasMessageContaining("TimeoutException");
                }
                assertThat(waiting()).isEqualTo(50);
            });
            update(7);
            await().atMost(PATIENCE).until(() -> waiting() == 0);
        }

        List<ConsumerRecord<String, String>> received = read(prefix + "events");
        assertThat(received.stream()
                        .collect(Collectors.groupingBy(ConsumerRecord::key))
                        .values())
                .hasSize(10)
                .allSatisfy(ofOneKey -> assertThat(
                                ofOneKey.stream().map(RelayTest::version).distinct())
                        .containsExactly("1", "2", "3", "4", "5", "6", "7"));
    }

    @Test
    void aBrokenDestinationHoldsUpNoOtherAndCatchesUpOnceMended() throws Exception {
        // Kafka makes no topic whose name differs from another's only in dots and underscores.
        createTopic(prefix + "crm_east", 1);
        update(1);
        bench.stream(
                new StreamingSettings(true, Payload.DEFAULTS, List.of(destination("crm.east"), destination("erp"))));
        try (Relay relay = relay();
                KafkaSink sink = sink();
                Admin admin = admin()) {
            relay.start();
            IntStream.of(2, 3).forEach(this::update);
            await().atMost(PATIENCE)
                    .until(() -> bench.read(session -> session.outbox().waiting("kafka:" + prefix + "erp")) == 0);

            assertThat(read(prefix + "erp")).hasSize(20).map(RelayTest::version).containsOnly("2", "3");
            assertThat(read(prefix + "events")).hasSizeGreaterThanOrEqualTo(20);
            assertThat(waiting()).isEqualTo(20);
            assertThatThrownBy(() -> sink.send(prefix + "crm.east", List.of()))
                    .satisfies(failure ->
                            assertThat(Failures.describe(failure)).contains("InvalidTopicException", "collides"));

            admin.deleteTopics(List.of(prefix + "crm_east")).all().get();
            await().atMost(PATIENCE).until(() -> waiting() == 0);
        }
        assertThat(read(prefix + "crm.east").stream()
                        .map(message -> message.key() + version(message))
                        .distinct())
                .hasSize(20);
    }

    @Test
    void noEventOvertakesOneThatTheBrokerTurnsDown() throws Exception {
        String topic = prefix + "small";
        try (Admin admin = admin();
                KafkaSink sink = sink()) {
            admin.createTopics(List.of(new NewTopic(topic, 1, (short) 1).configs(Map.of("max.message.bytes", "50000"))))
                    .all()
                    .get();
            byte[] noise = new byte[300_000];
            new Random(1).nextBytes(noise);
            String large = Base64.getEncoder().encodeToString(noise);
            sink.send(topic, List.of(message(1, "small")));

            assertThatThrownBy(() -> sink.send(
                            topic,
                            List.of(message(2, large), message(3, "small"), message(4, large), message(5, "small"))))
                    .hasMessageContaining("RecordTooLargeException");
        }
        assertThat(read(topic)).map(RelayTest::version).containsExactly("1");
    }

    private static Message message(int version, String text) {
        return new Message(version, "key", Map.of("objectVersion", Integer.toString(version)), text);
    }

    private void update(int round) {
        bench.post(IntStream.range(0, 10)
                .mapToObj(i -> person("k" + i, "First=Ann" + round))
                .toList());
    }

    private long waiting() {
        return new TenantStatus(bench.transactions, true).report(bench.tenant()).waitingEvents();
    }

    private Destination destination(String name) {
        return new Destination(name, prefix + name, true, StreamedType.USUAL, null, Payload.DEFAULTS);
    }

    private Relay relay() {
        return new Relay(bench, bench.transactions, Broker.client());
    }

    private static KafkaSink sink() {
        return new KafkaSink("test", Broker.client());
    }

    private static Admin admin() {
        return Broker.admin();
    }

    private static void createTopic(String name, int partitions) throws Exception {
        try (Admin admin = admin()) {
            admin.createTopics(List.of(new NewTopic(name, partitions, (short) 1)))
                    .all()
                    .get();
        }
    }

    static List<ConsumerRecord<String, String>> read(String topic) {
        try (KafkaConsumer<String, String> consumer = new KafkaConsumer<>(
                Map.<String, Object>copyOf(Broker.client()), new StringDeserializer(), new StringDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(info -> new TopicPartition(topic, info.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            long total = consumer.endOffsets(partitions).values().stream()
                    .mapToLong(end -> end)
                    .sum();
            List<ConsumerRecord<String, String>> received = new ArrayList<>();
            await().atMost(PATIENCE).pollInSameThread().until(() -> {
                consumer.poll(Duration.ofMillis(250)).forEach(received::add);
                return received.size() >= total;
            });
            return received;
        }
    }

    private static String version(ConsumerRecord<String, String> message) {
        return new String(message.headers().lastHeader("objectVersion").value(), UTF_8);
    }
}
