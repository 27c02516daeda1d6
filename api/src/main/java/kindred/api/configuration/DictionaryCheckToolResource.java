package kindred.api.configuration;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.config.ActiveTenants;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The dictionary check again, at the path that Reltio's OpenAPI description gives it. */
@Path("/reltio/tools/matching/{tenant}/validateRegexpDictionaries")
class DictionaryCheckToolResource {
    private final ActiveTenants tenants;

    DictionaryCheckToolResource(ActiveTenants tenants) {
        this.tenants = tenants;
    }

    @GET
    @Needs(Role.READER)
    @Operation(summary = "List the dictionaries that match groups miss, and the lines that they skip")
    public JsonNode validate(String tenant) {
        return DictionaryCheckResource.report(tenants.fresh(tenant));
    }
}
