package kindred.tenants.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import kindred.model.json.Json;

/** JSON as the control schema keeps it: text in which NUL and lone surrogates are escaped. */
public final class StoredJson {
    private StoredJson() {}

    /** Refuses a document that could not be read again: one made from valid parts can still pass a limit. */
    public static String text(JsonNode document) {
        byte[] bytes = Json.write(document);
        Json.checkKeepable(bytes);
        return new String(bytes, UTF_8);
    }

    public static ObjectNode object(String text) {
        return (ObjectNode) Json.readAccepted(text);
    }
}
