package kindred.api.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.model.config.EntityType;
import kindred.model.config.SurvivorshipGroup;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.model.profile.Profile;
import kindred.model.record.CrosswalkKey;
import kindred.model.wire.EntityView;
import kindred.pipeline.Item;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.read.EntityReads;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.READER)
class EntityReadResource {
    private final Tenants tenants;
    private final EntityReads reads;
    private final Query query;

    EntityReadResource(Tenants tenants, Transactions transactions, Query query) {
        this.tenants = tenants;
        this.reads = new EntityReads(transactions);
        this.query = query;
    }

    @GET
    @Path("entities/{id}")
    @Operation(summary = "Read an entity; the id of a merge's loser gives the winner")
    public JsonNode get(String tenant, String id) {
        Tenant active = tenants.get(tenant);
        ObjectId wanted = Arguments.entity(id);
        OptionalLong time = query.number("time");
        return active.writer()
                .write(
                        time.isPresent() ? reads.asOf(active, wanted, time.getAsLong()) : reads.byId(active, wanted),
                        Arguments.view(query));
    }

    @POST
    @Path("entities/{id}/_get_with_survivorship_rules")
    @Operation(summary = "Read an entity under the posted survivorship group; nothing is stored")
    public JsonNode underRules(String tenant, String id, byte[] body) {
        Tenant active = tenants.get(tenant);
        Profile profile = reads.byId(active, Arguments.entity(id));
        EntityType type = active.configuration().entityType(profile.entity().type());
        SurvivorshipGroup group = active.configuration().survivorshipGroup(type, Json.read(body));
        return active.writer()
                .write(profile, Arguments.view(query).judgedBy(standard -> standard.under(type.name(), group)));
    }

    @GET
    @Path("entities/_byCrosswalk/{value: .+}")
    @Operation(summary = "Find the entity that holds a crosswalk")
    public JsonNode byCrosswalk(String tenant, String value) {
        Tenant active = tenants.get(tenant);
        String source = active.configuration()
                .source(query.text("type").orElse(CrosswalkKey.DEFAULT_SOURCE))
                .name();
        EntityView view = Arguments.view(query);
        List<Item<Profile>> found =
                reads
                        .byCrosswalk(
                                active,
                                new CrosswalkKey(
                                        source, query.text("sourceTable").orElse(""), value))
                        .stream()
                        .<Item<Profile>>map(Item.Accepted::new)
                        .toList();
        return Batch.write(
                found, (profile, item) -> item.set("object", active.writer().write(profile, view)));
    }

    @POST
    @Path("entities/_byCrosswalk")
    @Operation(summary = "Find the entity that holds a crosswalk whose value does not fit in a path")
    public JsonNode byPostedCrosswalk(String tenant, byte[] body) {
        JsonNode value = Json.read(body).path("crosswalkValue");
        if (!value.isTextual() && !value.isNumber()) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The body needs the text 'crosswalkValue'");
        }
        return byCrosswalk(tenant, value.asText());
    }

    @POST
    @Path("entities/_byUris")
    @Operation(summary = "Read several entities, in the order asked for; unknown URIs are skipped")
    public List<ObjectNode> byUris(String tenant, byte[] body) {
        Tenant active = tenants.get(tenant);
        JsonNode request = Json.read(body);
        if (!request.path("uris").isArray()) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The body needs the array 'uris'");
        }
        Batch.checkSize(request.path("uris").size());
        List<ObjectId> ids = request.path("uris")
                .valueStream()
                .flatMap(uri -> ObjectId.parseEntityUri(uri.asText()).stream())
                .toList();
        EntityView view = Arguments.view(query, request);
        Map<ObjectId, Profile> found = reads.holding(active, ids);
        return ids.stream()
                .map(found::get)
                .filter(Objects::nonNull)
                .map(profile -> active.writer().write(profile, view))
                .toList();
    }
}
