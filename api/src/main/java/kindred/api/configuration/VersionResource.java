package kindred.api.configuration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.config.ActiveTenants;
import kindred.config.Configurations;
import kindred.config.SavedConfiguration;
import kindred.config.document.Differences;
import kindred.engine.RuleBook;
import kindred.engine.RuleChanges;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Single versions of the configuration. */
@Path(Routes.TENANT)
@Needs(Role.READER)
class VersionResource {
    private final Configurations configurations;
    private final ActiveTenants tenants;
    private final Saves saves;
    private final Query query;

    VersionResource(Configurations configurations, ActiveTenants tenants, Saves saves, Query query) {
        this.configurations = configurations;
        this.tenants = tenants;
        this.saves = saves;
        this.query = query;
    }

    static ObjectNode entry(SavedConfiguration saved, ObjectNode document) {
        return Json.object()
                .put("version", saved.version())
                .put("timestamp", saved.savedAt())
                .put("updatedBy", saved.savedBy())
                .set("configuration", document);
    }

    @GET
    @Path("configuration/_history/{version}")
    @Operation(summary = "Read one version of the configuration, as it was saved")
    public JsonNode read(String tenant, String version) {
        SavedConfiguration saved = numbered(tenant, version);
        return entry(saved, saved.document());
    }

    @POST
    @Path("configuration/_history/{version}/_restore")
    @Needs(Role.ADMIN)
    @Operation(summary = "Save an earlier version of the configuration as the newest")
    public Response restore(String tenant, String version, @Context HttpHeaders headers) {
        return saves.replace(tenant, headers, numbered(tenant, version).document());
    }

    @GET
    @Path("configuration/_compare")
    @Operation(summary = "List what differs between two versions of the configuration")
    public JsonNode compare(String tenant) {
        long to = query.number("to")
                .orElseGet(() -> configurations.current(tenant).version());
        long from = query.number("from").orElse(Math.max(0, to - 1));
        ArrayNode changes = Differences.between(document(tenant, from), document(tenant, to));
        ObjectNode answer = Json.object().put("from", from).put("to", to);
        RuleChanges.between(rules(tenant, from), rules(tenant, to), List.of())
                .forEach(answer.putArray("changedRules")::add);
        return answer.set("changes", changes);
    }

    /** A bypass belongs to no version. */
    private RuleBook rules(String tenant, long version) {
        return tenants.at(tenant, version).rules().withBypassed(Set.of());
    }

    private ObjectNode document(String tenant, long version) {
        return version == 0
                ? Json.object()
                : configurations.version(tenant, version).document();
    }

    private SavedConfiguration numbered(String tenant, String version) {
        if (!version.matches("[0-9]{1,18}")) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "A version of the configuration is named by its number");
        }
        return configurations.version(tenant, Long.parseLong(version));
    }
}
