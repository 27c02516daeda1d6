package kindred.api.task;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.model.config.ObjectType;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.pipeline.Tenants;
import kindred.pipeline.search.Activeness;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.task.TaskFilter;
import kindred.pipeline.task.Tasks;
import kindred.pipeline.task.export.EntityExport;
import kindred.pipeline.task.export.Export;
import kindred.pipeline.task.export.MergeTreeExport;
import kindred.pipeline.task.export.RelationExport;
import kindred.store.StoredTask;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.JOBS)
@Needs(Role.READER)
class ExportResource {
    private static final List<String> CLOUD = List.of(
            "s3Bucket",
            "s3Path",
            "gcsBucket",
            "gcsPath",
            "azureStorageContainer",
            "azureStoragePath",
            "azureStorageAccountName");
    private static final Pattern SIZE = Pattern.compile("([0-9]{1,9}) ?([kmg]?)b?");
    private static final long SMALLEST_PART = 1 << 20;

    private enum Format {
        CSV,
        JSON
    }

    private final Tenants tenants;
    private final Tasks tasks;
    private final Caller caller;
    private final Query query;

    ExportResource(Tenants tenants, Tasks tasks, Caller caller, Query query) {
        this.tenants = tenants;
        this.tasks = tasks;
        this.caller = caller;
        this.query = query;
    }

    @POST
    @Path("export/{tenant}/entities")
    @Operation(summary = "Start an export of entities")
    public JsonNode entities(String tenant, byte[] body) {
        TaskRequest request = request(tenant, body);
        request.put(EntityWalk.TYPE, types(request, request.tenant().configuration()::entityType));
        return objects("ENTITIES", EntityExport.TYPE, request);
    }

    @POST
    @Path("export/{tenant}/entities/_all")
    @Operation(summary = "Start an export of entities; the same as without _all")
    public JsonNode allEntities(String tenant, byte[] body) {
        return entities(tenant, body);
    }

    @POST
    @Path("export/{tenant}/relations")
    @Operation(summary = "Start an export of relations")
    public JsonNode relations(String tenant, byte[] body) {
        TaskRequest request = request(tenant, body);
        request.put(
                RelationExport.RELATION_TYPE, types(request, request.tenant().configuration()::relationType));
        return objects("RELATIONS", RelationExport.TYPE, request);
    }

    @POST
    @Path("export/{tenant}/entities/_crosswalksTree")
    @Operation(summary = "Start an export of merge trees")
    public JsonNode mergeTrees(String tenant, byte[] body) {
        TaskRequest request = request(tenant, body)
                .time("startDate", EntityWalk.SINCE)
                .time("endDate", EntityWalk.TILL)
                .flag(MergeTreeExport.AS_ARRAY, false);
        return start("MERGE_TREE", MergeTreeExport.TYPE, request, Map.of());
    }

    private JsonNode objects(String exportType, String type, TaskRequest request) {
        request.put(Export.FORMAT, request.word(Export.FORMAT, Format.CSV))
                .put(TaskFilter.ACTIVENESS, request.word(TaskFilter.ACTIVENESS, Activeness.ALL))
                .searchByOv()
                .copyList(Export.SELECT)
                .flag(Export.OV_ONLY, request.option(Export.OV_ONLY))
                .flag(Export.SEND_HIDDEN, true)
                .time("updateTimeFilter.since", EntityWalk.SINCE)
                .time("updateTimeFilter.to", EntityWalk.TILL);
        return start(exportType, type, request, TaskFilter.input(request.everywhere("filter")));
    }

    private TaskRequest request(String tenant, byte[] body) {
        TaskRequest request = new TaskRequest(tenants.fresh(tenant), query, body);
        if (CLOUD.stream().anyMatch(name -> request.text(name).isPresent())) {
            throw new Refusal(
                    ErrorCode.UNSUPPORTED,
                    "Kindred does not export to cloud storage; download the files from the task");
        }
        request.text(Export.NAME).ifPresent(name -> request.put(Export.NAME, fileName(name)));
        request.text(Export.PART_SIZE).ifPresent(size -> request.put(Export.PART_SIZE, bytes(size)));
        return request;
    }

    private JsonNode start(String exportType, String type, TaskRequest request, Map<String, InputStream> inputs) {
        StoredTask task = tasks.start(request.tenant(), caller.name(), type, request.parameters(), inputs);
        ObjectNode answer = Json.object()
                .put("groupId", task.group().toString())
                .put("exportType", exportType)
                .put("status", "scheduled");
        answer.putArray("taskIds").add(task.id().toString());
        return answer.put("version", "v2");
    }

    private static String types(TaskRequest request, Function<String, ObjectType> known) {
        return request.list("includeType").stream()
                .map(known)
                .map(ObjectType::name)
                .distinct()
                .collect(Collectors.joining(","));
    }

    /** The name goes into a URL and a header. */
    private static String fileName(String name) {
        return name.substring(0, Math.min(100, name.length())).replaceAll("[^A-Za-z0-9_-]", "_");
    }

    private static long bytes(String text) {
        Matcher size = SIZE.matcher(text.strip().toLowerCase(Locale.ROOT));
        long bytes = size.matches()
                ? Long.parseLong(size.group(1))
                        << (10 * List.of("", "k", "m", "g").indexOf(size.group(2)))
                : 0;
        if (bytes < SMALLEST_PART) {
            throw TaskRequest.refusal(Export.PART_SIZE, "must be a size of at least 1mb, like 100mb or 2gb");
        }
        return bytes;
    }
}
