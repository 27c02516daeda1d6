package kindred.api.configuration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Routes;
import kindred.config.ActiveTenants;
import kindred.config.lookup.LookupSearch;
import kindred.config.lookup.LookupTables;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.model.lookup.Lookup;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.ADMIN)
class LookupResource {
    private final LookupTables tables;
    private final ActiveTenants tenants;

    LookupResource(LookupTables tables, ActiveTenants tenants) {
        this.tables = tables;
        this.tenants = tenants;
    }

    @GET
    @Path("lookups")
    @Needs(Role.READER)
    @Operation(summary = "Read all lookups")
    public JsonNode read(String tenant) {
        return tables.read(tenant);
    }

    @POST
    @Path("lookups")
    @Operation(summary = "Replace all lookups")
    public JsonNode replace(String tenant, byte[] body) {
        return tables.replace(tenant, Json.read(body));
    }

    @PUT
    @Path("lookups")
    @Operation(summary = "Add or replace single lookup entries")
    public JsonNode update(String tenant, byte[] body) {
        return tables.update(tenant, Json.read(body));
    }

    @DELETE
    @Path("lookups")
    @Operation(summary = "Remove all lookups")
    public JsonNode remove(String tenant) {
        tables.replace(tenant, Json.object());
        return Routes.success();
    }

    @POST
    @Path("lookups/resolve")
    @Needs(Role.READER)
    @Operation(summary = "Find the lookup entry for a code or display name")
    public JsonNode resolve(String tenant, byte[] body) {
        JsonNode request = Json.read(body);
        String type = request.path("type").asText("");
        String value = request.path("codeValue").asText("");
        if (type.isEmpty() || value.isEmpty()) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The body needs a 'type' and a 'codeValue'");
        }
        Optional<Lookup> found = tenants.get(tenant).lookups().resolve(type, value);
        return write(found.map(entry -> Map.of(type, List.of(entry))).orElse(Map.of()));
    }

    @POST
    @Path("lookups/list")
    @Needs(Role.READER)
    @Operation(summary = "List a page of lookup entries")
    public JsonNode list(String tenant, byte[] body) {
        JsonNode request = Json.read(body);
        LookupSearch search = LookupSearch.parse(request);
        ObjectNode answer = Json.object();
        answer.set("parents", request.path("parents").isArray() ? request.get("parents") : Json.array());
        return answer.set("codeValues", write(search.in(tenants.get(tenant).lookups())));
    }

    private static ObjectNode write(Map<String, List<Lookup>> lists) {
        ObjectNode json = Json.object();
        lists.forEach((type, entries) -> {
            ObjectNode list = json.putObject(type);
            for (Lookup entry : entries) {
                ObjectNode written = list.putObject(entry.code()).put("displayName", entry.displayName());
                if (entry.parent() != null) {
                    written.put("parent", entry.parent());
                }
            }
        });
        return json;
    }
}
