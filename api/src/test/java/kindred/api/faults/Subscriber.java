package kindred.api.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kindred.api.testing.Topic;
import kindred.model.json.Json;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;

/** A reader of a tenant's topic that keeps its place. */
final class Subscriber {
    private final Broker broker;
    private final Map<TopicPartition, Long> places = new HashMap<>();
    private final List<Published> events = new ArrayList<>();

    Subscriber(Broker broker, String tenant) throws Exception {
        this.broker = broker;
        String topic = "kindred." + tenant + ".events";
        broker.create(topic);
        IntStream.range(0, Broker.PARTITIONS)
                .forEach(partition -> places.put(new TopicPartition(topic, partition), 0L));
    }

    /** Every message so far, repeats included. */
    List<Published> read() {
        Map<String, Object> settings =
                Map.of("bootstrap.servers", broker.address(), "max.poll.records", 100_000, "fetch.max.wait.ms", 20);
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.assign(places.keySet());
            places.forEach(consumer::seek);
            Map<TopicPartition, Long> ends = consumer.endOffsets(places.keySet(), Patience.LIMIT);
            Patience.await("the end of the topic").until(() -> {
                consumer.poll(Duration.ofMillis(100))
                        .forEach(message -> events.add(new Published(
                                Topic.header(message, "eventId"),
                                "entities/" + message.key(),
                                Long.parseLong(Topic.header(message, "objectVersion")),
                                Json.read(message.value()))));
                places.replaceAll((partition, place) -> consumer.position(partition));
                return ends.keySet().stream().allMatch(partition -> places.get(partition) >= ends.get(partition));
            });
        }
        return List.copyOf(events);
    }
}
