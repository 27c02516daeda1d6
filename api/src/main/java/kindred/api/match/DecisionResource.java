package kindred.api.match;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.entity.Arguments;
import kindred.api.entity.Batch;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.model.wire.EntityView;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.read.EntityReads;
import kindred.pipeline.steward.ManualMerge;
import kindred.pipeline.steward.Marking;
import kindred.store.Mark;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.STEWARD)
class DecisionResource {
    private final Tenants tenants;
    private final Transactions transactions;
    private final Caller caller;
    private final Query query;

    DecisionResource(Tenants tenants, Transactions transactions, Caller caller, Query query) {
        this.tenants = tenants;
        this.transactions = transactions;
        this.caller = caller;
        this.query = query;
    }

    @POST
    @Path("entities/{id}/_sameAs")
    @Operation(summary = "Merge the entity with the one named by 'uri'")
    public Response sameAs(String tenant, String id) {
        return merge(tenant, List.of(Arguments.entity(id), other()));
    }

    @GET
    @Path("entities/{id}/_mergePreview")
    @Needs(Role.READER)
    @Operation(summary = "The entity that a merge with the one named by 'uri' would give; nothing is stored")
    public JsonNode preview(String tenant, String id) {
        Tenant active = tenants.get(tenant);
        EntityView view = Arguments.checkedView(query, active);
        return active.writer()
                .write(
                        new ManualMerge(transactions).preview(active, caller.name(), Arguments.entity(id), other()),
                        view);
    }

    @POST
    @Path("entities/_same")
    @Operation(summary = "Merge the entities whose URIs the body lists")
    public Response same(String tenant, byte[] body) {
        JsonNode uris = Json.read(body);
        if (!uris.isArray() || uris.size() < 2 || !uris.valueStream().allMatch(JsonNode::isTextual)) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The body must be an array of two or more entity URIs");
        }
        Batch.checkSize(uris.size());
        return merge(
                tenant,
                uris.valueStream().map(uri -> Arguments.entity(uri.asText())).toList());
    }

    @POST
    @Path("entities/_sameAs")
    @Operation(summary = "Another name for _same")
    public Response sameByOtherName(String tenant, byte[] body) {
        return same(tenant, body);
    }

    @POST
    @Path("entities/{id}/_notMatch")
    @Operation(summary = "Mark the entity as not a match of the one named by 'uri'")
    public JsonNode notMatch(String tenant, String id) {
        return set(tenant, id, Mark.Kind.NOT_A_MATCH);
    }

    @DELETE
    @Path("entities/{id}/_notMatch")
    @Operation(summary = "Lift a 'not a match' mark, and match the pair again")
    public JsonNode liftNotMatch(String tenant, String id) {
        return lift(tenant, id, Mark.Kind.NOT_A_MATCH);
    }

    @POST
    @Path("entities/{id}/_setAMatch")
    @Operation(summary = "Make the entity a potential match of the one named by 'uri', whatever the rules say")
    public JsonNode setAMatch(String tenant, String id) {
        return set(tenant, id, Mark.Kind.A_MATCH);
    }

    @DELETE
    @Path("entities/{id}/_setAMatch")
    @Operation(summary = "Lift a manual potential match")
    public JsonNode liftAMatch(String tenant, String id) {
        return lift(tenant, id, Mark.Kind.A_MATCH);
    }

    private Response merge(String tenant, List<ObjectId> ids) {
        Tenant active = tenants.get(tenant);
        EntityView view = Arguments.checkedView(query, active);
        ObjectId winner =
                query.text("explicitWinner").flatMap(ObjectId::parseEntityUri).orElse(null);
        Entity merged = new ManualMerge(transactions)
                .merge(active, caller.name(), ids, winner, Expectations.of(query, ids.size()));
        return Response.accepted(active.writer()
                        .write(
                                new EntityReads(transactions)
                                        .profiles(active, List.of(merged))
                                        .get(0),
                                view))
                .build();
    }

    private JsonNode set(String tenant, String id, Mark.Kind kind) {
        new Marking(transactions)
                .set(
                        tenants.get(tenant),
                        caller.name(),
                        Arguments.entity(id),
                        other(),
                        kind,
                        Expectations.of(query, 2));
        return Routes.success();
    }

    private JsonNode lift(String tenant, String id, Mark.Kind kind) {
        new Marking(transactions).lift(tenants.get(tenant), caller.name(), Arguments.entity(id), other(), kind);
        return Routes.success();
    }

    private ObjectId other() {
        return Arguments.entity(query.required("uri"));
    }
}
