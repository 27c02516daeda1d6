package kindred.pipeline.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;
import kindred.model.json.Json;

/** A record to post. Values are written {@code Name=text}. */
public final class Post {
    private final ObjectNode json = Json.object();

    private Post(String type, String... values) {
        json.put("type", type).set("attributes", attributes(values));
    }

    /** Under the given key of the source CRM. */
    public static Post person(String key, String... values) {
        return new Post(Model.PERSON, values).crosswalk(key, "");
    }

    public static Post location(String key, String... values) {
        return new Post(Model.LOCATION, values).crosswalk(key, "");
    }

    public static Post unkeyed(String... values) {
        return new Post(Model.PERSON, values);
    }

    /** {@code fields} are more keys of the crosswalk, in single quotes. */
    public Post crosswalk(String key, String fields) {
        json.withArrayProperty("crosswalks")
                .add(((ObjectNode) Json.read(("{" + fields + "}").replace('\'', '"')))
                        .put("type", "CRM")
                        .put("value", key));
        return this;
    }

    /** Adds an address; a null key leaves the location unnamed. */
    public Post at(String locationKey, String... values) {
        ObjectNode value = json.withObjectProperty("attributes")
                .withArrayProperty("Address")
                .addObject();
        value.set("value", attributes(values));
        if (locationKey != null) {
            value.putObject("refEntity")
                    .putArray("crosswalks")
                    .addObject()
                    .put("type", "CRM")
                    .put("value", locationKey);
        }
        return this;
    }

    public Post edit(Consumer<ObjectNode> change) {
        change.accept(json);
        return this;
    }

    public JsonNode json() {
        return json;
    }

    private static ObjectNode attributes(String... values) {
        ObjectNode attributes = Json.object();
        for (String value : values) {
            int split = value.indexOf('=');
            attributes
                    .withArrayProperty(value.substring(0, split))
                    .addObject()
                    .put("value", value.substring(split + 1));
        }
        return attributes;
    }
}
