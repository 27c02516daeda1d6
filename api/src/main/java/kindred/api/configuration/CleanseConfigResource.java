package kindred.api.configuration;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Routes;
import kindred.config.document.Shelf;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.ADMIN)
class CleanseConfigResource {
    private static final String KEY = "cleanseConfig";
    private static final String PATH = "configuration/entityTypes/{type}/" + KEY;
    private static final Shelf TYPES = Shelf.of("entityTypes");

    private final Definitions definitions;

    CleanseConfigResource(Definitions definitions) {
        this.definitions = definitions;
    }

    @GET
    @Path(PATH)
    @Needs(Role.READER)
    @Operation(summary = "Read an entity type's cleanseConfig")
    public Response read(String tenant, String type) {
        return definitions.read(
                tenant, document -> TYPES.get(document, type).optional(KEY).orElseGet(Json::object));
    }

    @PUT
    @Path(PATH)
    @Operation(summary = "Set an entity type's cleanseConfig")
    public Response replace(String tenant, String type, byte[] body) {
        JsonNode json = Json.read(body);
        if (!json.isObject()) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "A cleanseConfig must be a JSON object");
        }
        return Preconditions.ok(
                definitions.edit(tenant, draft -> TYPES.get(draft, type).set(KEY, json)), json);
    }

    @DELETE
    @Path(PATH)
    @Operation(summary = "Remove an entity type's cleanseConfig")
    public Response remove(String tenant, String type) {
        return Preconditions.noContent(
                definitions.edit(tenant, draft -> TYPES.get(draft, type).remove(KEY)));
    }
}
