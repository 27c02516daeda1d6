package kindred.api.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.util.List;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.model.filter.Filter;
import kindred.model.json.Json;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.history.Activity;
import kindred.pipeline.history.ActivityLog;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path(Routes.TENANT)
@Needs(Role.READER)
class ActivityResource {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Tenants tenants;
    private final ActivityLog log;
    private final Caller caller;
    private final Query query;

    ActivityResource(Tenants tenants, Transactions transactions, Caller caller, Query query) {
        this.tenants = tenants;
        this.log = new ActivityLog(transactions, PATIENCE);
        this.caller = caller;
        this.query = query;
    }

    @POST
    @Path("activities")
    @Operation(summary = "Note something that a user did, such as a search, in the activity log")
    public JsonNode post(String tenant, @HeaderParam("ActivityID") @Nullable String activityId, byte[] body) {
        Activity activity = log.post(tenants.get(tenant), caller.name(), ActivityParser.parse(body, activityId));
        return Json.object().put("uri", activity.uri());
    }

    @GET
    @Path("activities")
    @Operation(summary = "Search the activity log, newest first")
    public List<ObjectNode> search(String tenant) {
        return log
                .search(
                        tenants.get(tenant),
                        Filter.parse(query.text("filter").orElse(null)),
                        query.integer("offset", 0, 0, 1_000_000),
                        query.integer("max", 100, 1, 1000))
                .stream()
                .map(ActivityJson::write)
                .toList();
    }

    @GET
    @Path("activities/{id}")
    @Operation(summary = "Read one activity")
    public JsonNode get(String tenant, String id) {
        return ActivityJson.write(log.byId(tenants.get(tenant), id));
    }
}
