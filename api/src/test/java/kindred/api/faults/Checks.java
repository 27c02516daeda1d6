package kindred.api.faults;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What must hold after every fault. */
final class Checks {
    private Checks() {}

    static void recordsAreAsLastAcknowledged(List<Posting> acknowledged, Stored stored) {
        Map<String, Posting> last = new HashMap<>();
        acknowledged.forEach(posting -> last.put(posting.key(), posting));
        Same.items("Records", stored.records(), last.values());
    }

    static void entitiesAreAsUndisturbed(Stored stored, Stored undisturbed) {
        Same.items("Entities", stored.partition(), undisturbed.partition());
        Same.items("Potential matches", stored.pairedKeys(), undisturbed.pairedKeys());
    }

    /** A consumer that drops the events it has seen gets exactly the feed's, and each key's in the feed's order. */
    static void topicHasTheFeedInOrder(List<Published> topic, List<Published> feed) {
        List<Published> delivered = firstDeliveries(topic);
        Same.items("Events on the topic", delivered, feed);
        Same.items(
                "Order per key", bySubject(delivered).values(), bySubject(feed).values());
    }

    /** So a compacted topic, or a consumer that drops nothing, ends right too. */
    static void everyKeyEndsOnItsNewestEvent(List<Published> topic, List<Published> feed) {
        Same.items("Last event per key", last(topic), last(feed));
    }

    static List<Published> firstDeliveries(List<Published> topic) {
        return topic.stream().distinct().toList();
    }

    static Map<String, List<Published>> bySubject(List<Published> events) {
        return events.stream().collect(groupingBy(Published::subject));
    }

    static List<Published> last(List<Published> events) {
        return bySubject(events).values().stream()
                .map(own -> own.get(own.size() - 1))
                .toList();
    }
}
