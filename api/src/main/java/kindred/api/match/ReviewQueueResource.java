package kindred.api.match;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Map;
import java.util.Optional;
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
import kindred.pipeline.read.ReviewQueue;
import kindred.store.Pair;
import kindred.store.Pairs;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.READER)
class ReviewQueueResource {
    private final Tenants tenants;
    private final ReviewQueue queue;
    private final Query query;

    ReviewQueueResource(Tenants tenants, Transactions transactions, Query query) {
        this.tenants = tenants;
        this.queue = new ReviewQueue(transactions);
        this.query = query;
    }

    @GET
    @Path("potentialMatches")
    @Operation(summary = "The review queue, the highest score first")
    public JsonNode potentialMatches(String tenant) {
        Tenant active = tenants.get(tenant);
        Pairs.Filter filter = new Pairs.Filter(
                query.text("entityType")
                        .or(() -> query.text("type"))
                        .map(type -> active.configuration().entityType(type).name())
                        .orElse(null),
                query.text("rule").orElse(null),
                query.text("source")
                        .map(source -> active.configuration().source(source).name())
                        .orElse(null),
                query.decimal("minScore").orElse(Double.NEGATIVE_INFINITY),
                query.decimal("maxScore").orElse(Double.POSITIVE_INFINITY));
        Pairs.Position after = query.text("cursor")
                .map(cursor -> Cursors.read(cursor, 3))
                .map(parts -> new Pairs.Position(
                        Double.longBitsToDouble(parts[0]), new ObjectId(parts[1]), new ObjectId(parts[2])))
                .orElse(Pairs.Position.START);
        EntityView view = Arguments.view(query);
        ReviewQueue.Page page = queue.page(
                active, filter, after, query.integer("max", 50, 1, 1000), query.flag("returnObjects", false));

        ObjectNode answer = Json.object();
        ArrayNode pairs = answer.putArray("pairs");
        for (Pair pair : page.pairs()) {
            ObjectNode json = pairs.addObject();
            Map.of("first", pair.key().first(), "second", pair.key().second()).entrySet().stream()
                    .sorted(Map.Entry.comparingByKey())
                    .forEach(side -> {
                        json.put(side.getKey(), side.getValue().entityUri())
                                .put(
                                        side.getKey() + "Version",
                                        requireNonNull(page.versions().get(side.getValue()))
                                                .version());
                        Optional.ofNullable(page.entities().get(side.getValue()))
                                .ifPresent(profile -> json.set(
                                        side.getKey() + "Object",
                                        active.writer().write(profile, view)));
                    });
            PairJson.rules(json.put("type", "configuration/entityTypes/" + pair.type()), pair);
            PairJson.facts(json, pair).put("relevance", pair.relevance().orElse(1));
        }
        Pairs.Position next = page.next();
        return answer.put("total", page.total())
                .put(
                        "cursor",
                        next == null
                                ? null
                                : Cursors.write(
                                        Double.doubleToLongBits(next.score()),
                                        next.first().number(),
                                        next.second().number()));
    }
}
