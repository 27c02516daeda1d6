package kindred.api.entity;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.api.limits.WritesRecords;
import kindred.api.settings.MatcherSettings;
import kindred.model.entity.Entity;
import kindred.model.input.EntityInput;
import kindred.model.input.EntityParser;
import kindred.model.profile.Profile;
import kindred.model.wire.EntityView;
import kindred.model.wire.EntityWriter;
import kindred.pipeline.Item;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.ingest.Admission;
import kindred.pipeline.ingest.Ingest;
import kindred.pipeline.match.Matcher;
import kindred.pipeline.read.EntityReads;
import kindred.pipeline.steward.Deletion;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.WRITER)
class EntityWriteResource {
    private final Tenants tenants;
    private final Transactions transactions;
    private final Matcher matcher;
    private final Duration patience;
    private final Admission admission;
    private final Caller caller;
    private final Query query;

    EntityWriteResource(
            Tenants tenants,
            Transactions transactions,
            Matcher matcher,
            MatcherSettings settings,
            Admission admission,
            Caller caller,
            Query query) {
        this.tenants = tenants;
        this.transactions = transactions;
        this.matcher = matcher;
        this.patience = settings.patience();
        this.admission = admission;
        this.caller = caller;
        this.query = query;
    }

    @POST
    @Path("entities")
    @Operation(summary = "Create or update entities by crosswalk; items succeed or fail by themselves")
    @WritesRecords(batch = true)
    public JsonNode post(String tenant, byte[] body) {
        Tenant active = tenants.get(tenant);
        boolean wait = query.flag("waitForMatch", false);
        boolean returnObjects = Arguments.returnObjects(query);
        EntityView view = Arguments.checkedView(query, active);
        EntityParser parser = new EntityParser(
                active.configuration(),
                active.lookups(),
                active.settings().limits(),
                Arguments.hasOption(query, "preserveURIs"));
        List<Item<EntityInput>> inputs =
                returnObjects || wait ? Batch.read(body, parser::parse) : Batch.readLarge(body, parser::parse);
        admission.admit(active, inputs.size());
        List<Item<Entity>> items =
                new Ingest(transactions).post(active, caller.name(), inputs, Arguments.ingestOptions(query));

        boolean matched = wait
                && matcher.await(
                        active,
                        Item.accepted(inputs).stream()
                                .map(EntityInput::type)
                                .distinct()
                                .toList(),
                        patience);
        Function<Entity, Profile> shown = new EntityReads(transactions)
                .afterWrite(active, Item.accepted(items), wait, returnObjects && view.needsValues());
        EntityWriter writer = active.writer();
        return Batch.stream(items, (entity, item) -> {
            Profile profile = shown.apply(entity);
            item.put("uri", profile.entity().id().entityUri());
            if (returnObjects) {
                item.set("object", writer.write(profile, view));
            }
            if (wait) {
                item.put("matched", matched);
            }
        });
    }

    @DELETE
    @Path("entities/{id}")
    @Operation(summary = "Delete an entity with all its records")
    @WritesRecords
    public JsonNode delete(String tenant, String id) {
        new Deletion(transactions).delete(tenants.get(tenant), caller.name(), Arguments.entity(id));
        return Routes.success();
    }
}
