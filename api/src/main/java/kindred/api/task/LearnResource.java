package kindred.api.task;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Map;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.model.config.Attribute;
import kindred.model.config.EntityType;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.pipeline.Tenants;
import kindred.pipeline.learn.Learn;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.task.Tasks;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.ADMIN)
class LearnResource {
    private final Tenants tenants;
    private final Tasks tasks;
    private final Caller caller;
    private final Query query;

    LearnResource(Tenants tenants, Tasks tasks, Caller caller, Query query) {
        this.tenants = tenants;
        this.tasks = tasks;
        this.caller = caller;
        this.query = query;
    }

    @POST
    @Path("configuration/_learn")
    @Operation(summary = "Start a task that proposes a probabilistic match group, learned from the tenant's entities")
    public JsonNode learn(String tenant, byte[] body) {
        TaskRequest request =
                new TaskRequest(tenants.fresh(tenant), query, body).entityType().copyList(Learn.ATTRIBUTES);
        String name = request.parameters().get(EntityWalk.TYPE);
        if (name == null) {
            throw TaskRequest.refusal(EntityWalk.TYPE, "is required");
        }
        EntityType type = request.tenant().configuration().entityType(name);
        for (String path : request.list(Learn.ATTRIBUTES)) {
            Map<String, Attribute> level = type.attributes();
            for (String step : path.split("\\.", -1)) {
                Attribute attribute = level.get(step);
                if (attribute == null) {
                    throw new Refusal(ErrorCode.UNKNOWN_ATTRIBUTE, Spelling.unknown("attribute", step, level.keySet()));
                }
                level = attribute.attributes();
            }
        }
        return TaskJson.started(tenant, tasks.start(request.tenant(), caller.name(), Learn.TYPE, request.parameters()));
    }
}
