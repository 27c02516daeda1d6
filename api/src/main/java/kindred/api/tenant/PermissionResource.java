package kindred.api.tenant;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.tenants.TenantRegistry;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/reltio/permissions/{tenant}")
class PermissionResource {
    private final TenantRegistry registry;

    PermissionResource(TenantRegistry registry) {
        this.registry = registry;
    }

    @GET
    @Needs(Role.READER)
    @Operation(summary = "List permissions on single types and attributes: always none, as roles cover a whole tenant")
    public List<String> list(String tenant) {
        registry.get(tenant);
        return List.of();
    }
}
