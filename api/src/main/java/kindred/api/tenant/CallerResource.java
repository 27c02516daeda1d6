package kindred.api.tenant;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.model.json.Json;
import kindred.tenants.TenantRegistry;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/reltio/me")
@Needs(Role.AUTHENTICATED)
class CallerResource {
    private static final List<Role> ROLES = List.of(Role.READER, Role.WRITER, Role.STEWARD, Role.ADMIN);

    private final TenantRegistry registry;
    private final Caller caller;

    CallerResource(TenantRegistry registry, Caller caller) {
        this.registry = registry;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Who the caller is, and what it may do in which tenants")
    public JsonNode get() {
        ObjectNode answer = Json.object().put("user", caller.name()).put("operator", caller.has(Role.OPERATOR, null));
        ArrayNode tenants = answer.putArray("tenants");
        for (String id : registry.ids()) {
            if (caller.has(Role.AUTHENTICATED, id)) {
                ArrayNode roles = tenants.addObject().put("id", id).putArray("roles");
                ROLES.stream().filter(role -> caller.has(role, id)).forEach(role -> roles.add(role.word()));
            }
        }
        return answer;
    }
}
