package kindred.api.tenant;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Routes;
import kindred.api.reconcile.Addresses;
import kindred.model.json.Json;
import kindred.pipeline.Tenants;
import kindred.tenants.client.ReconcileKey;
import kindred.tenants.client.ReconcileKeys;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(TenantResource.TENANTS)
@Needs(Role.ADMIN)
class ReconcileKeyResource {
    private final ReconcileKeys keys;
    private final Tenants tenants;
    private final Addresses addresses;

    ReconcileKeyResource(ReconcileKeys keys, Tenants tenants, Addresses addresses) {
        this.keys = keys;
        this.tenants = tenants;
        this.addresses = addresses;
    }

    @POST
    @Path("{tenant}/reconcileKeys")
    @Operation(summary = "Create a reconciliation key; the answer is the only place its URL is shown")
    public Response create(String tenant, byte[] body) {
        ReconcileKeys.Issued issued = keys.create(
                tenant,
                Json.read(body),
                source -> tenants.fresh(tenant).configuration().source(source).name());
        return Response.ok(write(issued.key())
                        .put("url", addresses.service(tenant, issued.secret(), Addresses.STABLE))
                        .put("draftUrl", addresses.service(tenant, issued.secret(), Addresses.DRAFT)))
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }

    @GET
    @Path("{tenant}/reconcileKeys")
    @Operation(summary = "List a tenant's reconciliation keys")
    public List<ObjectNode> list(String tenant) {
        return keys.list(tenant).stream().map(ReconcileKeyResource::write).toList();
    }

    @DELETE
    @Path("{tenant}/reconcileKeys/{id}")
    @Operation(summary = "Revoke a reconciliation key")
    public JsonNode revoke(String tenant, String id) {
        keys.revoke(tenant, id);
        return Routes.success();
    }

    private static ObjectNode write(ReconcileKey key) {
        ObjectNode json = Json.object().put("id", key.id()).put("name", key.name());
        Optional.ofNullable(key.idSource()).ifPresent(source -> json.put("idSource", source));
        return json.put("createdTime", key.createdTime());
    }
}
