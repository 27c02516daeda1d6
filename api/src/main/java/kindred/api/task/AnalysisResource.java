package kindred.api.task;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.error.ErrorBody;
import kindred.config.Compilation;
import kindred.config.Configurations;
import kindred.engine.RuleBook;
import kindred.engine.inspect.StaticAnalysis;
import kindred.model.error.Problem;
import kindred.model.error.Problems;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.task.TaskReads;
import kindred.pipeline.task.Tasks;
import kindred.pipeline.tuning.Profiling;
import kindred.pipeline.tuning.Setting;
import kindred.store.StoredTask;
import kindred.store.TaskFiles;
import kindred.store.TaskStatus;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/tools/{tenant}/analyzeMatchRules/v2")
@Needs(Role.READER)
class AnalysisResource {
    private final Tenants tenants;
    private final Configurations configurations;
    private final Tasks tasks;
    private final TaskReads reads;
    private final Caller caller;

    AnalysisResource(
            Tenants tenants, Configurations configurations, Transactions transactions, Tasks tasks, Caller caller) {
        this.tenants = tenants;
        this.configurations = configurations;
        this.tasks = tasks;
        this.reads = new TaskReads(transactions);
        this.caller = caller;
    }

    @POST
    @Needs(Role.ADMIN)
    @Operation(summary = "Inspect the match groups of the configuration or of a draft, and start profiling them")
    public JsonNode analyze(String tenant, byte @Nullable [] body) {
        Problems problems = new Problems();
        Setting request =
                new Setting(body == null || body.length == 0 ? Json.object() : Json.read(body), "$", problems);
        List<Setting> named = request.at("entityTypes").items();
        Setting model = request.at("model");
        Setting inspecting = request.at("staticAnalysis");
        Setting profiling = request.at("profiling");
        boolean inspects = inspecting.at("enabled").flag(true);
        boolean profiles = profiling.at("enabled").flag(false);
        problems.refuseOnError("The request");

        Tenant current = tenants.fresh(tenant);
        // Bad classes are among the things that inspections find, so only profiling needs a sound model.
        Optional<Compilation> draft =
                model.absent() ? Optional.empty() : Optional.of(configurations.validate(tenant, model.json()));
        List<Problem> errors = draft.map(Compilation::errors).orElse(List.of());
        if (profiles && !errors.isEmpty()) {
            throw new Refusal(errors.get(0).code(), "A model with errors cannot be profiled", errors);
        }
        RuleBook rules = draft.map(compiled -> compiled.tenant().rules()).orElse(current.rules());
        List<String> types = named.stream()
                .map(type ->
                        rules.configuration().entityType(type.json().asText()).name())
                .distinct()
                .toList();
        ObjectNode answer = Json.object();
        if (!errors.isEmpty()) {
            answer.set("errors", ErrorBody.problems(errors));
        }
        if (inspects) {
            answer.set("staticAnalysis", StaticAnalysis.of(rules, types, inspecting.json()));
        }
        if (profiles) {
            StoredTask task = tasks.start(
                    current,
                    caller.name(),
                    Profiling.TYPE,
                    types.isEmpty() ? Map.of() : Map.of(EntityWalk.TYPE, String.join(",", types)),
                    Profiling.inputs(profiling.json(), model.absent() ? null : model.json()));
            answer.set("profiling", summary(task));
        }
        return answer;
    }

    @GET
    @Path("profiling/{id}")
    @Operation(summary = "Read how far a profiling is, and its results")
    public JsonNode profiling(String tenant, String id) throws IOException {
        Tenant current = tenants.get(tenant);
        TaskReads.Shown shown = reads.get(current, TaskResource.id(id));
        if (!shown.task().type().equals(Profiling.TYPE)) {
            throw TaskReads.missing(id);
        }
        ObjectNode json = summary(shown.task());
        for (TaskFiles.File result : shown.results()) {
            try (InputStream file = reads.open(current, result)) {
                json.setAll((ObjectNode) Json.read(file.readAllBytes()));
            }
        }
        if (shown.task().status() == TaskStatus.COMPLETED && shown.results().isEmpty()) {
            json.put("error", "The results have expired or have been removed");
        }
        return json;
    }

    private static ObjectNode summary(StoredTask task) {
        ObjectNode json = Json.object()
                .put("id", task.id().toString())
                .put("status", task.status().name())
                .put("totalObjectsProcessed", task.work().processed())
                .put("duration", task.work().busyMillis());
        Optional.ofNullable(task.started()).ifPresent(time -> json.put("startTimestamp", time));
        Optional.ofNullable(task.ended()).ifPresent(time -> json.put("finishTimestamp", time));
        Optional.ofNullable(task.error()).ifPresent(error -> json.put("error", error));
        return json;
    }
}
