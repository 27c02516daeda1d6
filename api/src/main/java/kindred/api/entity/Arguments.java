package kindred.api.entity;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.inject.spi.CDI;
import java.util.Set;
import kindred.api.access.Caller;
import kindred.api.http.Query;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.model.wire.EntityView;
import kindred.pipeline.Missing;
import kindred.pipeline.Tenant;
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

    /** The query wins over the body. Without a named survivorship group, the roles of the request's caller choose one. */
    public static EntityView view(Query query, JsonNode body) {
        String group = list(query, body, "explicitSurvivorshipGroup");
        Set<String> roles = CDI.current().select(Caller.class).get().roles();
        return EntityView.parse(list(query, body, "select"), list(query, body, "options"))
                .withMaxValues(query.integer("defaultMaxValues", Integer.MAX_VALUE, 1, Integer.MAX_VALUE))
                .judgedBy(standard ->
                        group == null || group.isEmpty() ? standard.forRoles(roles) : standard.underGroup(group));
    }

    /** For a call that writes: an unknown survivorship group is refused before anything is stored. */
    public static EntityView checkedView(Query query, Tenant tenant) {
        EntityView view = view(query);
        view.judge(tenant.profiles());
        return view;
    }

    static ObjectId relation(String id) {
        return ObjectId.parse(id).orElseThrow(() -> Missing.object("relations/" + id));
    }

    static void refuseChangeRequests(Query query) {
        if (query.flag("alwaysCreateDCR", false)
                || query.text("changeRequestId").isPresent()) {
            throw new Refusal(ErrorCode.UNSUPPORTED, "Kindred does not support change requests; nothing was written");
        }
    }

    static IngestOptions ingestOptions(Query query) {
        refuseChangeRequests(query);
        return new IngestOptions(
                hasOption(query, "partialOverride"),
                hasOption(query, "partialOverrideForReference"),
                hasOption(query, "preserveHidden"),
                hasOption(query, "updateAttributeUpdateDates"));
    }

    static boolean hasOption(Query query, String name) {
        return query.list("options").stream().anyMatch(name::equalsIgnoreCase);
    }

    static boolean returnObjects(Query query) {
        return query.flag("returnObjects", true) && !query.flag("returnUriOnly", false);
    }

    private static @Nullable String list(Query query, JsonNode body, String name) {
        return query.list(name).isEmpty() ? body.path(name).textValue() : String.join(",", query.list(name));
    }
}
