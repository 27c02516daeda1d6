package kindred.config.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kindred.model.json.Json;

/** What differs between two configuration documents. Definitions are paired by URI, wherever they stand in their array. */
public final class Differences {
    private static final Set<String> STAMPS = Set.of("updatedTime", "updatedBy", "createdTime", "createdBy");

    private final ArrayNode changes = Json.array();

    private Differences() {}

    /** Leaves out what saves write by themselves: the stamps at the root, and the ids of definitions. */
    public static ArrayNode between(ObjectNode before, ObjectNode after) {
        Differences differences = new Differences();
        differences.compare(new Place("$", "$", "configuration"), before, after);
        return differences.changes;
    }

    /** The JSON paths in the two documents, and the URI of the innermost definition. */
    private record Place(String before, String after, String uri) {
        Place key(String key) {
            return new Place(before + "." + key, after + "." + key, uri);
        }

        Place definition(String name, int oldIndex, int newIndex) {
            return new Place(before + "[" + oldIndex + "]", after + "[" + newIndex + "]", name);
        }
    }

    private void compare(Place place, JsonNode before, JsonNode after) {
        if (before.equals(after)) {
            return;
        }
        if (before.isMissingNode()) {
            add("added", place.after, place).set("after", after);
        } else if (after.isMissingNode()) {
            add("removed", place.before, place).set("before", before);
        } else if (before.isObject() && after.isObject()) {
            Set<String> keys = new LinkedHashSet<>();
            List.of(after, before).forEach(side -> side.fieldNames().forEachRemaining(keys::add));
            keys.removeAll(place.after.equals("$") ? STAMPS : after.has("uri") ? Set.of("id") : Set.<String>of());
            keys.forEach(key -> compare(place.key(key), before.path(key), after.path(key)));
        } else if (before.isArray() && after.isArray() && keyed(before) && keyed(after)) {
            compareDefinitions(place, before, after);
        } else {
            add("changed", place.after, place).<ObjectNode>set("before", before).set("after", after);
        }
    }

    private void compareDefinitions(Place place, JsonNode before, JsonNode after) {
        Map<String, Integer> old = indexes(before);
        Map<String, Integer> now = indexes(after);
        Set<String> uris = new LinkedHashSet<>(now.keySet());
        uris.addAll(old.keySet());
        for (String uri : uris) {
            int oldIndex = old.getOrDefault(uri, -1);
            int newIndex = now.getOrDefault(uri, -1);
            compare(place.definition(uri, oldIndex, newIndex), before.path(oldIndex), after.path(newIndex));
        }
        List<String> oldOrder = old.keySet().stream().filter(now::containsKey).toList();
        List<String> newOrder = now.keySet().stream().filter(old::containsKey).toList();
        if (!oldOrder.equals(newOrder)) {
            ObjectNode change = add("reordered", place.after, place);
            oldOrder.forEach(change.putArray("before")::add);
            newOrder.forEach(change.putArray("after")::add);
        }
    }

    private static boolean keyed(JsonNode array) {
        return indexes(array).size() == array.size();
    }

    private static Map<String, Integer> indexes(JsonNode array) {
        Map<String, Integer> indexes = new LinkedHashMap<>();
        for (int i = 0; i < array.size(); i++) {
            JsonNode uri = array.get(i).path("uri");
            if (uri.isTextual()) {
                indexes.put(uri.asText(), i);
            }
        }
        return indexes;
    }

    private ObjectNode add(String change, String path, Place place) {
        return changes.addObject().put("change", change).put("path", path).put("uri", place.uri);
    }
}
