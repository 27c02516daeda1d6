package kindred.api.task;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.UUID;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.task.TaskReads;
import kindred.pipeline.task.Tasks;
import kindred.store.StoredTask;
import kindred.store.TaskFiles;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Watches and controls tasks. {@code FrontDoor} also sends {@code /reltio/{tenant}/tasks} here. */
@Path(Routes.JOBS)
@Needs(Role.READER)
class TaskResource {
    private final Tenants tenants;
    private final Tasks tasks;
    private final TaskReads reads;
    private final Caller caller;
    private final Query query;

    TaskResource(Tenants tenants, Transactions transactions, Tasks tasks, Caller caller, Query query) {
        this.tenants = tenants;
        this.tasks = tasks;
        this.reads = new TaskReads(transactions);
        this.caller = caller;
        this.query = query;
    }

    @GET
    @Path("{tenant}/tasks")
    @Operation(summary = "List unfinished tasks, oldest first")
    public JsonNode unfinished(String tenant, @Context UriInfo uri) {
        return page(tenant, false, uri);
    }

    @GET
    @Path("{tenant}/tasks/history")
    @Operation(summary = "List finished tasks, newest first")
    public JsonNode history(String tenant, @Context UriInfo uri) {
        return page(tenant, true, uri);
    }

    @GET
    @Path("{tenant}/tasks/_total")
    @Operation(summary = "Count unfinished tasks")
    public JsonNode unfinishedTotal(String tenant) {
        return Json.object().put("total", reads.count(tenants.get(tenant), false));
    }

    @GET
    @Path("{tenant}/tasks/history/_total")
    @Operation(summary = "Count finished tasks")
    public JsonNode historyTotal(String tenant) {
        return Json.object().put("total", reads.count(tenants.get(tenant), true));
    }

    @GET
    @Path("{tenant}/tasks/_withFiles")
    @Operation(summary = "List the tasks that still hold files")
    public JsonNode withFiles(String tenant, @Context UriInfo uri) {
        return list(tenant, reads.holdingFiles(tenants.get(tenant)), uri);
    }

    @GET
    @Path("{tenant}/tasks/{id}")
    @Operation(summary = "Read a task")
    public JsonNode get(String tenant, String id, @Context UriInfo uri) {
        return TaskJson.of(tenant, reads.get(tenants.get(tenant), id(id)), uri.getBaseUri());
    }

    @PUT
    @Path("{tenant}/tasks/{id}/_pause")
    @Operation(summary = "Pause a task of one's own; an admin may pause any")
    public JsonNode pause(String tenant, String id) {
        tasks.pause(tenants.get(tenant), caller.name(), own(tenant, id));
        return Routes.success();
    }

    @PUT
    @Path("{tenant}/tasks/{id}/_resume")
    @Operation(summary = "Resume a task of one's own; an admin may resume any")
    public JsonNode resume(String tenant, String id) {
        tasks.resume(tenants.get(tenant), caller.name(), own(tenant, id));
        return Routes.success();
    }

    @PUT
    @Path("{tenant}/tasks/{id}/_stop")
    @Operation(summary = "Stop a task of one's own; an admin may stop any")
    public JsonNode stop(String tenant, String id) {
        tasks.stop(tenants.get(tenant), caller.name(), own(tenant, id));
        return Routes.success();
    }

    @GET
    @Path("{tenant}/tasks/{id}/files/{name}")
    @Operation(summary = "Download a task's result")
    public Response download(String tenant, String id, String name) {
        Tenant active = tenants.get(tenant);
        TaskFiles.File file = reads.result(active, id(id), name);
        return Response.ok(reads.open(active, file), file.mediaType())
                .header(HttpHeaders.CONTENT_LENGTH, file.size())
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + file.name() + "\"")
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }

    @DELETE
    @Path("{tenant}/tasks/{id}/files")
    @Operation(summary = "Remove the files of a finished task of one's own; an admin may remove any")
    public JsonNode discard(String tenant, String id) {
        tasks.discardFiles(tenants.get(tenant), own(tenant, id));
        return Routes.success();
    }

    private JsonNode page(String tenant, boolean finished, UriInfo uri) {
        int offset = query.integer("offset", 0, 0, Integer.MAX_VALUE);
        return list(tenant, reads.list(tenants.get(tenant), finished, offset, query.integer("max", 50, 1, 1000)), uri);
    }

    private static JsonNode list(String tenant, List<TaskReads.Shown> found, UriInfo uri) {
        return Json.array()
                .addAll(found.stream()
                        .map(task -> TaskJson.of(tenant, task, uri.getBaseUri()))
                        .toList());
    }

    private UUID own(String tenant, String id) {
        StoredTask task = reads.get(tenants.get(tenant), id(id)).task();
        if (!caller.has(Role.ADMIN, tenant) && !task.created().user().equals(caller.name())) {
            throw new Refusal(ErrorCode.FORBIDDEN, "Only an admin, or the client that started the task, may do that");
        }
        return task.id();
    }

    static UUID id(String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException notAnId) {
            throw TaskReads.missing(text);
        }
    }
}
