package kindred.api.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.entity.Arguments;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.model.filter.Filter;
import kindred.model.json.Json;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.history.EntityHistory;
import kindred.pipeline.history.HistoryEntry;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.READER)
class HistoryResource {
    private enum Order {
        ASC,
        DESC
    }

    private final Tenants tenants;
    private final EntityHistory history;
    private final Query query;

    HistoryResource(Tenants tenants, Transactions transactions, Query query) {
        this.tenants = tenants;
        this.history = new EntityHistory(transactions);
        this.query = query;
    }

    @GET
    @Path("entities/{id}/_changes")
    @Operation(summary = "An entity's history: who changed, merged or unmerged it, and when")
    public JsonNode changes(String tenant, String id) {
        return changesWithTotal(tenant, id).path("changes");
    }

    @GET
    @Path("entities/{id}/_changesWithTotal")
    @Operation(summary = "An entity's history, with the number of entries that pass the filter")
    public JsonNode changesWithTotal(String tenant, String id) {
        int max = query.integer("max", 50, 0, Integer.MAX_VALUE);
        int offset = query.integer("offset", 0, 0, Integer.MAX_VALUE);
        Order order = query.word("order", Order.DESC);
        Filter filter = query.flag("showAll", false)
                ? Filter.ALL
                : Filter.parse(query.text("filter").orElse(null));
        List<HistoryEntry> entries = new ArrayList<>(history.of(tenants.get(tenant), Arguments.entity(id), filter));
        if (order == Order.DESC) {
            Collections.reverse(entries);
        }
        ObjectNode answer = Json.object();
        entries.stream().skip(offset).limit(max).map(HistoryResource::write).forEach(answer.putArray("changes")::add);
        return answer.put("total", entries.size());
    }

    private static ObjectNode write(HistoryEntry entry) {
        ObjectNode json = Json.object();
        if (entry.stamp() != null) {
            json.put("timestamp", entry.stamp().time())
                    .put("user", entry.stamp().user());
        }
        String uri = entry.version().id().entityUri();
        json.put("type", entry.type().name())
                .put("uri", uri)
                .put("version", entry.version().version());
        if (!entry.others().isEmpty()) {
            ArrayNode uris = json.putArray("uris").add(uri);
            entry.others().forEach(other -> uris.add(other.entityUri()));
        }
        entry.rules().forEach(rule -> json.withArrayProperty("matchRules").add(rule));
        return entry.erased() ? json.put("erased", true) : json;
    }
}
