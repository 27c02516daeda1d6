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
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.model.entity.ObjectId;
import kindred.model.entity.RuleScore;
import kindred.model.json.Json;
import kindred.model.wire.EntityView;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.read.MatchedValues;
import kindred.pipeline.read.PotentialMatches;
import kindred.pipeline.read.PotentialMatches.Match;
import kindred.store.Mark;
import kindred.store.Pair;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.READER)
class MatchResource {
    private final Tenants tenants;
    private final Transactions transactions;
    private final PotentialMatches matches;
    private final Query query;

    MatchResource(Tenants tenants, Transactions transactions, Query query) {
        this.tenants = tenants;
        this.transactions = transactions;
        this.matches = new PotentialMatches(transactions);
        this.query = query;
    }

    @GET
    @Path("entities/{id}/_matches")
    @Operation(summary = "An entity's potential matches, by match group")
    public JsonNode matches(String tenant, String id) {
        Tenant active = tenants.get(tenant);
        MatchSelection selection = new MatchSelection(active, query, transactions);
        EntityView view = Arguments.view(query);
        boolean apart = query.flag("transitive", false);
        ObjectNode answer = Json.object();
        for (Match match : selection.page(find(active, id).matches())) {
            ObjectNode object = active.writer().write(match.profile(), view);
            List<RuleScore> rules = apart && !match.direct()
                    ? List.of(new RuleScore("transitive", null, null))
                    : selection.rules(match);
            for (RuleScore rule : rules) {
                ObjectNode entry = answer.withArrayProperty(rule.uri()).addObject();
                entry.set("object", object);
                PairJson.relevance(PairJson.facts(entry, match.lastHop()), rule, "matchActionLabel");
            }
        }
        return answer;
    }

    @GET
    @Path("entities/{id}/_transitiveMatches")
    @Operation(summary = "An entity's potential matches and theirs, each once, with the shortest path to it")
    public JsonNode transitiveMatches(String tenant, String id) {
        Tenant active = tenants.get(tenant);
        EntityView view = Arguments.view(query);
        PotentialMatches.Matches found = find(active, id);
        ArrayNode answer = Json.array();
        for (Match match : new MatchSelection(active, query, transactions).page(found.matches())) {
            Pair last = match.lastHop();
            ObjectNode entry = answer.addObject();
            entry.set("object", active.writer().write(match.profile(), view));
            PairJson.rules(PairJson.facts(entry.put("direct", match.direct()), last), last);
            PairJson.mostRelevant(last.rules()).ifPresent(rule -> PairJson.relevance(entry, rule, "label"));
            ArrayNode summaries = entry.putArray("matchRuleSummaries");
            last.rules()
                    .forEach(rule ->
                            PairJson.relevance(summaries.addObject().put("uri", rule.uri()), rule, "actionLabel"));
            if (query.flag("markMatchedValues", false)) {
                entry.set(
                        "matchedValues",
                        Json.MAPPER.valueToTree(MatchedValues.of(active, match.profile(), last.rules())));
            }
            if (query.flag("showPath", true)) {
                ArrayNode path = entry.putArray("shortestTransitiveMatchPath");
                ObjectId reached = found.subject();
                for (Pair hop : match.path()) {
                    reached = hop.other(reached);
                    PairJson.rules(path.addObject().put("match", reached.entityUri()), hop);
                }
            }
        }
        return answer;
    }

    @GET
    @Path("entities/{id}/_notMatch")
    @Operation(summary = "The entities marked as not a match of this one")
    public JsonNode notMatches(String tenant, String id) {
        return marked(tenant, id, Mark.Kind.NOT_A_MATCH);
    }

    @GET
    @Path("entities/{id}/_setAMatch")
    @Operation(summary = "The entities that stewards have made potential matches of this one")
    public JsonNode manualMatches(String tenant, String id) {
        return marked(tenant, id, Mark.Kind.A_MATCH);
    }

    private PotentialMatches.Matches find(Tenant tenant, String id) {
        return matches.of(
                tenant,
                Arguments.entity(id),
                query.integer("deep", 5, 1, Integer.MAX_VALUE),
                query.flag("forceMatch", false));
    }

    private JsonNode marked(String tenant, String id, Mark.Kind kind) {
        Tenant active = tenants.get(tenant);
        ArrayNode answer = Json.array();
        for (PotentialMatches.Marked marked : matches.marked(active, Arguments.entity(id), kind)) {
            ObjectNode entry = answer.addObject()
                    .put("uri", marked.profile().entity().id().entityUri())
                    .put("updatedBy", marked.stamp().user())
                    .put("updatedTime", marked.stamp().time());
            if (query.flag("returnObjects", true)) {
                entry.set("object", active.writer().write(marked.profile(), Arguments.view(query)));
            }
        }
        return answer;
    }
}
