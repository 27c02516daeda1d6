package kindred.pipeline.feed;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import kindred.model.json.Json;

/**
 * An event as it is delivered.
 *
 * @param key the id of the entity or relation that it is about; for a merge, the winner's
 * @param text the body: JSON, or base 64 if it is {@link #zipped}
 */
public record Message(long sequence, String key, Map<String, String> headers, String text) {
    static final String FORMAT = "format";

    public boolean zipped() {
        return headers.containsKey(FORMAT);
    }

    /** Parses the text of a message that is not zipped. */
    public ObjectNode body() {
        return (ObjectNode) Json.read(text);
    }
}
