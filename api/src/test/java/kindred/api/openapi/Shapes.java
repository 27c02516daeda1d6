package kindred.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.util.Comparator;
import java.util.List;
import kindred.api.testing.Route;
import kindred.model.json.Json;

/** Compares JSON with what the document says of it. */
final class Shapes {
    private static final JsonSchemaFactory SCHEMAS = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);

    private Shapes() {}

    static List<String> violations(JsonNode schema, JsonNode value) {
        ObjectNode whole = schema.deepCopy();
        whole.set("$defs", Route.document().at("/components/schemas"));
        return SCHEMAS
                .getSchema(Json.read(whole.toString().replace("#/components/schemas/", "#/$defs/")))
                .validate(value)
                .stream()
                .map(Object::toString)
                .toList();
    }

    /**
     * Where an example shows something that a real answer lacks. Examples are cut down, so the answer may have more keys
     * and items. Numbers and the texts that differ from run to run need only be of the same type.
     */
    static List<String> untrue(String place, JsonNode example, JsonNode real) {
        if (example.getNodeType() != real.getNodeType()) {
            return List.of(place + " is " + real.getNodeType());
        }
        if (example.isObject()) {
            return example.propertyStream()
                    .flatMap(field ->
                            untrue(place + "." + field.getKey(), field.getValue(), real.path(field.getKey())).stream())
                    .toList();
        }
        if (example.isArray()) {
            return example.valueStream()
                    .flatMap(item -> real
                            .valueStream()
                            .map(candidate -> untrue(place + "[]", item, candidate))
                            .min(Comparator.comparing(List::size))
                            .orElse(List.of(place + " is empty"))
                            .stream())
                    .toList();
        }
        boolean varies = example.isNumber()
                || example.asText().startsWith("activities/")
                || example.asText().contains("/the-key/")
                || place.matches(
                        ".*\\.(id|groupId|taskIds|tenantId|eventId|clientId|clientSecret|access_token|user|\\w+By|createDate|cursor\\.value|exportUrls)(\\[])?");
        return varies || example.equals(real) ? List.of() : List.of(place + " is " + real + ", not " + example);
    }
}
