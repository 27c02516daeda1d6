package kindred.pipeline.feed;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;

/**
 * An event as it is delivered.
 *
 * @param key the id of the entity or relation that it is about; for a merge, the winner's
 */
public record Message(long sequence, String key, Map<String, String> headers, ObjectNode body) {}
