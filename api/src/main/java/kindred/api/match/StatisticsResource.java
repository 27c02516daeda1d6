package kindred.api.match;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Map;
import java.util.stream.Stream;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.model.json.Json;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.read.MatchStatistics;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.READER)
class StatisticsResource {
    private final Tenants tenants;
    private final MatchStatistics statistics;
    private final Query query;

    StatisticsResource(Tenants tenants, Transactions transactions, Query query) {
        this.tenants = tenants;
        this.statistics = new MatchStatistics(transactions);
        this.query = query;
    }

    @GET
    @Path("matchStatistics")
    @Operation(summary = "The merges and potential matches of each rule, and histograms of the review queue")
    public JsonNode statistics(String tenant) {
        Tenant active = tenants.get(tenant);
        String type = query.text("entityType")
                .map(name -> active.configuration().entityType(name).name())
                .orElse("");
        MatchStatistics.Report report = statistics.of(active, type, query.integer("sample", 2_000, 1, 20_000));
        ObjectNode answer = Json.object()
                .put("merges", report.merges().total())
                .put("potentialMatches", report.pairs().total())
                .put("estimated", !report.merges().complete() || !report.pairs().complete());
        Map<String, Long> merges = report.mergesByRule();
        Map<String, Long> pairs = report.pairsByRule();
        ArrayNode rules = answer.putArray("rules");
        Stream.concat(merges.keySet().stream(), pairs.keySet().stream())
                .distinct()
                .sorted()
                .forEach(uri -> rules.addObject()
                        .put("uri", uri)
                        .put("merges", merges.getOrDefault(uri, 0L))
                        .put("potentialMatches", pairs.getOrDefault(uri, 0L)));
        bars(answer.putArray("scores"), report.scores(), 100);
        bars(answer.putArray("relevances"), report.relevances(), 1);
        return answer;
    }

    private static void bars(ArrayNode into, Map<Integer, Long> counts, double top) {
        for (int bar = 0; bar < MatchStatistics.BARS; bar++) {
            into.addObject()
                    .put("from", bar * top / MatchStatistics.BARS)
                    .put("to", (bar + 1) * top / MatchStatistics.BARS)
                    .put("count", counts.getOrDefault(bar, 0L));
        }
    }
}
