package kindred.api.entity;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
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
            throw noArray();
        }
        checkSize(json.size());
        return parse(json.valueStream().toList(), parser);
    }

    /** The same with room for more values, for a call whose answer shows none of them. */
    static <T> List<Item<T>> readLarge(byte[] body, Function<JsonNode, T> parser) {
        List<Item<T>> items = new ArrayList<>();
        AtomicInteger count = new AtomicInteger();
        boolean array = Json.readItems(body, some -> {
            if (count.addAndGet(some.size()) <= MOST_OBJECTS) {
                items.addAll(parse(some, parser));
            }
        });
        if (!array) {
            throw noArray();
        }
        checkSize(count.get());
        return items;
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
            answer.add(write(answer.size(), item, success));
        }
        return answer;
    }

    /**
     * The same, but each item is made only as the answer is sent, so that memory holds one at a time. It is too late
     * then for {@code success} to refuse anything.
     */
    static <T> JsonNode stream(List<Item<T>> items, BiConsumer<T, ObjectNode> success) {
        ArrayNode answer = Json.array();
        for (Item<T> item : items) {
            int index = answer.size();
            answer.addPOJO(new Later(() -> write(index, item, success)));
        }
        return answer;
    }

    private record Later(Supplier<JsonNode> item) {
        @JsonValue
        JsonNode make() {
            return item.get();
        }
    }

    private static <T> ObjectNode write(int index, Item<T> item, BiConsumer<T, ObjectNode> success) {
        ObjectNode json = Json.object().put("index", index).put("successful", item instanceof Item.Accepted);
        if (item instanceof Item.Accepted<T> accepted) {
            success.accept(accepted.value(), json);
        } else {
            json.set("errors", ErrorBody.of(((Item.Refused<T>) item).refusal()));
        }
        return json;
    }

    private static <T> List<Item<T>> parse(List<JsonNode> items, Function<JsonNode, T> parser) {
        return Parallel.map(items, item -> Item.attempt(() -> parser.apply(item)));
    }

    private static Refusal noArray() {
        return new Refusal(
                ErrorCode.INVALID_JSON, "The body must be a JSON array of objects; put a single object in [ ]");
    }
}
