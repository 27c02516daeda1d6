package kindred.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.pipeline.feed.Message;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** Sends messages to Kafka and waits for the broker's acknowledgement of each. */
final class KafkaSink implements AutoCloseable {
    private static final String PATIENCE_MILLIS = "5000";

    private final String clientId;
    private final Supplier<Map<String, String>> clients;
    private final Set<String> knownTopics = new HashSet<>();
    private volatile @Nullable Producer<String, byte[]> producer;

    KafkaSink(String clientId, Map<String, String> client) {
        this(clientId, () -> client);
    }

    KafkaSink(String clientId, Supplier<Map<String, String>> clients) {
        this.clientId = clientId;
        this.clients = clients;
    }

    /** Called by one thread at a time. */
    void send(String topic, List<Message> messages) {
        AtomicReference<Exception> turnedDown = new AtomicReference<>();
        try {
            createIfAbsent(topic);
            Producer<String, byte[]> current = producer();
            List<Future<RecordMetadata>> sent = new ArrayList<>();
            for (Message message : messages) {
                sent.add(current.send(record(topic, message), (stored, failure) -> {
                    // Nothing may follow a message that was turned down, or it would overtake it.
                    if (failure != null && turnedDown.compareAndSet(null, failure)) {
                        current.close(Duration.ZERO);
                    }
                }));
            }
            current.flush();
            for (Future<RecordMetadata> receipt : sent) {
                receipt.get();
            }
        } catch (ExecutionException | KafkaException | IllegalStateException failure) {
            // A fresh producer has nothing of this attempt left to send.
            close();
            knownTopics.remove(topic);
            throw new Refusal(
                    ErrorCode.UNAVAILABLE,
                    "Kafka did not take the events for " + topic + ": "
                            + KafkaClients.reason(Objects.requireNonNullElse(turnedDown.get(), failure)));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new KafkaException("Interrupted while sending to " + topic, interrupted);
        }
    }

    @Override
    public void close() {
        Producer<String, byte[]> closing = producer;
        producer = null;
        if (closing != null) {
            closing.close(Duration.ZERO);
        }
    }

    private static ProducerRecord<String, byte[]> record(String topic, Message message) {
        ProducerRecord<String, byte[]> record =
                new ProducerRecord<>(topic, message.key(), message.text().getBytes(UTF_8));
        message.headers().forEach((name, value) -> record.headers().add(name, value.getBytes(UTF_8)));
        return record;
    }

    /** With the broker's default partitions and replicas. Where we may not create topics, the operator has. */
    private void createIfAbsent(String topic) throws ExecutionException, InterruptedException {
        if (knownTopics.contains(topic)) {
            return;
        }
        try (Admin admin = KafkaClients.admin(clientId, clients.get())) {
            admin.createTopics(List.of(new NewTopic(topic, Optional.empty(), Optional.empty())))
                    .all()
                    .get();
        } catch (ExecutionException failure) {
            if (!(failure.getCause() instanceof TopicExistsException
                    || failure.getCause() instanceof AuthorizationException)) {
                throw failure;
            }
        }
        knownTopics.add(topic);
    }

    private Producer<String, byte[]> producer() {
        Producer<String, byte[]> current = producer;
        if (current == null) {
            Map<String, Object> all = new HashMap<>(clients.get());
            all.putIfAbsent(ProducerConfig.CLIENT_ID_CONFIG, clientId);
            all.putIfAbsent(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS);
            all.putIfAbsent(ProducerConfig.MAX_BLOCK_MS_CONFIG, PATIENCE_MILLIS);
            all.putIfAbsent(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, "15000");
            all.putIfAbsent(ProducerConfig.BATCH_SIZE_CONFIG, "262144");
            all.putIfAbsent(ProducerConfig.COMPRESSION_TYPE_CONFIG, "lz4");
            all.put(ProducerConfig.ACKS_CONFIG, "all");
            all.put(ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION, "1");
            all.put(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, "true");
            current = new KafkaProducer<>(all, new StringSerializer(), new ByteArraySerializer());
            producer = current;
        }
        return current;
    }
}
