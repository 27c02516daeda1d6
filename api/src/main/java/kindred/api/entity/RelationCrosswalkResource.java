package kindred.api.entity;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.api.limits.WritesRecords;
import kindred.model.record.SourceRecord;
import kindred.model.wire.RelationWriter;
import kindred.pipeline.Item;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.edit.CrosswalkEdit;
import kindred.pipeline.edit.RelationCrosswalks;
import kindred.pipeline.read.RelationReads;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.WRITER)
class RelationCrosswalkResource {
    private static final String CROSSWALK = "relations/{id}/crosswalks/{crosswalk}";

    private final Tenants tenants;
    private final Transactions transactions;
    private final RelationCrosswalks crosswalks;
    private final Caller caller;
    private final Query query;

    RelationCrosswalkResource(Tenants tenants, Transactions transactions, Caller caller, Query query) {
        this.tenants = tenants;
        this.transactions = transactions;
        this.crosswalks = new RelationCrosswalks(transactions);
        this.caller = caller;
        this.query = query;
    }

    @POST
    @Path("relations/{id}/crosswalks")
    @Operation(summary = "Add crosswalks to a relation")
    @WritesRecords
    public Response add(String tenant, String id, byte[] body) {
        Tenant active = tenants.get(tenant);
        Arguments.refuseChangeRequests(query);
        List<Item<SourceRecord>> added =
                crosswalks.add(active, caller.name(), Arguments.relation(id), CrosswalkCalls.crosswalks(active, body));
        return CrosswalkCalls.created(added, read(active, id));
    }

    @GET
    @Path(CROSSWALK)
    @Needs(Role.READER)
    @Operation(summary = "Read one crosswalk of a relation")
    public JsonNode get(String tenant, String id, String crosswalk) {
        return CrosswalkCalls.find(read(tenants.get(tenant), id), crosswalk);
    }

    @PUT
    @Path(CROSSWALK)
    @Operation(summary = "Change the value of a relation's crosswalk")
    @WritesRecords
    public JsonNode rename(String tenant, String id, String crosswalk, byte[] body) {
        Tenant active = tenants.get(tenant);
        change(active, id, crosswalk, CrosswalkCalls.rename(active, body));
        return read(active, id);
    }

    @PUT
    @Path(CROSSWALK + "/{date}")
    @Operation(summary = "Set the createDate, updateDate or deleteDate of a relation's crosswalk")
    @WritesRecords
    public JsonNode redate(String tenant, String id, String crosswalk, String date, byte[] body) {
        Tenant active = tenants.get(tenant);
        change(active, id, crosswalk, CrosswalkCalls.redate(date, body));
        return read(active, id);
    }

    @DELETE
    @Path(CROSSWALK)
    @Operation(summary = "Remove a crosswalk with its values; the relation goes with its last one")
    @WritesRecords
    public JsonNode delete(String tenant, String id, String crosswalk) {
        change(tenants.get(tenant), id, crosswalk, new CrosswalkEdit.Remove());
        return Routes.success();
    }

    private void change(Tenant tenant, String id, String crosswalk, CrosswalkEdit edit) {
        Arguments.refuseChangeRequests(query);
        crosswalks.change(tenant, caller.name(), Arguments.relation(id), crosswalk, edit);
    }

    private JsonNode read(Tenant tenant, String id) {
        RelationReads.Linked linked = new RelationReads(transactions).byId(tenant, Arguments.relation(id));
        return new RelationWriter(tenant.configuration(), tenant.lookups())
                .write(linked.relation(), linked.start(), linked.end(), transactions.now());
    }
}
