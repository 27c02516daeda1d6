package kindred.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.stream.Stream;
import kindred.model.json.Json;

/**
 * Turns short types into JSON Schema. A type is one of JSON's, {@code any}, a schema's name, or words joined by
 * {@code |}. After it, {@code []} makes an array of it, <code>{}</code> a map to it, and {@code ?} allows null.
 */
final class Schemas {
    private Schemas() {}

    /** A named schema, each of whose properties is a type and then, after a space, what it means. */
    static ObjectNode object(JsonNode definition) {
        ObjectNode schema = of("object").set("description", definition.required("means"));
        if (definition.has("required")) {
            schema.set("required", definition.get("required"));
        }
        definition.required("properties").forEachEntry((name, text) -> {
            String[] parts = text.asText().split(" ", 2);
            ObjectNode property = of(parts[0]);
            schema.withObjectProperty("properties")
                    .set(name, parts.length == 1 ? property : property.put("description", parts[1]));
        });
        return schema;
    }

    /** The type of an example for which none is stated. */
    static String typeOf(JsonNode example) {
        return example.isArray() ? "object[]" : example.getNodeType().name().toLowerCase(Locale.ROOT);
    }

    static ObjectNode of(String type) {
        ObjectNode schema = Json.object();
        if (type.endsWith("?")) {
            schema.setAll(of(type.substring(0, type.length() - 1)));
            return schema.set("type", Json.array().add(schema.required("type")).add("null"));
        }
        if (type.endsWith("[]")) {
            return schema.put("type", "array").set("items", of(type.substring(0, type.length() - 2)));
        }
        if (type.endsWith("{}")) {
            return schema.put("type", "object").set("additionalProperties", of(type.substring(0, type.length() - 2)));
        }
        if (type.contains("|")) {
            ArrayNode words = schema.put("type", "string").putArray("enum");
            Stream.of(type.split("\\|", -1)).forEach(words::add);
            return schema;
        }
        return switch (type) {
            case "any" -> schema;
            case "integer" -> schema.put("type", type).put("format", "int64");
            case "string", "number", "boolean", "object" -> schema.put("type", type);
            default -> schema.put("$ref", "#/components/schemas/" + type);
        };
    }
}
