package kindred.api.tenant;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Routes;
import kindred.model.json.Json;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.feed.TopicCursors;
import kindred.tenants.DatabaseChoice;
import kindred.tenants.PhysicalConfiguration;
import kindred.tenants.TenantLifecycle;
import kindred.tenants.TenantRegistry;
import kindred.tenants.database.StoredJson;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(TenantResource.TENANTS)
class TenantResource {
    static final String TENANTS = "/reltio/tenants";

    private final TenantRegistry registry;
    private final TenantLifecycle lifecycle;
    private final Caller caller;
    private final Tenants tenants;
    private final TopicCursors cursors;

    TenantResource(
            TenantRegistry registry,
            TenantLifecycle lifecycle,
            Caller caller,
            Tenants tenants,
            Transactions transactions) {
        this.registry = registry;
        this.lifecycle = lifecycle;
        this.caller = caller;
        this.tenants = tenants;
        this.cursors = new TopicCursors(tenants, transactions);
    }

    @GET
    @Needs(Role.AUTHENTICATED)
    @Operation(summary = "List the tenants that the caller may use")
    public List<String> list() {
        return registry.ids().stream()
                .filter(id -> caller.has(Role.AUTHENTICATED, id))
                .toList();
    }

    @GET
    @Path("{tenant}")
    @Needs(Role.ADMIN)
    @Operation(summary = "Read a tenant's physical configuration")
    public JsonNode read(String tenant) {
        return StoredJson.object(registry.fresh(tenant).document());
    }

    @PUT
    @Path("{tenant}")
    @Needs(Role.OPERATOR)
    @Operation(summary = "Create a tenant, or replace its physical configuration")
    public JsonNode save(String tenant, byte[] body) {
        PhysicalConfiguration configuration = PhysicalConfiguration.parse(tenant, Json.read(body));
        lifecycle.save(tenant, configuration);
        cursors.align(tenants.get(tenant));
        return StoredJson.object(
                DatabaseChoice.kept(registry.get(tenant), configuration).document());
    }

    @POST
    @Path("{tenant}")
    @Needs(Role.ADMIN)
    @Operation(summary = "Replace a tenant's physical configuration; for the operator, the same as PUT")
    public JsonNode configure(String tenant, byte[] body) {
        if (caller.has(Role.OPERATOR, tenant)) {
            return save(tenant, body);
        }
        PhysicalConfiguration configuration = registry.configureAsAdmin(tenant, Json.read(body));
        cursors.align(tenants.get(tenant));
        return StoredJson.object(configuration.document());
    }

    @DELETE
    @Path("{tenant}")
    @Needs(Role.OPERATOR)
    @Operation(summary = "Remove a tenant with all its data")
    public JsonNode remove(String tenant) {
        lifecycle.remove(tenant);
        return Routes.success();
    }
}
