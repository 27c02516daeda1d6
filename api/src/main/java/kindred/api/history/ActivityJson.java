package kindred.api.history;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.List;
import kindred.model.json.Json;
import kindred.pipeline.history.Activity;
import kindred.store.Event;
import kindred.store.PostedActivity;
import org.jspecify.annotations.Nullable;

/** The wire form of activities. */
final class ActivityJson {
    private ActivityJson() {}

    static ObjectNode write(Activity activity) {
        ObjectNode json = Json.object()
                .put("uri", activity.uri())
                .put("user", activity.stamp().user())
                .put("timestamp", activity.stamp().time());
        if (activity instanceof Activity.Derived derived) {
            ArrayNode items = json.putArray("items");
            derived.events()
                    .forEach(event -> change(
                            items.addObject(), event, derived.objectTypes().get(event.subject())));
        } else {
            posted(json, ((Activity.Posted) activity).posted().content());
        }
        return json;
    }

    private static void change(ObjectNode item, Event event, @Nullable String objectType) {
        List<String> uris = Activity.Derived.uris(event);
        item.put("objectUri", uris.get(0));
        if (objectType == null) {
            item.put("erased", true);
        } else {
            item.put("objectType", objectType);
        }
        ObjectNode data = item.putObject("data").put("type", Activity.Derived.typeName(event));
        uris.forEach(data.putArray("uris")::add);
        event.rules().forEach(rule -> data.withArrayProperty("matchRules").add(rule));
    }

    private static void posted(ObjectNode json, PostedActivity.@Nullable Content content) {
        if (content == null) {
            json.put("erased", true).putArray("items");
            return;
        }
        putIfGiven(json, "label", content.label());
        putIfGiven(json, "description", content.description());
        putIfGiven(json, "activityId", content.activityId());
        ArrayNode items = json.putArray("items");
        for (PostedActivity.Item item : content.allItems()) {
            ObjectNode written = items.addObject();
            putIfGiven(written, "objectUri", item.objectUri());
            putIfGiven(written, "objectType", item.objectType());
            if (item.data() != null) {
                written.putRawValue("data", new RawValue(item.data()));
            }
        }
    }

    private static void putIfGiven(ObjectNode json, String key, @Nullable String text) {
        if (text != null) {
            json.put(key, text);
        }
    }
}
