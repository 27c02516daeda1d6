package kindred.tenants.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import kindred.model.json.Json;

/** JSON as the control schema keeps it: text in which NUL and lone surrogates are escaped. */
public final class StoredJson {
    private StoredJson() {}

    public static String text(JsonNode document) {
        return new String(Json.write(document), UTF_8);
    }

    public static ObjectNode object(String text) {
        return (ObjectNode) Json.read(text);
    }
}
