package kindred.model.rule;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Reads parameters written as an object, or as a list of {@code {parameter | key, value | values}}. */
final class ParameterParser {
    private ParameterParser() {}

    static Parameter.Fields parse(Place place) {
        if (place.empty()) {
            return Parameter.Fields.NONE;
        }
        if (place.node().isObject() && !place.node().has("parameter")) {
            return fields(place.node());
        }
        Map<String, Parameter> fields = new TreeMap<>();
        for (Place entry : place.objects()) {
            Place name = entry.either("parameter", "key");
            Place value = entry.at("values").empty() ? entry.at("value") : entry.at("values");
            name.requiredText().ifPresent(key -> {
                if (!value.absent()) {
                    fields.put(key, value(value.node()));
                }
            });
        }
        return new Parameter.Fields(Collections.unmodifiableMap(fields));
    }

    private static Parameter value(JsonNode node) {
        if (node.isObject()) {
            return fields(node);
        }
        if (node.isArray()) {
            return new Parameter.Items(node.valueStream()
                    .filter(item -> !item.isNull())
                    .map(ParameterParser::value)
                    .toList());
        }
        return new Parameter.Text(node.asText());
    }

    private static Parameter.Fields fields(JsonNode node) {
        Map<String, Parameter> fields = new TreeMap<>();
        node.forEachEntry((name, value) -> {
            if (!value.isNull()) {
                fields.put(name, value(value));
            }
        });
        return new Parameter.Fields(Collections.unmodifiableMap(fields));
    }
}
