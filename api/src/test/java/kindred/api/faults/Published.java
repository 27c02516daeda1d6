package kindred.api.faults;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * An event, from the feed or from Kafka.
 *
 * @param subject the URI of the entity whose id is the key
 */
record Published(String id, String subject, long version, JsonNode body) {
    boolean is(String... types) {
        return List.of(types).contains(body.path("type").asText());
    }

    Golden object() {
        return Golden.of(body.path("object"), version);
    }

    List<String> uris() {
        return texts("uris");
    }

    List<String> rules() {
        return texts("matchRules");
    }

    @Override
    public String toString() {
        return body.path("type").asText() + " " + id;
    }

    private List<String> texts(String field) {
        return body.path(field).valueStream().map(JsonNode::asText).toList();
    }
}
