package kindred.pipeline.task.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kindred.model.config.Attribute;
import kindred.model.config.ObjectType;
import kindred.model.json.Json;
import kindred.pipeline.task.Chunk;

/** An export's columns: some fields of the object, then one for each attribute path. */
final class CsvColumns {
    private static final String FILE = "columns";

    private final List<String> fields;
    private final List<String> paths;

    /** The paths are fixed by the first chunk, so that a new configuration cannot shift them under their header. */
    CsvColumns(Chunk chunk, List<String> fields, Map<String, ? extends ObjectType> types, List<String> included) {
        if (chunk.size(FILE).isEmpty()) {
            Set<String> found = new LinkedHashSet<>();
            types.values().stream()
                    .filter(type -> included.isEmpty() || included.contains(type.name()))
                    .forEach(type -> collect("", type.attributes(), chunk.flag(Export.SEND_HIDDEN, true), found));
            List<String> select = chunk.list(Export.SELECT);
            ArrayNode chosen = Json.array();
            found.stream().filter(path -> selected(path, select)).forEach(chosen::add);
            chunk.appendScratch(FILE, Json.write(chosen));
        }
        this.fields = fields;
        this.paths = Json.read(chunk.read(FILE, 0, Integer.MAX_VALUE))
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    List<String> names() {
        return Stream.concat(fields.stream(), paths.stream()).toList();
    }

    List<String> cells(ObjectNode object) {
        Map<String, String> values = new HashMap<>();
        flatten("", object.path("attributes"), values);
        return Stream.concat(
                        fields.stream()
                                .map(object::path)
                                .map(field -> (field.isObject() ? field.path("objectURI") : field).asText()),
                        paths.stream().map(path -> values.getOrDefault(path, "")))
                .toList();
    }

    private static boolean selected(String path, List<String> select) {
        return select.isEmpty()
                || select.stream().anyMatch(field -> ("attributes." + path + ".").startsWith(field + "."));
    }

    private static void collect(
            String prefix, Map<String, Attribute> attributes, boolean hiddenToo, Set<String> paths) {
        attributes.forEach((name, attribute) -> {
            if (attribute.hidden() && !hiddenToo) {
                return;
            }
            if (attribute.kind() == Attribute.Kind.SIMPLE) {
                paths.add(prefix + name);
            } else {
                collect(prefix + name + ".", attribute.attributes(), hiddenToo, paths);
            }
        });
    }

    private static void flatten(String prefix, JsonNode attributes, Map<String, String> values) {
        attributes.forEachEntry((name, list) -> list.forEach(item -> {
            JsonNode value = item.path("value");
            if (value.isObject()) {
                flatten(prefix + name + ".", value, values);
            } else {
                values.merge(prefix + name, value.asText(), (earlier, next) -> earlier + "|" + next);
            }
        }));
    }
}
