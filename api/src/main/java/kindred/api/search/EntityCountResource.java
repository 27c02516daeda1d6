package kindred.api.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.filter.FieldValue;
import kindred.model.json.Json;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.search.EntitySearch;
import kindred.pipeline.search.Facet;
import kindred.pipeline.search.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.READER)
class EntityCountResource {
    private static final int MOST_FACETS = 50;
    private static final int MOST_BARS = 1_000;

    private final Tenants tenants;
    private final EntitySearch search;
    private final Query query;

    EntityCountResource(Tenants tenants, Transactions transactions, Query query) {
        this.tenants = tenants;
        this.search = new EntitySearch(tenants, transactions);
        this.query = query;
    }

    @GET
    @Path("entities/_total")
    @Operation(summary = "How many entities pass a filter")
    public JsonNode total(String tenant) {
        return total(tenant, new SearchRequest(query));
    }

    @POST
    @Path("entities/_total")
    @Operation(summary = "How many entities pass a filter, with the parameters in the body")
    public JsonNode postedTotal(String tenant, byte[] body) {
        return total(tenant, SearchRequest.of(query, SearchRequest.body(body)));
    }

    @GET
    @Path("entities/_facets")
    @Operation(summary = "The commonest values of some properties among the entities that pass a filter")
    public JsonNode facets(String tenant) {
        return facets(
                tenant,
                query.list("facet").stream()
                        .map(property -> facet(property, query))
                        .toList());
    }

    @POST
    @Path("entities/_facets")
    @Operation(summary = "The commonest values of some properties, with a page for each")
    public JsonNode postedFacets(String tenant, byte[] body) {
        JsonNode request = Json.read(body);
        if (!request.isArray()) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The body must be an array of objects with a 'fieldName'");
        }
        return facets(
                tenant,
                request.valueStream()
                        .map(item -> Query.parse(null).orElse(item, List.of("fieldName", "pageSize", "pageNo")))
                        .map(item -> facet(item.required("fieldName"), item))
                        .toList());
    }

    @GET
    @Path("entities/matchScores")
    @Operation(summary = "A histogram of the entities' highest match scores")
    public JsonNode matchScores(String tenant) {
        double from = query.decimal("from").orElse(0);
        double to = query.decimal("to").orElse(100);
        int bars = query.integer("bars", 10, 1, MOST_BARS);
        if (to <= from) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The parameter 'to' must be above 'from'");
        }
        double[] edges = IntStream.rangeClosed(0, bars)
                .mapToDouble(i -> i == bars ? to : from + (to - from) * i / bars)
                .toArray();
        long[] counts = search.matchScores(tenants.get(tenant), new SearchRequest(query).query(), edges);
        ArrayNode answer = Json.array();
        for (int i = 0; i < bars; i++) {
            answer.addObject()
                    .put("from", plain(edges[i]))
                    .put("to", plain(edges[i + 1]))
                    .put("count", counts[i]);
        }
        return answer;
    }

    private JsonNode total(String tenant, SearchRequest request) {
        return Json.object().put("total", search.total(tenants.get(tenant), request.query()));
    }

    private JsonNode facets(String tenant, List<Facet> facets) {
        if (facets.isEmpty() || facets.size() > MOST_FACETS) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER, "Name from 1 to " + MOST_FACETS + " facets, in 'facet' or in the body");
        }
        return Json.MAPPER.valueToTree(search.facets(tenants.get(tenant), new SearchRequest(query).query(), facets));
    }

    private static Facet facet(String property, Query page) {
        int size = page.integer("pageSize", 100, 1, Paging.WINDOW);
        return new Facet(property, (page.integer("pageNo", 1, 1, Paging.WINDOW) - 1) * size, size);
    }

    private static BigDecimal plain(double number) {
        return FieldValue.number(number).magnitude();
    }
}
