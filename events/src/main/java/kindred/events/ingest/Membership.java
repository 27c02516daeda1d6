package kindred.events.ingest;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.tenant.KafkaIngestSettings;
import kindred.pipeline.Tenant;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/**
 * One consumer's time in a tenant's group. For each batch, Kafka first acknowledges the dead letters; then the records
 * commit with the partition's position; then the group's offset follows. Partitions are paused while messages are in hand.
 */
final class Membership implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final long FETCH_NANOS = Duration.ofSeconds(2).toNanos();
    private static final Duration IDLE_POLL = Duration.ofMillis(250);
    private static final long SURVEY_NANOS = Duration.ofSeconds(5).toNanos();

    /** The broker's clock, not a producer's, then tells an earlier tenant's messages from this one's. */
    private static final Map<String, String> NEW_TOPIC = Map.of("message.timestamp.type", "LogAppendTime");

    enum Progress {
        /** The group has not yet shared out its partitions. */
        UNPLACED,
        READING,
        /** By a write limit. */
        HELD_BACK,
        TOPIC_REPLACED
    }

    private final Surroundings surroundings;
    private final String topic;
    private final IngestObserver observer;
    private final Topics topics;
    private final Starts starts;
    private final DeadLetters deadLetters;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Deque<ConsumerRecord<byte[], byte[]>> inHand = new ArrayDeque<>();
    private final Set<Posting.Place> deadLettered = new HashSet<>();
    private final Map<TopicPartition, OffsetAndMetadata> uncommitted = new HashMap<>();
    private boolean assigned;
    private boolean placed;
    private boolean confirmed;
    private boolean fetched;
    private long placedAt;
    private long nextSurvey = System.nanoTime() + SURVEY_NANOS;

    Membership(Surroundings surroundings, String tenantId, IngestObserver observer) {
        this.surroundings = surroundings;
        this.topic = KafkaIngestSettings.topic(tenantId);
        this.observer = observer;
        this.topics = new Topics(surroundings.kafka());
        this.deadLetters = new DeadLetters(surroundings.kafka(), topics, KafkaIngestSettings.deadLetterTopic(tenantId));
        try {
            this.starts = new Starts(surroundings, topics, topics.id(topic, NEW_TOPIC));
            this.consumer = new KafkaConsumer<>(settings(), new ByteArrayDeserializer(), new ByteArrayDeserializer());
        } catch (RuntimeException failure) {
            topics.close();
            throw failure instanceof KafkaException ? KafkaFailures.of("read " + topic, failure) : failure;
        }
        consumer.subscribe(List.of(topic), new Rebalances());
    }

    /** Fetches messages if none is in hand and no pause is asked for. After a failure, the membership is over. */
    void poll(Duration pause) {
        if (placed && inHand.isEmpty() && pause.isZero()) {
            consumer.resume(consumer.assignment());
        } else {
            consumer.pause(consumer.assignment());
        }
        boolean busy = !inHand.isEmpty() || (assigned && !placed);
        Duration wait = pause.isZero() && !busy ? IDLE_POLL : Collections.min(List.of(pause, IDLE_POLL));
        for (ConsumerRecord<byte[], byte[]> message : consumer.poll(wait)) {
            inHand.add(message);
            confirmed = false;
            fetched = true;
        }
    }

    /** Whether fetching has been seen to work. A broker may let a consumer join its group and then give it nothing. */
    boolean fetches() {
        return fetched || (placed && System.nanoTime() - placedAt > FETCH_NANOS);
    }

    /** Takes one step. After a failure it may be called again. */
    Progress work(Supplier<Tenant> tenant, boolean retry) {
        boolean surveying = System.nanoTime() - nextSurvey >= 0;
        // Offsets mean nothing in a topic that was made again, so what was fetched counts only if this is still the
        // same.
        if (surveying || (!confirmed && !inHand.isEmpty())) {
            if (!topics.id(topic, NEW_TOPIC).equals(starts.topicId())) {
                return Progress.TOPIC_REPLACED;
            }
            confirmed = true;
        }
        if (surveying) {
            observer.lag(placed ? lag() : 0);
            nextSurvey = System.nanoTime() + SURVEY_NANOS;
        }
        if (!assigned) {
            return Progress.UNPLACED;
        }
        if (!placed) {
            place(tenant.get());
        }
        Progress progress = inHand.isEmpty() ? Progress.READING : write(tenant, retry);
        commit();
        return progress;
    }

    @Override
    public void close() {
        try (topics;
                deadLetters) {
            consumer.close(CloseOptions.timeout(Duration.ofSeconds(2)));
        } catch (KafkaException unheard) {
            // The group gives the partitions to others when the session runs out.
            observer.failed(
                    KafkaFailures.of("leave the group " + topic, unheard).detail());
        }
    }

    private void place(Tenant tenant) {
        if (!consumer.assignment().isEmpty()) {
            starts.find(tenant, consumer.assignment()).forEach((partition, start) -> {
                consumer.seek(partition, start);
                uncommitted.put(partition, new OffsetAndMetadata(start));
            });
        }
        placed = true;
        placedAt = System.nanoTime();
        nextSurvey = placedAt;
    }

    private Progress write(Supplier<Tenant> tenants, boolean retry) {
        Tenant tenant = tenants.get();
        if (tenant.configuration().entityTypes().isEmpty()) {
            throw new Refusal(ErrorCode.UNAVAILABLE, "The tenant's configuration has no entity type yet");
        }
        int room = surroundings.admission().room(tenant, Posting.MOST_OBJECTS);
        if (room == 0) {
            return Progress.HELD_BACK;
        }
        TopicPartition partition = new TopicPartition(topic, inHand.getFirst().partition());
        Semaphore turn = retry ? surroundings.retrying() : surroundings.writing();
        // A message that is larger than a usual batch takes the memory of several.
        int shares = retry
                ? 1
                : Math.min(Surroundings.WRITERS, 1 + inHand.getFirst().serializedValueSize() / Batch.ENOUGH_BYTES);
        Batch batch;
        BatchWriter.Outcome outcome;
        turn.acquireUninterruptibly(shares);
        try {
            batch = Batch.first(inHand, room, deadLettered);
            outcome = BatchWriter.write(surroundings.transactions(), tenant, starts.stream(partition), batch);
        } finally {
            turn.release(shares);
        }
        if (outcome.refused().isEmpty()) {
            for (int i = 0; i < batch.messages(); i++) {
                inHand.removeFirst();
            }
            deadLettered.removeIf(place -> place.partition() == partition.partition() && place.offset() < batch.end());
            uncommitted.put(partition, new OffsetAndMetadata(batch.end()));
            surroundings.admission().charge(tenant, outcome.stored());
            observer.stored(batch.messages(), outcome.stored());
        } else {
            deadLetters.send(outcome.refused());
            outcome.refused()
                    .forEach(letter -> deadLettered.add(letter.posting().place()));
            observer.deadLettered(outcome.refused().size());
        }
        return Progress.READING;
    }

    private void commit() {
        try {
            if (!uncommitted.isEmpty()) {
                consumer.commitSync(Map.copyOf(uncommitted), PATIENCE);
                uncommitted.clear();
            }
        } catch (RebalanceInProgressException | CommitFailedException movedOn) {
            // Whoever gets the partitions commits the database's positions.
            uncommitted.clear();
        } catch (KafkaException failure) {
            throw KafkaFailures.of("commit the offsets of " + topic, failure);
        }
    }

    private long lag() {
        long lag = inHand.size();
        for (Map.Entry<TopicPartition, Long> end :
                topics.offsets(consumer.assignment(), OffsetSpec.latest()).entrySet()) {
            lag += Math.max(0, end.getValue() - consumer.position(end.getKey(), PATIENCE));
        }
        return lag;
    }

    private Map<String, Object> settings() {
        Map<String, Object> settings = new HashMap<>(surroundings.kafka().get());
        // The same on every replica, so that topics of one partition do not all go to the one whose name sorts first.
        settings.putIfAbsent("client.id", "kindred-ingest");
        settings.putIfAbsent("session.timeout.ms", "15000");
        settings.putIfAbsent("metadata.max.age.ms", "30000");
        settings.putIfAbsent("max.poll.records", Integer.toString(Posting.MOST_OBJECTS));
        settings.putIfAbsent("fetch.max.bytes", Integer.toString(2 << 20));
        settings.put("metric.reporters", "");
        settings.put("group.id", topic);
        settings.put("partition.assignment.strategy", "org.apache.kafka.clients.consumer.RangeAssignor");
        settings.put("enable.auto.commit", "false");
        settings.put("auto.offset.reset", "none");
        settings.put("isolation.level", "read_committed");
        settings.put("allow.auto.create.topics", "false");
        return settings;
    }

    /** Each rebalance takes all partitions away first. Nothing is fetched from the new ones until they are placed. */
    private final class Rebalances implements ConsumerRebalanceListener {
        @Override
        public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
            inHand.clear();
            uncommitted.clear();
            assigned = false;
            placed = false;
        }

        @Override
        public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
            deadLettered.removeIf(place -> !partitions.contains(new TopicPartition(topic, place.partition())));
            consumer.pause(partitions);
            partitions.forEach(partition -> consumer.seek(partition, 0));
            assigned = true;
            placed = false;
        }
    }
}
