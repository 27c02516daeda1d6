package kindred.api.task;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Locale;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.pipeline.Tenants;
import kindred.pipeline.task.Tasks;
import kindred.pipeline.task.external.ExternalMatch;
import kindred.pipeline.task.external.ResultFormat;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.WRITER)
class ExternalMatchResource {
    private final Tenants tenants;
    private final Tasks tasks;
    private final ExternalMatch externalMatch;
    private final Caller caller;
    private final Query query;

    ExternalMatchResource(Tenants tenants, Tasks tasks, ExternalMatch externalMatch, Caller caller, Query query) {
        this.tenants = tenants;
        this.tasks = tasks;
        this.externalMatch = externalMatch;
        this.caller = caller;
        this.query = query;
    }

    @POST
    @Path("externalMatch")
    @Operation(summary = "Start a task that matches a file of records against the tenant, and changes nothing")
    public JsonNode start(String tenant, byte[] body) {
        TaskRequest request = new TaskRequest(tenants.fresh(tenant), query, body);
        request.source(ExternalMatch.PATH).required(ExternalMatch.PATH);
        request.entityType()
                .skipAndLimit()
                .copy(ExternalMatch.BUCKET)
                .copy(ExternalMatch.PATH)
                .copy(ExternalMatch.PATH_OUT)
                .copy(ExternalMatch.ENCODING)
                .copyList(ExternalMatch.RULES)
                .copyList(ExternalMatch.SELECT_ATTRIBUTES)
                .copyList(ExternalMatch.OPTIONS)
                .put(
                        ExternalMatch.FORMAT,
                        request.word(ExternalMatch.FORMAT, ResultFormat.JSON)
                                .name()
                                .toLowerCase(Locale.ROOT))
                .put(
                        ExternalMatch.MOST_MATCHES,
                        request.source(ExternalMatch.MOST_MATCHES).integer(ExternalMatch.MOST_MATCHES, 200, 1, 10_000));
        return TaskJson.started(
                tenant, externalMatch.start(tasks, request.tenant(), caller.name(), request.parameters()));
    }
}
