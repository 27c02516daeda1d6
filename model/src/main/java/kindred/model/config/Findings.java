package kindred.model.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;

/**
 * Where the faults of one document go.
 *
 * @param origins the path, in the document as sent, of each object that inheritance may have moved or copied
 * @param keyOrigins likewise, the paths of the single keys that an object has taken over from another
 * @param incomplete whether the document builds on a base layer that is not at hand
 */
record Findings(
        Problems problems,
        IdentityHashMap<JsonNode, String> origins,
        IdentityHashMap<JsonNode, Map<String, String>> keyOrigins,
        boolean incomplete) {
    static Findings of(ObjectNode document, Problems problems) {
        return new Findings(
                problems,
                new IdentityHashMap<>(),
                new IdentityHashMap<>(),
                !document.path("referenceConfigurationURI").asText("").isBlank());
    }

    /** Something is absent: an error, unless the base layer might have had it. */
    void missing(ErrorCode code, String path, String message) {
        if (incomplete) {
            problems.warning(code, path, message + " (it may be in the base layer, which Kindred does not have)");
        } else {
            problems.error(code, path, message);
        }
    }

    /** Where a key of the object at {@code path} was written. */
    String pathOf(JsonNode object, String path, String key) {
        return keyOrigins.getOrDefault(object, Map.of()).getOrDefault(key, path + "." + key);
    }

    /** Gives the heir a key of the base, and remembers where it was written. */
    void inherit(ObjectNode heir, JsonNode base, String key) {
        heir.set(key, base.get(key));
        keyOrigins
                .computeIfAbsent(heir, object -> new HashMap<>())
                .put(key, pathOf(base, origins.getOrDefault(base, "$"), key));
    }

    void copied(JsonNode original, JsonNode copy) {
        origins.put(copy, origins.getOrDefault(original, "$"));
        if (keyOrigins.containsKey(original)) {
            keyOrigins.put(copy, new HashMap<>(keyOrigins.get(original)));
        }
    }
}
