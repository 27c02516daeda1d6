package kindred.events.ingest;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.pipeline.Item;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/**
 * One object of a message, or a whole message that cannot be read.
 *
 * @param index its place in the message's array; {@link #WHOLE} if it is all that the message has
 */
record Posting(ConsumerRecord<byte[], byte[]> message, int index, Item<JsonNode> json) {
    static final int WHOLE = -1;
    static final int MOST_OBJECTS = 1000;
    static final int LARGEST_MESSAGE = 8 << 20;

    record Place(int partition, long offset, int index) {}

    static List<Posting> of(ConsumerRecord<byte[], byte[]> message) {
        JsonNode json;
        try {
            json = read(message.value());
        } catch (Refusal refusal) {
            return List.of(unreadable(message, refusal));
        }
        return json.isArray()
                ? IntStream.range(0, json.size())
                        .mapToObj(index -> new Posting(message, index, new Item.Accepted<>(json.get(index))))
                        .toList()
                : List.of(new Posting(message, WHOLE, new Item.Accepted<>(json)));
    }

    static Posting unreadable(ConsumerRecord<byte[], byte[]> message, Refusal refusal) {
        return new Posting(message, WHOLE, new Item.Refused<>(refusal));
    }

    Place place() {
        return new Place(message.partition(), message.offset(), index);
    }

    boolean isRelation() {
        return json instanceof Item.Accepted<JsonNode> object && object.value().has("startObject");
    }

    /** Something that can be mended and sent again without repeating the rest of an array. */
    byte @Nullable [] value() {
        return index != WHOLE && json instanceof Item.Accepted<JsonNode> object
                ? Json.write(object.value())
                : message.value();
    }

    private static JsonNode read(byte @Nullable [] value) {
        if (value == null) {
            throw new Refusal(ErrorCode.INVALID_JSON, "The message has no value; a tombstone deletes nothing");
        }
        if (value.length > LARGEST_MESSAGE) {
            throw new Refusal(
                    ErrorCode.BODY_TOO_LARGE, "The message has " + value.length + " bytes; the limit is 8 MB");
        }
        JsonNode json = Json.read(value);
        if (json.isArray() && json.size() > MOST_OBJECTS) {
            throw new Refusal(
                    ErrorCode.TOO_MANY_OBJECTS,
                    "The message has " + json.size() + " objects; the limit is " + MOST_OBJECTS);
        }
        return json;
    }
}
