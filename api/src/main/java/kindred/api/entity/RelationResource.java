package kindred.api.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.api.limits.WritesRecords;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Relation;
import kindred.model.input.RelationInput;
import kindred.model.input.RelationParser;
import kindred.model.wire.RelationWriter;
import kindred.pipeline.Item;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.ingest.Admission;
import kindred.pipeline.ingest.RelationIngest;
import kindred.pipeline.read.RelationReads;
import kindred.pipeline.read.RelationReads.Linked;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
class RelationResource {
    private final Tenants tenants;
    private final Transactions transactions;
    private final Admission admission;
    private final Caller caller;
    private final Query query;

    RelationResource(Tenants tenants, Transactions transactions, Admission admission, Caller caller, Query query) {
        this.tenants = tenants;
        this.transactions = transactions;
        this.admission = admission;
        this.caller = caller;
        this.query = query;
    }

    @POST
    @Path("relations")
    @Needs(Role.WRITER)
    @Operation(summary = "Create or update relations by crosswalk; items succeed or fail by themselves")
    @WritesRecords(batch = true)
    public JsonNode post(String tenant, byte[] body) {
        Tenant active = tenants.get(tenant);
        boolean returnObjects = Arguments.returnObjects(query);
        RelationParser parser = new RelationParser(
                active.configuration(),
                active.lookups(),
                active.settings().limits(),
                Arguments.hasOption(query, "preserveURIs"));
        List<Item<RelationInput>> inputs =
                returnObjects ? Batch.read(body, parser::parse) : Batch.readLarge(body, parser::parse);
        admission.admit(active, inputs.size());
        List<Item<Relation>> items =
                new RelationIngest(transactions).post(active, caller.name(), inputs, Arguments.ingestOptions(query));
        Map<ObjectId, Linked> linked =
                returnObjects ? new RelationReads(transactions).link(active, Item.accepted(items)) : Map.of();
        return Batch.stream(items, (relation, item) -> {
            item.put("uri", relation.id().relationUri());
            Optional.ofNullable(linked.get(relation.id())).ifPresent(found -> item.set("object", write(active, found)));
        });
    }

    @GET
    @Path("relations/{id}")
    @Needs(Role.READER)
    @Operation(summary = "Read a relation, with the entities that hold its ends now")
    public JsonNode get(String tenant, String id) {
        Tenant active = tenants.get(tenant);
        return write(active, new RelationReads(transactions).byId(active, Arguments.relation(id)));
    }

    @DELETE
    @Path("relations/{id}")
    @Needs(Role.WRITER)
    @Operation(summary = "Delete a relation")
    @WritesRecords
    public JsonNode delete(String tenant, String id) {
        new RelationIngest(transactions).delete(tenants.get(tenant), caller.name(), Arguments.relation(id));
        return Routes.success();
    }

    private ObjectNode write(Tenant tenant, Linked linked) {
        return new RelationWriter(tenant.configuration(), tenant.lookups())
                .write(linked.relation(), linked.start(), linked.end(), transactions.now());
    }
}
