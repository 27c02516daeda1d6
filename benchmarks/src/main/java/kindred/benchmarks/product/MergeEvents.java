package kindred.benchmarks.product;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import kindred.model.json.Json;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.WakeupException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** A Kafka consumer at the end of a tenant's topic, which notes when it hears of each merge. */
public final class MergeEvents implements AutoCloseable {
    private final Map<String, Long> heard = new ConcurrentHashMap<>();
    private final KafkaConsumer<byte[], byte[]> consumer;

    /** The topic must have had an event. */
    public MergeEvents(Tenant tenant) {
        consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", tenant.server().kafka(), "allow.auto.create.topics", false),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer());
        List<TopicPartition> partitions = consumer.partitionsFor("kindred." + tenant.id() + ".events").stream()
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList();
        consumer.assign(partitions);
        consumer.endOffsets(partitions).forEach(consumer::seek);
        Thread listener = new Thread(this::listen, "merge-events");
        listener.setDaemon(true);
        listener.start();
    }

    /** The {@link System#nanoTime} at which the loss of this entity was first heard of. */
    public Optional<Long> lossOf(String uri) {
        return Optional.ofNullable(heard.get(uri));
    }

    private void listen() {
        try (consumer) {
            while (true) {
                for (ConsumerRecord<byte[], byte[]> event : consumer.poll(Duration.ofSeconds(1))) {
                    if (new String(event.headers().lastHeader("eventType").value(), UTF_8).equals("ENTITIES_MERGED")) {
                        long now = System.nanoTime();
                        heard.putIfAbsent(Json.read(event.value()).at("/uris/1").asText(), now);
                    }
                }
            }
        } catch (WakeupException expected) {
            // This is how close stops the thread.
        }
    }

    @Override
    public void close() {
        consumer.wakeup();
    }
}
