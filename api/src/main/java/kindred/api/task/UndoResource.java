package kindred.api.task;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.engine.GroupStatus;
import kindred.engine.RuleChanges;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.task.Tasks;
import kindred.pipeline.unmerge.Undo;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.ADMIN)
class UndoResource {
    private static final int MOST_VERSIONS = 10;
    private static final List<String> SETTINGS = List.of(Undo.VERSION, Undo.RULES, Undo.DRY_RUN, EntityWalk.TYPE);

    private final Tenants tenants;
    private final Tasks tasks;
    private final Caller caller;
    private final Query query;

    UndoResource(Tenants tenants, Tasks tasks, Caller caller, Query query) {
        this.tenants = tenants;
        this.tasks = tasks;
        this.caller = caller;
        this.query = query;
    }

    @POST
    @Path("configuration/_undo")
    @Operation(summary = "Start a task that reverses the automatic merges of a configuration version or of some rules")
    public JsonNode undo(String tenant, @Context UriInfo uri, byte[] body) {
        TaskRequest request = new TaskRequest(tenants.fresh(tenant), query, body)
                .entityType()
                .only(SETTINGS, uri.getQueryParameters().keySet())
                .copyList(Undo.VERSION)
                .matchGroups(Undo.RULES)
                .flag(Undo.DRY_RUN, false);
        List<String> versions = request.list(Undo.VERSION);
        if (versions.isEmpty() && request.list(Undo.RULES).isEmpty()) {
            throw TaskRequest.refusal(Undo.VERSION, "or '" + Undo.RULES + "' is required, to say which merges to undo");
        }
        if (versions.size() > MOST_VERSIONS
                || !versions.stream().allMatch(number -> number.matches("[1-9][0-9]{0,17}"))) {
            throw TaskRequest.refusal(Undo.VERSION, "must list up to " + MOST_VERSIONS + " version numbers");
        }
        if (!versions.isEmpty()) {
            check(
                    request,
                    versions.stream()
                            .map(number -> tenants.at(tenant, Long.parseLong(number)))
                            .toList());
        }
        return TaskJson.started(tenant, tasks.start(request.tenant(), caller.name(), Undo.TYPE, request.parameters()));
    }

    private static void check(TaskRequest request, List<Tenant> versions) {
        Map<String, String> parameters = request.parameters();
        Set<String> known = versions.stream()
                .flatMap(then -> then.rules().groups().stream())
                .map(GroupStatus::uri)
                .collect(Collectors.toSet());
        for (String rule : Chunk.items(parameters.getOrDefault(Undo.RULES, ""))) {
            if (!known.contains(rule)) {
                throw TaskRequest.refusal(
                        Undo.RULES,
                        "names '" + rule + "', which that version does not have" + Spelling.nearest(rule, known));
            }
        }
        Tenant now = request.tenant();
        List<String> types = Chunk.items(parameters.getOrDefault(EntityWalk.TYPE, ""));
        if (!Boolean.parseBoolean(parameters.get(Undo.DRY_RUN))
                && versions.stream()
                        .allMatch(then -> RuleChanges.between(then.rules().withBypassed(Set.of()), now.rules(), types)
                                .isEmpty())) {
            throw new Refusal(
                    ErrorCode.RULES_IN_FORCE,
                    "The rules of version " + parameters.get(Undo.VERSION) + " are still in force, and would make the"
                            + " same merges again; first restore an earlier version, or change or bypass the rule");
        }
    }
}
