package kindred.api.status;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.engine.GroupStatus;
import kindred.model.json.Json;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.match.RuleMonitor;
import kindred.pipeline.match.StaleTokens;
import kindred.pipeline.read.TenantStatus;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/reltio/status/tenant/{tenant}")
@Needs(Role.READER)
class StatusResource {
    private static final Duration LATE = Duration.ofMinutes(5);

    private final Tenants tenants;
    private final TenantStatus status;
    private final RuleMonitor monitor;
    private final Query query;

    StatusResource(Tenants tenants, TenantStatus status, RuleMonitor monitor, Query query) {
        this.tenants = tenants;
        this.status = status;
        this.monitor = monitor;
        this.query = query;
    }

    @GET
    @Operation(summary = "The sizes of the queues, and whatever matching has had to leave out")
    public JsonNode get(String tenant) {
        Tenant active = tenants.get(tenant);
        TenantStatus.Report report = status.report(active);
        Optional<String> stall = status.ingestStall(active);
        boolean troubled =
                report.parked().count() > 0 || report.matching().age() > LATE.toMillis() || stall.isPresent();
        ObjectNode answer = Json.object()
                .put("status", troubled ? "Yellow" : "Green")
                .put("eventsQueueSize", Math.max(report.waitingEvents(), report.indexing()))
                .put("matchingQueueSize", report.matching().size());
        List<StaleTokens> behind = status.behind(active);
        answer.put("tokensBehind", !behind.isEmpty());
        for (StaleTokens stale : behind) {
            ObjectNode type = answer.withArrayProperty("behind").addObject().put("entityType", stale.type());
            stale.changedRules().forEach(type.putArray("changedRules")::add);
        }
        stall.ifPresent(reason -> answer.put("ingestStalled", reason));
        troubled(answer, "parked", report.parked());
        troubled(answer, "partlyMatched", report.incomplete());
        for (GroupStatus group : active.rules().groups()) {
            group.inactiveReason()
                    .ifPresent(reason -> answer.withArrayProperty("inactiveRules")
                            .addObject()
                            .put("uri", group.uri())
                            .put("reason", reason));
        }
        monitor.flags(active)
                .forEach(flag -> answer.withArrayProperty("flaggedRules")
                        .addObject()
                        .put("uri", flag.group())
                        .put("reason", flag.symptom().name()));
        if (query.flag("counts", false)) {
            ObjectNode types = answer.putObject("entityTypes");
            status.counts(active)
                    .forEach((type, count) -> types.putObject(type)
                            .put("entities", count.entities())
                            .put("records", count.records())
                            .put("potentialMatches", count.potentialMatches()));
        }
        return answer;
    }

    private static void troubled(ObjectNode answer, String name, TenantStatus.Troubled troubled) {
        if (troubled.count() > 0) {
            ArrayNode sample =
                    answer.putObject(name).put("count", troubled.count()).putArray("entities");
            troubled.sample()
                    .forEach(set -> sample.addObject()
                            .put("uri", set.entity().id().entityUri())
                            .put("reason", set.trouble()));
        }
    }
}
