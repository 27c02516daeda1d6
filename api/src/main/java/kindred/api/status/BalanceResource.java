package kindred.api.status;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Routes;
import kindred.model.json.Json;
import kindred.pipeline.Tenants;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.READER)
class BalanceResource {
    private final Tenants tenants;

    BalanceResource(Tenants tenants) {
        this.tenants = tenants;
    }

    @GET
    @Path("monitoring/balance")
    @Operation(summary = "The credits that loaders throttle by; always empty, since Kindred meters nothing")
    public JsonNode balance(String tenant) {
        tenants.get(tenant);
        return Json.object();
    }
}
