package kindred.api.match;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.entity.Arguments;
import kindred.api.entity.Batch;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.engine.Hit;
import kindred.model.wire.EntityView;
import kindred.model.wire.EntityWriter;
import kindred.pipeline.Item;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.read.AdHocMatching;
import kindred.pipeline.read.AdHocMatching.Answer;
import kindred.pipeline.read.AdHocMatching.Scored;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.READER)
class AdHocMatchResource {
    private final Tenants tenants;
    private final AdHocMatching matching;
    private final Query query;

    AdHocMatchResource(Tenants tenants, Transactions transactions, Query query) {
        this.tenants = tenants;
        this.matching = new AdHocMatching(transactions);
        this.query = query;
    }

    @POST
    @Path("entities/_scoredmatches")
    @Operation(summary = "The matches of entities that are not stored, the highest score first")
    public JsonNode scoredMatches(String tenant, byte[] body) {
        return answer(
                tenant,
                body,
                (item, object, match) -> {
                    PairJson.score(object, match.score());
                    ArrayNode groups = object.putArray("matchGroups");
                    match.hits().forEach(hit -> groups.add(hit.rule().uri()));
                    PairJson.mostRelevant(match.hits().stream().map(Hit::rule).toList())
                            .ifPresent(rule -> PairJson.relevance(object, rule, "matchActionLabel"));
                    PairJson.negativeRules(object, match.negativeRules());
                    item.withArrayProperty("object").add(object);
                },
                item -> item.putArray("object"));
    }

    @POST
    @Path("entities/_matches")
    @Operation(summary = "The matches of entities that are not stored, by match group")
    public JsonNode matches(String tenant, byte[] body) {
        return answer(
                tenant,
                body,
                (item, object, match) -> {
                    for (Hit hit : match.hits()) {
                        item.withObjectProperty("object")
                                .withArrayProperty(hit.rule().uri())
                                .add(object);
                        item.withObjectProperty("relevance")
                                .withObjectProperty(hit.rule().uri())
                                .put(
                                        match.profile().entity().id().entityUri(),
                                        Objects.requireNonNullElse(hit.rule().relevance(), 1.0));
                    }
                },
                item -> {
                    item.putObject("object");
                    item.putObject("relevance");
                });
    }

    private interface Listing {
        void add(ObjectNode item, ObjectNode object, Scored match);
    }

    private JsonNode answer(String tenant, byte[] body, Listing listing, Consumer<ObjectNode> empty) {
        Tenant active = tenants.get(tenant);
        EntityView view = Arguments.view(query);
        // There are no profile cleansers to run first; match cleansers always apply.
        query.flag("cleanse", false);
        AdHocMatching.Request request = new AdHocMatching.Request(
                Set.copyOf(query.list("rules")),
                query.integer("offset", 0, 0, Integer.MAX_VALUE),
                query.integer("max", 200, 0, Integer.MAX_VALUE),
                view.needsValues());
        List<Item<Answer>> answers = matching.match(active, Batch.read(body, active.parser()::parse), request);
        EntityWriter writer = active.writer();
        return Batch.write(answers, (answer, item) -> {
            empty.accept(item);
            answer.matches().forEach(match -> listing.add(item, writer.write(match.profile(), view), match));
            answer.overCollisioned()
                    .forEach(phrase ->
                            item.withArrayProperty("overcollisionedTokens").add(phrase));
        });
    }
}
