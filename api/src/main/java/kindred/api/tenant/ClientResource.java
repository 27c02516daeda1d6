package kindred.api.tenant;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Routes;
import kindred.model.json.Json;
import kindred.tenants.client.Client;
import kindred.tenants.client.ClientRequest;
import kindred.tenants.client.Clients;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(TenantResource.TENANTS)
@Needs(Role.ADMIN)
class ClientResource {
    private final Clients clients;

    ClientResource(Clients clients) {
        this.clients = clients;
    }

    @POST
    @Path("{tenant}/clients")
    @Operation(summary = "Create a client; the answer is the only place its secret is shown")
    public Response create(String tenant, byte[] body) {
        Clients.Issued issued = clients.create(tenant, ClientRequest.parse(Json.read(body)));
        return Response.ok(write(issued.client()).put("clientSecret", issued.secret()))
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }

    @GET
    @Path("{tenant}/clients")
    @Operation(summary = "List a tenant's clients")
    public List<ObjectNode> list(String tenant) {
        return clients.list(tenant).stream().map(ClientResource::write).toList();
    }

    @DELETE
    @Path("{tenant}/clients/{clientId}")
    @Operation(summary = "Delete a client, which ends its tokens")
    public JsonNode delete(String tenant, String clientId) {
        clients.delete(tenant, clientId);
        return Routes.success();
    }

    private static ObjectNode write(Client client) {
        ObjectNode json = Json.object()
                .put("clientId", client.id())
                .put("name", client.name())
                .put("createdTime", client.createdTime());
        ArrayNode roles = json.putArray("roles");
        client.roles().forEach(role -> roles.add(role.word()));
        return json;
    }
}
