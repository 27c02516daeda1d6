package kindred.pipeline.feed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.filter.Filter;
import kindred.model.filter.FilterFunction;
import kindred.model.json.Json;

/** How the attributes of an object differ between two versions. It compares their JSON, so it agrees with snapshots. */
public final class Deltas {
    private final ObjectNode before;
    private final ObjectNode after;
    private final boolean byReference;

    /** A side on which the object does not exist is {@code {}}. */
    Deltas(ObjectNode before, ObjectNode after, boolean byReference) {
        this.before = before;
        this.after = after;
        this.byReference = byReference;
    }

    /** Whether the filter uses {@code changes}. */
    public static boolean neededBy(Filter filter) {
        return filter.conditions().anyMatch(condition -> condition.function() == FilterFunction.CHANGES);
    }

    /**
     * Whether values at this path came, went, or had their flags changed; one more source for a value is no change. The
     * attribute is a URI, {@code attributes.Name.Sub} or {@code Name.Sub}.
     */
    public boolean changes(String attribute) {
        String path = attribute.strip();
        if (path.startsWith("configuration/")) {
            String start = type() + "/attributes/";
            if (!path.startsWith(start)) {
                return false;
            }
            path = path.substring(start.length()).replace("/attributes/", ".");
        }
        List<String> names = path.equals("attributes")
                ? List.of()
                : List.of(path.replaceFirst("^attributes\\.", "").split("\\.", -1));
        return !at(before, names).equals(at(after, names));
    }

    boolean ovChanged() {
        return byReference
                || !content(DeltaValues.of(before, true), false).equals(content(DeltaValues.of(after, true), false));
    }

    ArrayNode write(boolean ovOnly) {
        ObjectNode was = DeltaValues.of(before, ovOnly);
        ObjectNode is = DeltaValues.of(after, ovOnly);
        ArrayNode delta = Json.array();
        Stream.concat(is.propertyStream(), was.propertyStream())
                .map(Map.Entry::getKey)
                .distinct()
                .filter(name -> !was.path(name).equals(is.path(name)))
                .forEach(name ->
                        compare(type() + "/attributes/" + name, byId(was.path(name)), byId(is.path(name)), delta));
        return delta;
    }

    /** An id is made from content, so an edited value has a new one; it is known by coming from the same sources. */
    private static void compare(String type, Map<String, JsonNode> was, Map<String, JsonNode> is, ArrayNode delta) {
        Map<JsonNode, Deque<JsonNode>> goneBySources = new LinkedHashMap<>();
        was.forEach((id, value) -> {
            if (!is.containsKey(id)) {
                goneBySources
                        .computeIfAbsent(value.path("sources"), absent -> new ArrayDeque<>())
                        .add(value);
            }
        });
        is.forEach((id, value) -> {
            JsonNode old = was.containsKey(id)
                    ? was.get(id)
                    : goneBySources
                            .getOrDefault(value.path("sources"), new ArrayDeque<>())
                            .poll();
            if (old == null) {
                item(delta, "ATTRIBUTE_ADDED", type).set("newValue", value);
            } else if (!old.equals(value)) {
                item(delta, "ATTRIBUTE_CHANGED", type)
                        .<ObjectNode>set("oldValue", old)
                        .set("newValue", value);
            }
        });
        goneBySources.values().stream()
                .flatMap(Deque::stream)
                .forEach(old -> item(delta, "ATTRIBUTE_REMOVED", type).set("oldValue", old));
    }

    private static ObjectNode item(ArrayNode delta, String kind, String attributeType) {
        return delta.addObject().put("type", kind).put("attributeType", attributeType);
    }

    private static Map<String, JsonNode> byId(JsonNode values) {
        Map<String, JsonNode> byId = new LinkedHashMap<>();
        values.forEach(value -> byId.put(value.path("id").asText(), value));
        return byId;
    }

    private String type() {
        return (after.isEmpty() ? before : after).path("type").asText();
    }

    private static Object at(ObjectNode object, List<String> names) {
        if (names.isEmpty()) {
            return content(object.path("attributes"), true);
        }
        Stream<JsonNode> values = object.path("attributes").path(names.get(0)).valueStream();
        for (String name : names.subList(1, names.size())) {
            values = values.flatMap(value -> value.path("value").path(name).valueStream()).toList().stream();
        }
        return content(values, true);
    }

    /** What the attributes say, in a form whose equality ignores order, ids and sources. */
    private static Map<String, Set<Object>> content(JsonNode attributes, boolean withFlags) {
        return attributes
                .propertyStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> content(entry.getValue().valueStream(), withFlags)));
    }

    private static Set<Object> content(Stream<JsonNode> values, boolean withFlags) {
        return values.map(value -> {
                    JsonNode inside = value.path("value");
                    Object content = inside.isObject() ? content(inside, withFlags) : inside;
                    return withFlags
                            ? List.of(content, value.path("ov"), value.path("pin"), value.path("ignored"))
                            : content;
                })
                .collect(Collectors.toSet());
    }
}
