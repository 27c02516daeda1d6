package kindred.events.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import kindred.model.error.Refusal;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;

/** Sends what was refused to the dead-letter topic. What the topic will not take whole goes in a shorter form. */
final class DeadLetters implements AutoCloseable {
    private static final String OURS = "kindred.dead.";
    private static final int LONGEST_REASON = 1000;

    /** Twice what brokers take by default, to leave room for the reason. */
    private static final Map<String, String> NEW_TOPIC = Map.of("max.message.bytes", Integer.toString(2 << 20));

    record Letter(Posting posting, Refusal reason) {}

    private enum Extent {
        WHOLE,
        WITHOUT_VALUE,
        ORIGIN_ONLY
    }

    private final Supplier<Map<String, String>> kafka;
    private final Topics topics;
    private final String topic;
    private @Nullable KafkaProducer<byte[], byte[]> producer;

    DeadLetters(Supplier<Map<String, String>> kafka, Topics topics, String topic) {
        this.kafka = kafka;
        this.topics = topics;
        this.topic = topic;
    }

    /** Returns once the broker has acknowledged each. */
    void send(List<Letter> letters) {
        try {
            List<Letter> left = letters;
            for (Extent extent : Extent.values()) {
                left = send(left, extent);
            }
        } catch (KafkaException failure) {
            close();
            throw KafkaFailures.of("write to " + topic, failure);
        }
    }

    @Override
    public void close() {
        KafkaProducer<byte[], byte[]> closing = producer;
        producer = null;
        if (closing != null) {
            closing.close(Duration.ZERO);
        }
    }

    /** Returns those that the topic turned down for their size or form. */
    private List<Letter> send(List<Letter> letters, Extent extent) {
        List<Future<RecordMetadata>> receipts = new ArrayList<>();
        List<Letter> unfit = new ArrayList<>();
        for (Letter letter : letters) {
            Future<RecordMetadata> receipt = producer().send(record(letter, extent));
            if (receipt.isDone()) {
                // Without a broker, each of the others would wait as long before it failed.
                isTaken(receipt, extent);
            }
            receipts.add(receipt);
        }
        for (int i = 0; i < letters.size(); i++) {
            if (!isTaken(receipts.get(i), extent)) {
                unfit.add(letters.get(i));
            }
        }
        return unfit;
    }

    private static boolean isTaken(Future<RecordMetadata> receipt, Extent extent) {
        try {
            KafkaFailures.await(receipt);
            return true;
        } catch (RecordTooLargeException | RecordBatchTooLargeException | InvalidRecordException unfit) {
            if (extent == Extent.ORIGIN_ONLY) {
                throw unfit;
            }
            return false;
        }
    }

    private ProducerRecord<byte[], byte[]> record(Letter letter, Extent extent) {
        ConsumerRecord<byte[], byte[]> message = letter.posting.message();
        boolean bare = extent == Extent.ORIGIN_ONLY;
        ProducerRecord<byte[], byte[]> record = new ProducerRecord<>(
                topic,
                bare ? (message.partition() + "@" + message.offset()).getBytes(UTF_8) : message.key(),
                extent == Extent.WHOLE ? letter.posting.value() : new byte[0]);
        Headers headers = record.headers();
        message.headers().forEach(header -> {
            if (!bare && !header.key().startsWith(OURS)) {
                headers.add(header);
            }
        });
        String reason = letter.reason.detail();
        add(headers, "errorCode", letter.reason.code().number());
        add(headers, "reason", reason.substring(0, Math.min(reason.length(), LONGEST_REASON)));
        add(headers, "topic", message.topic());
        add(headers, "partition", message.partition());
        add(headers, "offset", message.offset());
        add(headers, "timestamp", message.timestamp());
        if (letter.posting.index() != Posting.WHOLE) {
            add(headers, "index", letter.posting.index());
        }
        if (extent != Extent.WHOLE) {
            add(headers, "omitted", bare ? "key,headers,value" : "value");
        }
        return record;
    }

    private static void add(Headers headers, String name, Object value) {
        headers.add(OURS + name, value.toString().getBytes(UTF_8));
    }

    private KafkaProducer<byte[], byte[]> producer() {
        if (producer == null) {
            topics.id(topic, NEW_TOPIC);
            Map<String, Object> settings = new HashMap<>(kafka.get());
            settings.putIfAbsent("client.id", "kindred-dead-letters");
            settings.putIfAbsent("max.block.ms", "5000");
            settings.putIfAbsent("request.timeout.ms", "10000");
            settings.putIfAbsent("delivery.timeout.ms", "60000");
            settings.putIfAbsent("compression.type", "lz4");
            settings.putIfAbsent("max.request.size", Integer.toString(Posting.LARGEST_MESSAGE + (1 << 20)));
            settings.putIfAbsent("buffer.memory", Integer.toString(2 * Posting.LARGEST_MESSAGE));
            settings.put("metric.reporters", "");
            // A letter travels alone, so that one that is too large is turned down alone.
            settings.put("batch.size", "0");
            settings.put("acks", "all");
            settings.put("enable.idempotence", "true");
            producer = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
        }
        return producer;
    }
}
