package kindred.api.imports;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.api.task.TaskJson;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.imports.ImportRequest;
import kindred.pipeline.imports.Imports;
import kindred.pipeline.imports.TenantConfigurations;
import kindred.pipeline.task.TaskReads;
import kindred.pipeline.task.Tasks;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Takes files as they are, in the body. */
@Path(Routes.TENANT)
@Needs(Role.WRITER)
class ImportResource {
    private final Tenants tenants;
    private final Imports imports;
    private final Caller caller;
    private final Query query;

    ImportResource(
            Tenants tenants,
            Transactions transactions,
            Tasks tasks,
            TenantConfigurations configurations,
            Caller caller,
            Query query) {
        this.tenants = tenants;
        this.imports = new Imports(transactions, tasks, configurations);
        this.caller = caller;
        this.query = query;
    }

    @POST
    @Path("imports")
    @Operation(summary = "Start a task that loads a CSV, TSV, XLSX or JSON Lines file; learning from it takes an admin")
    public JsonNode start(String tenant, byte[] body) {
        if (query.flag(ImportRequest.LEARN, false) && !caller.has(Role.ADMIN, tenant)) {
            throw new Refusal(ErrorCode.FORBIDDEN, "Learning saves a configuration, which only an admin may do");
        }
        long size = query.number("size").orElse(body.length);
        return TaskJson.started(tenant, imports.start(tenants.fresh(tenant), caller.name(), request(), body, size));
    }

    @PUT
    @Path("imports/{id}/file")
    @Operation(summary = "Send the next part of an import's file")
    public JsonNode append(String tenant, String id, byte[] body) {
        long offset = query.number("offset")
                .orElseThrow(() -> new Refusal(ErrorCode.BAD_PARAMETER, "The parameter 'offset' is required"));
        return Json.object().put("received", imports.append(tenants.get(tenant), caller.name(), id(id), offset, body));
    }

    @POST
    @Path("imports/_preview")
    @Operation(summary = "Show how a file would be read and mapped, and store nothing")
    public JsonNode preview(String tenant, byte[] body) {
        return PreviewJson.of(imports.preview(tenants.fresh(tenant), request(), body));
    }

    private static UUID id(String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException notAnId) {
            throw TaskReads.missing(text);
        }
    }

    private ImportRequest request() {
        Map<String, String> options = new HashMap<>();
        ImportRequest.TEXTS.forEach(name -> query.text(name).ifPresent(value -> options.put(name, value)));
        Stream.of(ImportRequest.LEARN, ImportRequest.REPLACE)
                .filter(name -> query.flag(name, false))
                .forEach(name -> options.put(name, "true"));
        return ImportRequest.of(options, query.text("mapping"));
    }
}
