package kindred.api.match;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.entity.Arguments;
import kindred.api.http.Cursors;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.model.entity.ObjectId;
import kindred.model.json.Json;
import kindred.model.wire.EntityView;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.read.Groups;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.READER)
class GroupResource {
    private final Tenants tenants;
    private final Groups groups;
    private final Query query;

    GroupResource(Tenants tenants, Transactions transactions, Query query) {
        this.tenants = tenants;
        this.groups = new Groups(transactions);
        this.query = query;
    }

    @GET
    @Path("entities/{id}/_groups")
    @Operation(summary = "The households and other groups that an entity is in")
    public JsonNode ofEntity(String tenant, String id) {
        Tenant active = tenants.get(tenant);
        return write(active, groups.of(active, Arguments.entity(id)));
    }

    @GET
    @Path("groupings")
    @Operation(summary = "The groups that the grouping rule named by 'rule' has formed")
    public JsonNode ofRule(String tenant) {
        Tenant active = tenants.get(tenant);
        ObjectId after = new ObjectId(
                query.text("cursor").map(cursor -> Cursors.read(cursor, 1)[0]).orElse(0L));
        Groups.Page page = groups.page(active, query.required("rule"), after, query.integer("max", 50, 1, 200));
        ObjectNode answer = Json.object();
        answer.set("groups", write(active, page.groups()));
        return answer.put(
                "cursor", page.next() == null ? null : Cursors.write(page.next().number()));
    }

    private ArrayNode write(Tenant tenant, List<Groups.Group> found) {
        EntityView view = Arguments.view(query);
        ArrayNode answer = Json.array();
        for (Groups.Group group : found) {
            ObjectNode json = answer.addObject().put("matchRule", group.rule());
            tenant.configuration().groupingTypes().values().stream()
                    .filter(type -> type.members().stream()
                            .anyMatch(member -> member.groupingRule().equals(group.rule())))
                    .findFirst()
                    .ifPresent(type -> json.put("type", type.uri()));
            group.members()
                    .forEach(member -> json.withArrayProperty("members")
                            .add(tenant.writer().write(member, view)));
        }
        return answer;
    }
}
