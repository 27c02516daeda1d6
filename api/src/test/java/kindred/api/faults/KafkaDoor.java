package kindred.api.faults;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;

/** Sends records to a tenant's topic. The broker's acknowledgement counts as the server's would. */
final class KafkaDoor implements Door, AutoCloseable {
    private final Broker broker;
    private final String topic;
    private final KafkaProducer<String, String> producer;
    private final Map<TopicPartition, Long> ends = new ConcurrentHashMap<>();

    KafkaDoor(Broker broker, String tenant) {
        this.broker = broker;
        topic = topic(tenant);
        String patience = Long.toString(Patience.LIMIT.toMillis());
        producer = new KafkaProducer<>(
                Map.of(
                        "bootstrap.servers",
                        broker.address(),
                        "delivery.timeout.ms",
                        patience,
                        "max.block.ms",
                        patience),
                new StringSerializer(),
                new StringSerializer());
    }

    /** Also the name of the replicas' consumer group. */
    static String topic(String tenant) {
        return "kindred." + tenant + ".records";
    }

    @Override
    public void write(List<Posting> batch) throws Exception {
        List<Future<RecordMetadata>> receipts = batch.stream()
                .map(posting -> producer.send(new ProducerRecord<>(
                        topic, posting.key(), posting.json().toString())))
                .toList();
        for (Future<RecordMetadata> receipt : receipts) {
            RecordMetadata stored = receipt.get();
            ends.put(new TopicPartition(topic, stored.partition()), stored.offset() + 1);
        }
    }

    /** Waits for the group's offsets, which must not pass a record before it is in the database. */
    void awaitRead() {
        try (Admin admin = broker.admin()) {
            Patience.await("the records in Kafka to be read")
                    .ignoreException(ExecutionException.class)
                    .until(() -> {
                        Map<TopicPartition, OffsetAndMetadata> read = admin.listConsumerGroupOffsets(topic)
                                .partitionsToOffsetAndMetadata()
                                .get();
                        return ends.entrySet().stream()
                                .allMatch(end -> read.get(end.getKey()) != null
                                        && read.get(end.getKey()).offset() >= end.getValue());
                    });
        }
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
    }
}
