package kindred.events.ingest;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.tenant.KafkaIngestSettings.EarlierMessages;
import kindred.pipeline.Tenant;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds where reading goes on in each partition. The tenant's database decides, not the group's offsets: those lag
 * after a crash, are ahead after a restore, and outlive a tenant.
 */
record Starts(Surroundings surroundings, Topics topics, Uuid topicId) {
    private static final Logger LOG = LoggerFactory.getLogger(Starts.class);

    /** The name under which the database keeps a partition's position. */
    String stream(TopicPartition partition) {
        return topicId + ":" + partition.partition();
    }

    Map<TopicPartition, Long> find(Tenant tenant, Set<TopicPartition> partitions) {
        // Read before the ends, so that another reader's progress cannot carry a position past them.
        Map<TopicPartition, Long> stored = surroundings.transactions().read(tenant, session -> {
            Map<TopicPartition, Long> found = new HashMap<>();
            partitions.forEach(
                    each -> session.streamPositions().find(stream(each)).ifPresent(at -> found.put(each, at)));
            return found;
        });
        Map<TopicPartition, Long> firsts = topics.offsets(partitions, OffsetSpec.earliest());
        Map<TopicPartition, Long> ends = topics.offsets(partitions, OffsetSpec.latest());
        Map<TopicPartition, Long> wanted = new HashMap<>(firsts);
        Set<TopicPartition> unread = new HashSet<>(partitions);
        unread.removeAll(stored.keySet());
        wanted.putAll(pastEarlierMessages(tenant, unread, ends));
        stored.forEach((partition, position) -> wanted.put(
                partition,
                within(
                        partition,
                        position,
                        requireNonNull(firsts.get(partition)),
                        requireNonNull(ends.get(partition)))));

        wanted.replaceAll((partition, start) -> start.equals(stored.get(partition))
                ? start
                : keep(tenant, partition, stored.getOrDefault(partition, start), start));
        return wanted;
    }

    /** Moves the position, unless another reader has. */
    private long keep(Tenant tenant, TopicPartition partition, long expected, long start) {
        return surroundings.transactions().keepBooks(tenant, session -> {
            long held = session.streamPositions().hold(stream(partition), start);
            if (held != expected) {
                return held;
            }
            session.streamPositions().move(stream(partition), start);
            return start;
        });
    }

    private Map<TopicPartition, Long> pastEarlierMessages(
            Tenant tenant, Set<TopicPartition> unread, Map<TopicPartition, Long> ends) {
        EarlierMessages choice = tenant.settings().kafkaIngest().earlierMessages();
        if (unread.isEmpty() || choice == EarlierMessages.READ) {
            return Map.of();
        }
        long made = surroundings.createdTimes().applyAsLong(tenant.id());
        Map<TopicPartition, Long> firsts = topics.offsets(unread, OffsetSpec.forTimestamp(0));
        Map<TopicPartition, Long> starts = new HashMap<>();
        topics.offsets(unread, OffsetSpec.forTimestamp(made)).forEach((partition, own) -> {
            long first = requireNonNull(firsts.get(partition));
            if (first < 0 || own == first) {
                return;
            }
            if (choice == EarlierMessages.STOP) {
                throw new Refusal(
                        ErrorCode.UNAVAILABLE,
                        partition.topic() + " has messages from before the tenant was made, which may be those of an"
                                + " earlier tenant with its id; set kafkaIngest.earlierMessages to SKIP, or have the operator set it to READ");
            }
            starts.put(partition, own < 0 ? requireNonNull(ends.get(partition)) : own);
        });
        return starts;
    }

    private static long within(TopicPartition partition, long position, long first, long end) {
        if (position < first) {
            LOG.warn("Kafka removed the offsets {} to {} of {} before they were read", position, first - 1, partition);
        } else if (position > end) {
            LOG.warn("Kafka has lost the end of {}: it ends at {}, but was read up to {}", partition, end, position);
        }
        return Math.max(first, Math.min(position, end));
    }
}
