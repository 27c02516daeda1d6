package kindred.config.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;

/** Some clients write and read {@code URI}, most {@code uri}. A definition sent with the first is saved with both. */
public final class UriSpelling {
    private UriSpelling() {}

    public static void complete(ObjectNode document, Problems problems) {
        for (Elements.Element element : Elements.of(document).values()) {
            ObjectNode json = element.json();
            if (!json.hasNonNull("uri")) {
                json.set("uri", json.get("URI"));
            } else if (json.hasNonNull("URI") && !json.get("URI").equals(json.get("uri"))) {
                problems.error(
                        ErrorCode.INVALID_CONFIGURATION,
                        element.path() + ".URI",
                        "differs from 'uri'; send one of the two, or the same value in both");
            }
        }
    }
}
