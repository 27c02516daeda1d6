package kindred.api.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.entity.Arguments;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.model.entity.ObjectId;
import kindred.model.filter.MatchFacts;
import kindred.model.profile.Profile;
import kindred.model.wire.EntityView;
import kindred.model.wire.EntityWriter;
import kindred.model.work.Parallel;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.search.EntitySearch;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.READER)
class EntitySearchResource {
    private final Tenants tenants;
    private final EntitySearch search;
    private final Query query;

    EntitySearchResource(Tenants tenants, Transactions transactions, Query query) {
        this.tenants = tenants;
        this.search = new EntitySearch(tenants, transactions);
        this.query = query;
    }

    @GET
    @Path("entities")
    @Operation(summary = "A page of the entities that pass a filter")
    public List<ObjectNode> list(String tenant) {
        return page(tenant, new SearchRequest(query));
    }

    @GET
    @Path("entities/_search")
    @Operation(summary = "A page of the entities that pass a filter; the same as GET entities")
    public List<ObjectNode> search(String tenant) {
        return list(tenant);
    }

    @POST
    @Path("entities/_search")
    @Operation(summary = "A page of the entities that pass a filter, with the parameters in the body")
    public List<ObjectNode> postedSearch(String tenant, byte[] body) {
        return page(tenant, SearchRequest.of(query, SearchRequest.body(body)));
    }

    @POST
    @Path("entities/_scan")
    @Operation(summary = "Read all the entities that pass a filter, page by page")
    public JsonNode scan(String tenant, byte[] body) {
        Tenant active = tenants.get(tenant);
        Scan scan = Scan.of("entities", query, SearchRequest.body(body));
        List<Profile> found = search.scan(active, scan.request().query(), scan.after(), scan.max());
        return scan.answer(
                found.stream().map(profile -> profile.entity().id()).toList(), write(active, scan.request(), found));
    }

    private List<ObjectNode> page(String tenant, SearchRequest request) {
        Tenant active = tenants.get(tenant);
        return write(active, request, search.page(active, request.query(), request.paging()));
    }

    private List<ObjectNode> write(Tenant tenant, SearchRequest request, List<Profile> profiles) {
        EntityView view = Arguments.view(request.parameters());
        EntityWriter writer = tenant.writer();
        Map<ObjectId, MatchFacts> facts =
                request.has("select", MatchFacts.RELEVANCE_SCORES) ? search.matchFacts(tenant, profiles) : Map.of();
        return Parallel.map(profiles, profile -> {
            ObjectNode json = writer.write(profile, view);
            MatchFacts matches = facts.get(profile.entity().id());
            if (matches != null) {
                ArrayNode scores = json.putArray(MatchFacts.RELEVANCE_SCORES);
                matches.relevanceScores()
                        .forEach(score -> scores.addObject()
                                .put("matchRule", score.uri())
                                .put("relevance", score.relevance())
                                .put("actionLabel", score.actionLabel()));
            }
            return json;
        });
    }
}
