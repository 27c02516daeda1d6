package kindred.api.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kindred.model.json.Json;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** The suite's checks pass a small true history, and fail each way of spoiling it. */
class ChecksTest {
    private final Posting ann = posting("ann", "first");
    private final Posting annAgain = posting("ann", "second");
    private final Posting anne = posting("anne", "first");
    private final Posting bea = posting("bea", "first");
    private final List<Posting> acknowledged = List.of(ann, anne, annAgain, bea);
    private final Golden merged = new Golden("A", 3, Set.of(annAgain, anne));
    private final Golden single = new Golden("C", 1, Set.of(bea));
    private final Stored stored = new Stored(List.of(merged, single), List.of(Set.of("A", "C")));
    private final List<Published> feed = List.of(
            showing("ENTITY_CREATED", "A", 1, ann),
            showing("ENTITY_CREATED", "B", 1, anne),
            showing("ENTITY_CHANGED", "A", 2, annAgain),
            showing("ENTITY_CHANGED", "A", 3, annAgain, anne),
            naming("ENTITIES_MERGED", "A", "B"),
            showing("ENTITY_LOST_MERGE", "B", 2, anne),
            showing("ENTITY_CREATED", "C", 1, bea),
            naming("POTENTIAL_MATCHES_FOUND", "C", "A"),
            naming("ENTITIES_MATCHES_CHANGED", "A", "C"),
            naming("ENTITIES_MATCHES_CHANGED", "C", "A"));

    @Test
    void aTrueHistoryPassesWithOtherIdsRepeatsAndKeysInAnotherOrder() {
        Stored twin = new Stored(
                List.of(new Golden("Y", 1, single.records()), new Golden("X", 2, merged.records())),
                List.of(Set.of("Y", "X")));
        List<Published> topic = Stream.concat(feed.stream().limit(4), feed.stream())
                .sorted(Comparator.comparing(Published::subject).reversed())
                .toList();

        Checks.recordsAreAsLastAcknowledged(acknowledged, stored);
        Checks.entitiesAreAsUndisturbed(stored, twin);
        Checks.topicHasTheFeedInOrder(topic, feed);
        Checks.everyKeyEndsOnItsNewestEvent(topic, feed);
        new Story(topic).tells(acknowledged, stored);
        assertThat(topic).hasSizeGreaterThan(feed.size());
    }

    @Test
    void aLostStaleOrDoubledRecordFails() {
        for (List<Golden> spoilt : List.of(
                List.of(merged),
                List.of(new Golden("A", 3, Set.of(ann, anne)), single),
                List.of(merged, single, new Golden("D", 1, Set.of(bea))))) {
            fails("Records", () -> Checks.recordsAreAsLastAcknowledged(acknowledged, new Stored(spoilt, List.of())));
        }
    }

    @Test
    void aMissedOrWrongMergeOrPotentialMatchFails() {
        Stored apart = new Stored(
                List.of(new Golden("A", 2, Set.of(annAgain)), new Golden("B", 1, Set.of(anne)), single),
                stored.pairs());
        Stored unpaired = new Stored(stored.entities(), List.of());
        Stored pairedWithTheLoser = new Stored(stored.entities(), List.of(Set.of("B", "C")));

        fails("Entities", () -> Checks.entitiesAreAsUndisturbed(apart, stored));
        fails("Entities", () -> Checks.entitiesAreAsUndisturbed(stored, apart));
        fails("Potential matches", () -> Checks.entitiesAreAsUndisturbed(unpaired, stored));
        fails("Potential matches", () -> Checks.entitiesAreAsUndisturbed(stored, unpaired));
        fails("Potential matches", () -> Checks.entitiesAreAsUndisturbed(pairedWithTheLoser, stored));
    }

    @Test
    void anyMissingEventFailsAgainstTheFeedAndWithoutIt() {
        for (Published lost : feed) {
            List<Published> topic =
                    feed.stream().filter(event -> !event.equals(lost)).toList();

            fails("Events on the topic", () -> Checks.topicHasTheFeedInOrder(topic, feed));
            assertThatThrownBy(() -> new Story(topic).tells(acknowledged, stored), "without %s", lost)
                    .isInstanceOf(AssertionError.class);
        }
    }

    @Test
    void anEventThatWasNeverCommittedOrAWriteWithoutOneFails() {
        List<Published> topic = new ArrayList<>(feed);
        topic.add(showing("ENTITY_CHANGED", "C", 2, bea));

        fails("Events on the topic", () -> Checks.topicHasTheFeedInOrder(topic, feed));
        fails("Entities that the events leave", () -> new Story(topic).tells(acknowledged, stored));
        fails(
                "Writes that events show",
                () -> new Story(feed).tells(List.of(ann, anne, posting("ann", "between"), annAgain, bea), stored));
    }

    @Test
    void anEventThatOvertakesAnotherOfItsKeyFails() {
        List<Published> topic = new ArrayList<>(feed);
        Collections.swap(topic, 2, 3);

        fails("Order per key", () -> Checks.topicHasTheFeedInOrder(topic, feed));
        fails("Versions of A", () -> new Story(topic).tells(acknowledged, stored));
    }

    @Test
    void aKeyThatEndsOnARepeatOfAnOldEventFails() {
        List<Published> topic = new ArrayList<>(feed);
        topic.add(feed.get(0));

        fails("Last event per key", () -> Checks.everyKeyEndsOnItsNewestEvent(topic, feed));
    }

    private static void fails(String complaint, ThrowingCallable check) {
        assertThatThrownBy(check).isInstanceOf(AssertionError.class).hasMessageStartingWith(complaint);
    }

    private static Posting posting(String key, String note) {
        return new Posting(key, Map.of(Posting.NOTE, note));
    }

    private static Published showing(String type, String subject, long version, Posting... records) {
        ObjectNode body = Json.object().put("type", type);
        ObjectNode entity = body.putObject("object").put("uri", subject);
        ArrayNode notes = entity.putObject("attributes").putArray(Posting.NOTE);
        for (Posting record : records) {
            notes.addObject()
                    .put("uri", record.key())
                    .put("value", record.values().get(Posting.NOTE));
            entity.withArrayProperty("crosswalks")
                    .addObject()
                    .put("value", record.key())
                    .putArray("attributes")
                    .add(record.key());
        }
        return new Published(subject + version, subject, version, body);
    }

    private static Published naming(String type, String subject, String other) {
        ObjectNode body = Json.object().put("type", type);
        body.putArray("uris").add(subject).add(other);
        return new Published(subject + type, subject, 1, body);
    }
}
