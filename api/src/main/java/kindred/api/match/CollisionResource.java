package kindred.api.match;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Cursors;
import kindred.api.http.Routes;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.read.Collisions;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.READER)
class CollisionResource {
    private static final int LARGEST_PAGE = 200;

    private final Tenants tenants;
    private final Collisions collisions;

    CollisionResource(Tenants tenants, Transactions transactions) {
        this.tenants = tenants;
        this.collisions = new Collisions(transactions);
    }

    @POST
    @Path("entities/_matches/_searchOvercollisioned")
    @Operation(summary = "The token phrases that too many entities share to yield candidates")
    public JsonNode search(String tenant, byte[] body) {
        JsonNode request = body.length == 0 ? Json.object() : Json.read(body);
        int pageSize = request.hasNonNull("pageSize") ? request.path("pageSize").asInt(0) : 100;
        if (pageSize < 1) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "'pageSize' must be a whole number above 0");
        }
        JsonNode given = request.path("cursor");
        String cursor = (given.isObject() ? given.path("value") : given).asText("");
        Collisions.Page page = collisions.page(
                tenants.get(tenant),
                cursor.isEmpty() ? Long.MIN_VALUE : Cursors.read(cursor, 1)[0],
                Math.min(pageSize, LARGEST_PAGE));

        ObjectNode answer = Json.object().put("cursor", page.next() == null ? null : Cursors.write(page.next()));
        ArrayNode objects = answer.putArray("objects");
        for (Collisions.Collision collision : page.collisions()) {
            ObjectNode json =
                    objects.addObject().put("token", collision.phrase()).put("idsCount", collision.count());
            collision.sample().forEach(id -> json.withArrayProperty("id_sample").add(id.toString()));
            ArrayNode labels = json.putArray("matchRuleLabels");
            collision.groups().forEach(group -> labels.add(group.label()));
        }
        return answer;
    }
}
