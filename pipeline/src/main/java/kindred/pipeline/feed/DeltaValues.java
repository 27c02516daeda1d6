package kindred.pipeline.feed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import kindred.model.config.Uris;
import kindred.model.json.Json;

/** Rewrites the attributes of an object's JSON into the short form that deltas show, where a value names its sources. */
final class DeltaValues {
    private final Map<String, SortedSet<String>> sourcesByUri = new HashMap<>();
    private final boolean ovOnly;

    private DeltaValues(boolean ovOnly) {
        this.ovOnly = ovOnly;
    }

    /** Arrays of values by attribute name. */
    static ObjectNode of(JsonNode object, boolean ovOnly) {
        DeltaValues values = new DeltaValues(ovOnly);
        values.noteSources(object, "attributes");
        return values.attributes(object.path("attributes"));
    }

    private void noteSources(JsonNode holder, String valueUris) {
        for (JsonNode crosswalk : holder.path("crosswalks")) {
            String source = Uris.name(crosswalk.path("type").asText());
            for (JsonNode uri : crosswalk.path(valueUris)) {
                sourcesByUri
                        .computeIfAbsent(uri.asText(), absent -> new TreeSet<>())
                        .add(source);
            }
        }
    }

    private ObjectNode attributes(JsonNode attributes) {
        ObjectNode json = Json.object();
        attributes.forEachEntry((name, values) -> values.valueStream()
                .filter(value -> !ovOnly || value.path("ov").asBoolean())
                .forEach(value -> json.withArrayProperty(name).add(value(value))));
        return json;
    }

    private ObjectNode value(JsonNode value) {
        noteSources(value.path("refEntity"), "attributeURIs");
        noteSources(value.path("refRelation"), "attributeURIs");
        String uri = value.path("uri").asText();
        ObjectNode json = Json.object();
        json.set("value", value.path("value").isObject() ? attributes(value.path("value")) : value.path("value"));
        for (String key : List.of("lookupCode", "ov", "pin", "ignored")) {
            if (value.has(key)) {
                json.set(key, value.get(key));
            }
        }
        json.put("id", uri.substring(uri.lastIndexOf('/') + 1));
        sourcesByUri.getOrDefault(uri, Collections.emptySortedSet()).forEach(json.putArray("sources")::add);
        if (value.has("refEntity")) {
            json.putObject("refEntity").set("objectURI", value.path("refEntity").path("objectURI"));
        }
        return json;
    }
}
