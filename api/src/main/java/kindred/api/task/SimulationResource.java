package kindred.api.task;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.files.ReadOptions;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.task.Tasks;
import kindred.pipeline.tuning.Drafts;
import kindred.pipeline.tuning.Simulate;
import kindred.pipeline.tuning.TruthFile;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.ADMIN)
class SimulationResource {
    private static final String CONFIGURATION = "configuration";
    private static final String TRUTH = "truth";

    private final Tenants tenants;
    private final Drafts drafts;
    private final Tasks tasks;
    private final Caller caller;
    private final Query query;

    SimulationResource(Tenants tenants, Drafts drafts, Tasks tasks, Caller caller, Query query) {
        this.tenants = tenants;
        this.drafts = drafts;
        this.tasks = tasks;
        this.caller = caller;
        this.query = query;
    }

    @POST
    @Path("configuration/_simulate")
    @Operation(summary = "Start a task that reports what a draft configuration would do to the tenant's entities")
    public JsonNode simulate(String tenant, @Context HttpHeaders headers, byte[] body) {
        String contentType = headers.getHeaderString(HttpHeaders.CONTENT_TYPE);
        Map<String, byte[]> parts = Parts.announcedBy(contentType)
                ? Parts.read(contentType, body, List.of(CONFIGURATION, TRUTH))
                : Map.of(CONFIGURATION, body);
        JsonNode document = Json.read(Optional.ofNullable(parts.get(CONFIGURATION))
                .orElseThrow(() -> new Refusal(ErrorCode.BAD_PARAMETER, "The body lacks the part 'configuration'")));
        Tenant draft = drafts.compile(tenant, document);
        int sample = query.integer(Simulate.SAMPLE, Integer.MAX_VALUE, 1, Integer.MAX_VALUE);
        Map<String, String> parameters = new TaskRequest(draft, query, null)
                .entityType()
                .put(Simulate.SAMPLE, sample == Integer.MAX_VALUE ? "" : sample)
                .parameters();
        Function<Map<String, InputStream>, JsonNode> start = inputs -> TaskJson.started(
                tenant, tasks.start(tenants.fresh(tenant), caller.name(), Simulate.TYPE, parameters, inputs));
        byte[] truth = parts.get(TRUTH);
        return truth == null
                ? start.apply(Simulate.inputs(document))
                : Simulate.withTruth(document, draft.configuration(), truth, truthOptions(), start);
    }

    private Map<String, String> truthOptions() {
        Map<String, String> options = new HashMap<>();
        Stream.concat(Stream.of(TruthFile.ID, TruthFile.CLUSTER), ReadOptions.NAMES.stream())
                .forEach(name -> query.text(name).ifPresent(value -> options.put(name, value)));
        return options;
    }
}
