package kindred.events.ingest;

import static java.util.Objects.requireNonNull;
import static kindred.events.ingest.KafkaFailures.await;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import kindred.events.KafkaClients;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jspecify.annotations.Nullable;

/** What a reader asks the brokers about topics. */
final class Topics implements AutoCloseable {
    private final Supplier<Map<String, String>> kafka;
    private @Nullable Admin admin;

    Topics(Supplier<Map<String, String>> kafka) {
        this.kafka = kafka;
    }

    /** Differs between two topics that had one name. One that is missing is made, with the broker's defaults and these. */
    Uuid id(String topic, Map<String, String> settings) {
        return ask("find or create " + topic, client -> {
            try {
                return describe(client, topic);
            } catch (UnknownTopicOrPartitionException missing) {
                try {
                    NewTopic wanted = new NewTopic(topic, Optional.empty(), Optional.empty()).configs(settings);
                    return await(client.createTopics(List.of(wanted)).topicId(topic));
                } catch (TopicExistsException madeMeanwhile) {
                    return describe(client, topic);
                }
            }
        });
    }

    /** -1 for a partition that has no such message. */
    Map<TopicPartition, Long> offsets(Set<TopicPartition> partitions, OffsetSpec which) {
        Map<TopicPartition, OffsetSpec> question = new HashMap<>();
        partitions.forEach(partition -> question.put(partition, which));
        Map<TopicPartition, Long> offsets = new HashMap<>();
        ask(
                        "find the offsets of " + partitions,
                        client -> await(client.listOffsets(question).all()))
                .forEach((partition, found) -> offsets.put(partition, found.offset()));
        return offsets;
    }

    @Override
    public void close() {
        Admin closing = admin;
        admin = null;
        if (closing != null) {
            closing.close(Duration.ZERO);
        }
    }

    private static Uuid describe(Admin client, String topic) {
        return requireNonNull(await(client.describeTopics(List.of(topic)).allTopicNames())
                        .get(topic))
                .topicId();
    }

    private <T> T ask(String attempt, Function<Admin, T> question) {
        try {
            if (admin == null) {
                admin = KafkaClients.admin("kindred-ingest", kafka.get());
            }
            return question.apply(admin);
        } catch (KafkaException failure) {
            close();
            throw KafkaFailures.of(attempt, failure);
        }
    }
}
