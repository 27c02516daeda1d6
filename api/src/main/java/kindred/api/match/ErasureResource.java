package kindred.api.match;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.entity.Arguments;
import kindred.api.http.Routes;
import kindred.model.entity.ObjectId;
import kindred.model.json.Json;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.steward.Erasure;
import kindred.pipeline.task.TaskReads;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.ADMIN)
class ErasureResource {
    private final Tenants tenants;
    private final Transactions transactions;
    private final Caller caller;

    ErasureResource(Tenants tenants, Transactions transactions, Caller caller) {
        this.tenants = tenants;
        this.transactions = transactions;
        this.caller = caller;
    }

    @POST
    @Path("entities/{id}/_erase")
    @Operation(summary = "Remove an entity and its whole history for good, and say what could not be reached")
    public JsonNode erase(String tenant, String id) {
        Erasure.Receipt receipt =
                new Erasure(transactions).erase(tenants.get(tenant), caller.name(), Arguments.entity(id));
        ObjectNode answer = Json.object()
                .put("uri", receipt.contributors().get(0).entityUri())
                .put("erasedBy", receipt.stamp().user())
                .put("erasedTime", receipt.stamp().time());
        receipt.contributors()
                .forEach(contributor -> answer.withArrayProperty("contributors").add(contributor.entityUri()));
        answer.putObject("erased")
                .put("entityVersions", receipt.counts().entityVersions())
                .put("relationVersions", receipt.counts().relationVersions())
                .put("recordVersions", receipt.counts().recordVersions());
        ArrayNode beyond = answer.putArray("notReached");
        beyond(
                beyond,
                "kafka",
                "Events already published stay until their topics' retention removes them; consumers get ENTITY_REMOVED with \"erased\":true.",
                List.of());
        beyond(
                beyond,
                "backups",
                "Backups, PostgreSQL's write-ahead log, and deleted rows until they are vacuumed and overwritten.",
                List.of());
        beyond(
                beyond,
                "exports",
                "Files that were downloaded, and those that the listed tasks still hold.",
                holdingFiles(tenant));
        beyond(
                beyond,
                "referencedEntities",
                "Entities that it referred to, which others may share; erase each by itself.",
                receipt.referenced().stream().map(ObjectId::entityUri).toList());
        beyond(
                beyond,
                "unlinkedText",
                "Activities and task filters that clients sent with the person's name but without any of these ids.",
                List.of());
        return answer;
    }

    private List<String> holdingFiles(String tenant) {
        return new TaskReads(transactions)
                .holdingFiles(tenants.get(tenant)).stream()
                        .map(shown -> "tasks/" + shown.task().id())
                        .toList();
    }

    private static void beyond(ArrayNode list, String place, String description, List<String> uris) {
        uris.forEach(list.addObject()
                .put("place", place)
                .put("description", description)
                .putArray("uris")::add);
    }
}
