package kindred.api.configuration;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.UUID;
import kindred.api.access.Caller;
import kindred.api.http.Query;
import kindred.config.ActiveTenants;
import kindred.config.Configurations;
import kindred.config.SavedConfiguration;
import kindred.model.error.Refusal;
import kindred.pipeline.Tenants;
import kindred.pipeline.task.Tasks;
import kindred.pipeline.task.upkeep.Rebuild;

/** Saves a whole configuration for the current request, and starts its rebuild if the request asks for one. */
@RequestScoped
class Saves {
    private final Configurations configurations;
    private final ActiveTenants compiled;
    private final Tenants tenants;
    private final Tasks tasks;
    private final Caller caller;
    private final Query query;

    Saves(
            Configurations configurations,
            ActiveTenants compiled,
            Tenants tenants,
            Tasks tasks,
            Caller caller,
            Query query) {
        this.configurations = configurations;
        this.compiled = compiled;
        this.tenants = tenants;
        this.tasks = tasks;
        this.caller = caller;
        this.query = query;
    }

    Response replace(String tenant, HttpHeaders headers, JsonNode document) {
        boolean rebuild = query.flag("rebuild", false);
        SavedConfiguration saved = configurations.replace(tenant, caller.name(), Preconditions.of(headers), document);
        return Response.fromResponse(Preconditions.ok(saved, saved.document()))
                .header("Kindred-Version", saved.version())
                .header("Kindred-Task", rebuild ? startRebuild(tenant, saved) : null)
                .header(
                        "Kindred-Warnings",
                        compiled.compilation(tenant).allWarnings().size())
                .build();
    }

    private UUID startRebuild(String tenant, SavedConfiguration saved) {
        try {
            return tasks.start(tenants.fresh(tenant), caller.name(), Rebuild.TYPE, Map.of(Rebuild.CHANGED_ONLY, "true"))
                    .id();
        } catch (Refusal refusal) {
            throw new Refusal(
                    refusal.code(),
                    "The configuration was saved as version " + saved.version() + ", but its rebuild did not start: "
                            + refusal.detail());
        }
    }
}
