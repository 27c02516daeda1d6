package kindred.api.task;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.util.Locale;
import java.util.Map;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.search.Activeness;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.task.TaskFilter;
import kindred.pipeline.task.Tasks;
import kindred.pipeline.task.upkeep.BatchUnmerge;
import kindred.pipeline.task.upkeep.BulkDelete;
import kindred.pipeline.task.upkeep.MatchCleanup;
import kindred.pipeline.task.upkeep.Rebuild;
import kindred.pipeline.task.upkeep.Reindex;
import kindred.pipeline.task.upkeep.TokenRelief;
import kindred.store.StoredTask;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path(Routes.TENANT)
@Needs(Role.ADMIN)
class UpkeepResource {
    private enum Mode {
        SOFT,
        HARD
    }

    private final Tenants tenants;
    private final Transactions transactions;
    private final Tasks tasks;
    private final Caller caller;
    private final Query query;

    UpkeepResource(Tenants tenants, Transactions transactions, Tasks tasks, Caller caller, Query query) {
        this.tenants = tenants;
        this.transactions = transactions;
        this.tasks = tasks;
        this.caller = caller;
        this.query = query;
    }

    @POST
    @Path("rebuildmatchtable")
    @Operation(summary = "Start a task that matches entities again under the present rules")
    public JsonNode rebuild(String tenant, byte[] body) {
        TaskRequest request =
                request(tenant, body).objectsHolding("includeList").entityType().skipAndLimit();
        request.put(
                Rebuild.CHANGED_ONLY,
                request.source(Rebuild.CHANGED_ONLY).flag(Rebuild.CHANGED_ONLY, false) ? "true" : "");
        return TaskJson.started(tenant, start(Rebuild.TYPE, request, request.listed()));
    }

    @POST
    @Path("reindex")
    @Operation(summary = "Start a task that writes entities' search terms again")
    public JsonNode reindex(String tenant, byte[] body) {
        TaskRequest request = request(tenant, body)
                .objectsHolding("includeList")
                .entityType()
                .skipAndLimit()
                .time(EntityWalk.SINCE, EntityWalk.SINCE);
        return TaskJson.started(tenant, start(Reindex.TYPE, request, request.listed()));
    }

    @POST
    @Path("cleanupMatches")
    @Operation(summary = "Start a task that removes the stored matches of some rules")
    public JsonNode cleanupMatches(String tenant, byte[] body) {
        TaskRequest request = request(tenant, body).entityType().matchGroups(MatchCleanup.RULES);
        if (request.list(MatchCleanup.RULES).isEmpty()) {
            throw TaskRequest.refusal(MatchCleanup.RULES, TaskRequest.NAME_GROUPS);
        }
        return TaskJson.started(tenant, start(MatchCleanup.TYPE, request, Map.of()));
    }

    @POST
    @Path("removeOvercollisionedTokens")
    @Operation(summary = "Start a task that ends at once, since over-collisioned tokens recover by themselves")
    public JsonNode removeOvercollisionedTokens(String tenant) {
        return TaskJson.started(
                tenant, start(TokenRelief.TYPE, request(tenant, null).entityType(), Map.of()));
    }

    @POST
    @Path("batchUnmergeEntities")
    @Operation(summary = "Start a task that counts, or splits, the entities that the rules no longer hold together")
    public JsonNode batchUnmerge(String tenant, byte[] body) {
        TaskRequest request = request(tenant, body)
                .objectsHolding("includeList")
                .entityType()
                .time(EntityWalk.SINCE, EntityWalk.SINCE)
                .time(EntityWalk.TILL, EntityWalk.TILL)
                .flag(BatchUnmerge.READ_ONLY, true);
        return TaskJson.started(tenant, start(BatchUnmerge.TYPE, request, request.listed()));
    }

    @DELETE
    @Path("entities")
    @Operation(summary = "Start a task that deletes every entity of a type")
    public JsonNode deleteType(String tenant) {
        TaskRequest request = request(tenant, null).entityType();
        query.required(EntityWalk.TYPE);
        if (query.text("filter").isPresent()) {
            throw TaskRequest.refusal("filter", "is not taken here; POST it to entities/_delete");
        }
        return delete(request.put("mode", request.word("mode", Mode.SOFT).name().toLowerCase(Locale.ROOT)), Map.of());
    }

    @POST
    @Path("entities/_delete")
    @Operation(summary = "Start a task that deletes the entities of a filter or of a list")
    public JsonNode deleteSome(String tenant, byte[] body) {
        TaskRequest request =
                request(tenant, body).objectsHolding("filter", "includeList").entityType();
        Map<String, InputStream> listed = request.listed();
        Map<String, InputStream> filter = TaskFilter.input(request.everywhere("objects.filter"));
        if (listed.isEmpty() == filter.isEmpty()
                || !request.everywhere("filter").isEmpty()) {
            throw TaskRequest.refusal(
                    "objects", "must hold either a 'filter' or an 'includeList', and nothing outside it may select");
        }
        request.put(TaskFilter.ACTIVENESS, request.word(TaskFilter.ACTIVENESS, Activeness.ALL))
                .searchByOv();
        return delete(request, listed.isEmpty() ? filter : listed);
    }

    private JsonNode delete(TaskRequest request, Map<String, InputStream> selection) {
        request.put(BulkDelete.LAST_ID, BulkDelete.lastId(transactions, request.tenant()));
        return TaskJson.of(request.tenant().id(), start(BulkDelete.TYPE, request, selection));
    }

    private TaskRequest request(String tenant, byte @Nullable [] body) {
        return new TaskRequest(tenants.fresh(tenant), query, body);
    }

    private StoredTask start(String type, TaskRequest request, Map<String, InputStream> inputs) {
        return tasks.start(request.tenant(), caller.name(), type, request.parameters(), inputs);
    }
}
