package kindred.api.faults;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** An entity as the API or an event shows it: the values that each of its crosswalks supplies. */
record Golden(String uri, long version, Set<Posting> records) {
    static Golden of(JsonNode entity, long version) {
        Map<String, Map.Entry<String, String>> byUri = new HashMap<>();
        for (Map.Entry<String, JsonNode> attribute : entity.path("attributes").properties()) {
            attribute
                    .getValue()
                    .forEach(value -> byUri.put(
                            value.path("uri").asText(),
                            Map.entry(attribute.getKey(), value.path("value").asText())));
        }
        Set<Posting> records = new HashSet<>();
        for (JsonNode crosswalk : entity.path("crosswalks")) {
            records.add(new Posting(
                    crosswalk.path("value").asText(),
                    crosswalk
                            .path("attributes")
                            .valueStream()
                            .map(uri -> byUri.get(uri.asText()))
                            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue))));
        }
        return new Golden(entity.path("uri").asText(), version, records);
    }

    Set<String> keys() {
        return records.stream().map(Posting::key).collect(Collectors.toSet());
    }
}
