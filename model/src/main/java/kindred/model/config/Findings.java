package kindred.model.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.IdentityHashMap;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;

/**
 * Where the faults of one document go.
 *
 * @param origins the path, in the document as sent, of each object that inheritance may have moved or copied
 * @param incomplete whether the document builds on a base layer that is not at hand
 */
record Findings(Problems problems, IdentityHashMap<JsonNode, String> origins, boolean incomplete) {
    static Findings of(ObjectNode document, Problems problems) {
        return new Findings(
                problems,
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
}
