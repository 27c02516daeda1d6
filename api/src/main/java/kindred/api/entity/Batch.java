package kindred.api.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import kindred.api.error.ErrorBody;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.model.work.Parallel;
import kindred.pipeline.Item;

/** The shape of batch calls: an array in, and an item out for each, in order. */
public final class Batch {
    private static final int MOST_OBJECTS = 1000;

    private Batch() {}

    public static <T> List<Item<T>> read(byte[] body, Function<JsonNode, T> parser) {
        JsonNode json = Json.read(body);
        if (!json.isArray()) {
            throw new Refusal(
                    ErrorCode.INVALID_JSON, "The body must be a JSON array of objects; put a single object in [ ]");
        }
        checkSize(json.size());
        return Parallel.map(json.valueStream().toList(), item -> Item.attempt(() -> parser.apply(item)));
    }

    public static void checkSize(int objects) {
        if (objects > MOST_OBJECTS) {
            throw new Refusal(
                    ErrorCode.TOO_MANY_OBJECTS, "The body has " + objects + " objects; the limit is " + MOST_OBJECTS);
        }
    }

    /** {@code success} adds what an accepted item shows. */
    public static <T> ArrayNode write(List<Item<T>> items, BiConsumer<T, ObjectNode> success) {
        ArrayNode answer = Json.array();
        for (Item<T> item : items) {
            ObjectNode json =
                    Json.object().put("index", answer.size()).put("successful", item instanceof Item.Accepted);
            if (item instanceof Item.Accepted<T> accepted) {
                success.accept(accepted.value(), json);
            } else {
                json.set("errors", ErrorBody.of(((Item.Refused<T>) item).refusal()));
            }
            answer.add(json);
        }
        return answer;
    }
}
