package kindred.api.match;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.entity.Arguments;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.model.profile.Profile;
import kindred.model.wire.EntityView;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.read.EntityReads;
import kindred.pipeline.unmerge.ManualUnmerge;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.STEWARD)
class UnmergeResource {
    private final Tenants tenants;
    private final ManualUnmerge unmerge;
    private final EntityReads reads;
    private final Caller caller;
    private final Query query;

    UnmergeResource(Tenants tenants, Transactions transactions, Caller caller, Query query) {
        this.tenants = tenants;
        this.unmerge = new ManualUnmerge(transactions);
        this.reads = new EntityReads(transactions);
        this.caller = caller;
        this.query = query;
    }

    @POST
    @Path("entities/{id}/_unmerge")
    @Operation(summary = "Detach one contributor; what had merged into it stays behind")
    public JsonNode unmerge(String tenant, String id) {
        return detach(tenant, id, false);
    }

    @POST
    @Path("entities/{id}/_treeUnmerge")
    @Operation(summary = "Detach a contributor with all that had merged into it")
    public JsonNode treeUnmerge(String tenant, String id) {
        return detach(tenant, id, true);
    }

    @POST
    @Path("entities/{id}/_unmergeAllContributors")
    @Operation(summary = "Make an entity of every contributor")
    public List<String> unmergeAll(String tenant, String id) {
        return unmerge
                .dissolve(tenants.get(tenant), caller.name(), Arguments.entity(id), Expectations.of(query, 1))
                .stream()
                .map(entity -> entity.id().entityUri())
                .toList();
    }

    static ObjectId contributor(String uri) {
        return ObjectId.parseEntityUri(uri)
                .orElseThrow(() -> new Refusal(ErrorCode.NOT_A_CONTRIBUTOR, uri + " is not a contributor's URI"));
    }

    private JsonNode detach(String tenant, String id, boolean withSubtree) {
        Tenant active = tenants.get(tenant);
        EntityView view = Arguments.checkedView(query, active);
        List<Profile> sides = reads.profiles(
                active,
                unmerge.detach(
                        active,
                        caller.name(),
                        Arguments.entity(id),
                        contributor(query.required("contributorURI")),
                        withSubtree,
                        Expectations.of(query, 1)));
        ObjectNode answer = Json.object();
        answer.set("a", active.writer().write(sides.get(0), view));
        return answer.set("b", active.writer().write(sides.get(1), view));
    }
}
