package kindred.api.configuration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.error.ErrorBody;
import kindred.api.http.Routes;
import kindred.config.ActiveTenant;
import kindred.config.ActiveTenants;
import kindred.config.BypassedRules;
import kindred.config.Compilation;
import kindred.config.Configurations;
import kindred.engine.GroupStatus;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.model.json.Json;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Which match groups take no part in matching, and why. */
@Path(Routes.TENANT)
@Needs(Role.READER)
class RuleStateResource {
    private static final String SKIPPED = "configuration/entityTypes/{type}/_skipMatchGroups";

    private final ActiveTenants tenants;
    private final BypassedRules bypassedRules;
    private final Configurations configurations;

    RuleStateResource(ActiveTenants tenants, BypassedRules bypassedRules, Configurations configurations) {
        this.tenants = tenants;
        this.bypassedRules = bypassedRules;
        this.configurations = configurations;
    }

    @GET
    @Path("configuration/_warnings")
    @Operation(summary = "List the configuration's warnings and inactive match groups")
    public JsonNode warnings(String tenant) {
        Compilation compilation = tenants.compilation(tenant);
        return findings(
                compilation, Json.object().put("version", compilation.tenant().configurationVersion()));
    }

    @POST
    @Path("configuration/_validate")
    @Needs(Role.ADMIN)
    @Operation(summary = "List the errors and warnings of a draft configuration, without saving it")
    public JsonNode validate(String tenant, byte[] body) {
        return findings(configurations.validate(tenant, Json.read(body)), Json.object());
    }

    private static JsonNode findings(Compilation compilation, ObjectNode answer) {
        answer.set("errors", ErrorBody.problems(compilation.errors()));
        answer.set("warnings", ErrorBody.problems(compilation.allWarnings()));
        ArrayNode inactive = answer.putArray("inactiveRules");
        for (GroupStatus group : compilation.tenant().rules().groups()) {
            group.inactiveReason()
                    .ifPresent(reason ->
                            inactive.addObject().put("uri", group.uri()).put("reason", reason));
        }
        return answer;
    }

    @GET
    @Path(SKIPPED)
    @Operation(summary = "List the URIs of an entity type's bypassed match groups")
    public List<String> bypassed(String tenant, String type) {
        return groups(tenant, type).stream()
                .filter(GroupStatus::bypassed)
                .map(GroupStatus::uri)
                .toList();
    }

    @PUT
    @Path(SKIPPED + "/{group}")
    @Needs(Role.ADMIN)
    @Operation(summary = "Bypass a match group")
    public List<String> bypass(String tenant, String type, String group) {
        bypassedRules.bypass(tenant, uri(tenant, type, group));
        return bypassed(tenant, type);
    }

    @DELETE
    @Path(SKIPPED + "/{group}")
    @Needs(Role.ADMIN)
    @Operation(summary = "Lift the bypass of a match group")
    public List<String> lift(String tenant, String type, String group) {
        bypassedRules.lift(tenant, uri(tenant, type, group));
        return bypassed(tenant, type);
    }

    private String uri(String tenant, String type, String name) {
        Map<String, String> uris = new HashMap<>();
        groups(tenant, type)
                .forEach(group -> uris.putIfAbsent(group.definition().name(), group.uri()));
        String uri = uris.get(name);
        if (uri == null) {
            throw new Refusal(
                    ErrorCode.UNKNOWN_TYPE,
                    type + " has no match group '" + name + "'" + Spelling.nearest(name, uris.keySet()));
        }
        return uri;
    }

    private List<GroupStatus> groups(String tenantId, String type) {
        ActiveTenant tenant = tenants.fresh(tenantId);
        return tenant.rules()
                .forType(tenant.configuration().entityType(type).name())
                .groups();
    }
}
