package kindred.api.entity;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.api.limits.WritesRecords;
import kindred.model.wire.EntityView;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.edit.CrosswalkEdit;
import kindred.pipeline.edit.EntityCrosswalks;
import kindred.pipeline.read.EntityReads;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.WRITER)
class EntityCrosswalkResource {
    private static final String CROSSWALK = "entities/{id}/crosswalks/{crosswalk}";

    private final Tenants tenants;
    private final EntityReads reads;
    private final EntityCrosswalks crosswalks;
    private final Caller caller;
    private final Query query;

    EntityCrosswalkResource(Tenants tenants, Transactions transactions, Caller caller, Query query) {
        this.tenants = tenants;
        this.reads = new EntityReads(transactions);
        this.crosswalks = new EntityCrosswalks(transactions);
        this.caller = caller;
        this.query = query;
    }

    @POST
    @Path("entities/{id}/crosswalks")
    @Operation(summary = "Add crosswalks to an entity; one that another entity holds merges the two")
    @WritesRecords
    public Response add(String tenant, String id, byte[] body) {
        Tenant active = tenants.get(tenant);
        Arguments.refuseChangeRequests(query);
        EntityCrosswalks.Added added =
                crosswalks.add(active, caller.name(), Arguments.entity(id), CrosswalkCalls.crosswalks(active, body));
        return CrosswalkCalls.created(added.records(), active.writer().write(added.profile(), EntityView.FULL));
    }

    @GET
    @Path(CROSSWALK)
    @Needs(Role.READER)
    @Operation(summary = "Read one crosswalk of an entity")
    public JsonNode get(String tenant, String id, String crosswalk) {
        Tenant active = tenants.get(tenant);
        return CrosswalkCalls.find(
                active.writer().write(reads.byId(active, Arguments.entity(id)), EntityView.FULL.unfiltered()),
                crosswalk);
    }

    @PUT
    @Path(CROSSWALK)
    @Operation(summary = "Change the value of an entity's crosswalk")
    @WritesRecords
    public JsonNode rename(String tenant, String id, String crosswalk, byte[] body) {
        Tenant active = tenants.get(tenant);
        return changed(active, id, crosswalk, CrosswalkCalls.rename(active, body));
    }

    @PUT
    @Path(CROSSWALK + "/{date}")
    @Operation(summary = "Set the createDate, updateDate or deleteDate of an entity's crosswalk")
    @WritesRecords
    public JsonNode redate(String tenant, String id, String crosswalk, String date, byte[] body) {
        return changed(tenants.get(tenant), id, crosswalk, CrosswalkCalls.redate(date, body));
    }

    @DELETE
    @Path(CROSSWALK)
    @Operation(summary = "Remove a crosswalk with its values; the entity goes with its last one")
    @WritesRecords
    public JsonNode delete(String tenant, String id, String crosswalk) {
        change(tenants.get(tenant), id, crosswalk, new CrosswalkEdit.Remove());
        return Routes.success();
    }

    private JsonNode changed(Tenant tenant, String id, String crosswalk, CrosswalkEdit edit) {
        EntityView view = Arguments.checkedView(query, tenant);
        change(tenant, id, crosswalk, edit);
        return tenant.writer().write(reads.byId(tenant, Arguments.entity(id)), view);
    }

    private void change(Tenant tenant, String id, String crosswalk, CrosswalkEdit edit) {
        Arguments.refuseChangeRequests(query);
        crosswalks.change(tenant, caller.name(), Arguments.entity(id), crosswalk, edit);
    }
}
