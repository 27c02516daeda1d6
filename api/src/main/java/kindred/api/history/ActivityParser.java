package kindred.api.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.store.PostedActivity;
import org.jspecify.annotations.Nullable;

/** Reads the body of {@code POST activities}. */
final class ActivityParser {
    private static final int LARGEST_BODY = 64 * 1024;

    private final Problems problems = new Problems();

    private ActivityParser() {}

    static PostedActivity.Content parse(byte[] body, @Nullable String activityId) {
        if (body.length > LARGEST_BODY) {
            throw new Refusal(ErrorCode.BODY_TOO_LARGE, "An activity may have " + LARGEST_BODY + " bytes at most");
        }
        if (!(Json.read(body) instanceof ObjectNode json)) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "An activity must be a JSON object");
        }
        ActivityParser parser = new ActivityParser();
        PostedActivity.Content content = new PostedActivity.Content(
                parser.text(json, "$", "label"),
                parser.text(json, "$", "description"),
                activityId == null || activityId.isEmpty() ? null : activityId,
                parser.items(json.path("items")));
        parser.problems.refuseOnError("The activity");
        return content;
    }

    private List<PostedActivity.Item> items(JsonNode items) {
        if (!items.isArray()) {
            if (!items.isNull() && !items.isMissingNode()) {
                problems.error(ErrorCode.BAD_PARAMETER, "$.items", "must be an array");
            }
            return List.of();
        }
        return IntStream.range(0, items.size())
                .mapToObj(i -> item(items.path(i), "$.items[" + i + "]"))
                .toList();
    }

    private PostedActivity.Item item(JsonNode item, String path) {
        if (!item.isObject()) {
            problems.error(ErrorCode.BAD_PARAMETER, path, "must be an object");
        }
        return new PostedActivity.Item(
                text(item, path, item.has("objectURI") ? "objectURI" : "objectUri"),
                text(item, path, "objectType"),
                item.path("data").path("type").textValue(),
                item.hasNonNull("data") ? new String(Json.write(item.path("data")), UTF_8) : null);
    }

    private @Nullable String text(JsonNode json, String path, String key) {
        if (json.hasNonNull(key) && !json.path(key).isTextual()) {
            problems.error(ErrorCode.BAD_PARAMETER, path + "." + key, "must be a string");
        }
        return json.path(key).textValue();
    }
}
