package kindred.api.status;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.feed.EventFeed;
import kindred.pipeline.feed.Message;
import kindred.pipeline.feed.Page;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.READER)
class EventResource {
    private final Tenants tenants;
    private final EventFeed feed;
    private final Query query;

    EventResource(Tenants tenants, Transactions transactions, Query query) {
        this.tenants = tenants;
        this.feed = new EventFeed(tenants, transactions);
        this.query = query;
    }

    @GET
    @Path("_events")
    @Operation(summary = "The tenant's events after a sequence number, in commit order")
    public JsonNode events(String tenant) {
        long after = query.number("after").orElse(0);
        if (after < 0 || after > Long.MAX_VALUE / 2) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The parameter 'after' must be 0 or a sequence number");
        }
        int max = query.integer("max", 100, 1, 10_000);
        Tenant active = tenants.get(tenant);
        Page page = query.text("destination")
                .map(destination -> feed.after(active, destination, after, max))
                .orElseGet(() -> feed.after(active, after, max));

        ObjectNode answer = Json.object();
        ArrayNode events = answer.putArray("events");
        for (Message message : page.messages()) {
            ObjectNode event = events.addObject().put("sequence", message.sequence());
            message.headers().forEach(event.putObject("headers")::put);
            if (message.zipped()) {
                event.put("body", message.text());
            } else {
                event.putRawValue("body", new RawValue(message.text()));
            }
        }
        answer.put("next", page.next());
        return page.more() ? answer.put("more", true) : answer;
    }
}
