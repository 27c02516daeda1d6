package kindred.api.entity;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import java.util.TreeSet;
import kindred.api.http.Query;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.model.wire.EntityView;
import kindred.pipeline.Missing;
import kindred.pipeline.ingest.IngestOptions;
import org.jspecify.annotations.Nullable;

/** Parameters that many routes share. */
public final class Arguments {
    private Arguments() {}

    /** Text that cannot be an id names nothing, which is the same to a client as an id that was never given out. */
    public static ObjectId entity(String idOrUri) {
        return ObjectId.parseEntityUri(idOrUri)
                .orElseThrow(() -> Missing.object(idOrUri.startsWith("entities/") ? idOrUri : "entities/" + idOrUri));
    }

    public static EntityView view(Query query) {
        return view(query, Json.object());
    }

    /** The query wins over the body. */
    public static EntityView view(Query query, JsonNode body) {
        return EntityView.parse(list(query, body, "select"), list(query, body, "options"))
                .withMaxValues(query.integer("defaultMaxValues", Integer.MAX_VALUE, 1, Integer.MAX_VALUE));
    }

    static IngestOptions ingestOptions(Query query) {
        if (query.flag("alwaysCreateDCR", false)
                || query.text("changeRequestId").isPresent()) {
            throw new Refusal(ErrorCode.UNSUPPORTED, "Kindred does not support change requests; nothing was written");
        }
        Set<String> options = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        options.addAll(query.list("options"));
        return new IngestOptions(
                options.contains("partialOverride"),
                options.contains("partialOverrideForReference"),
                options.contains("preserveHidden"));
    }

    static boolean returnObjects(Query query) {
        return query.flag("returnObjects", true) && !query.flag("returnUriOnly", false);
    }

    private static @Nullable String list(Query query, JsonNode body, String name) {
        return query.list(name).isEmpty() ? body.path(name).textValue() : String.join(",", query.list(name));
    }
}
