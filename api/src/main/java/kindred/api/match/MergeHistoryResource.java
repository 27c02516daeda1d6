package kindred.api.match;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.entity.Arguments;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.engine.explain.VerifyOptions;
import kindred.engine.explain.VerifyRequest;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.model.profile.Profile;
import kindred.model.wire.EntityView;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.unmerge.MergeEvidence;
import kindred.pipeline.unmerge.MergeTree;
import kindred.pipeline.unmerge.UnmergeTrial;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.READER)
class MergeHistoryResource {
    private final Tenants tenants;
    private final Transactions transactions;
    private final Query query;

    MergeHistoryResource(Tenants tenants, Transactions transactions, Query query) {
        this.tenants = tenants;
        this.transactions = transactions;
        this.query = query;
    }

    @GET
    @Path("entities/{id}/_crosswalkTree")
    @Operation(summary = "An entity's contributors, as the tree of its merges")
    public JsonNode tree(String tenant, String id) {
        Tenant active = tenants.get(tenant);
        return transactions.load(
                active,
                loader -> MergeTree.of(active, loader.session(), List.of(loader.entity(Arguments.entity(id))))
                        .get(0));
    }

    @POST
    @Path("entities/{id}/_crosswalkTree")
    @Operation(summary = "The merge tree, for clients that post")
    public JsonNode postedTree(String tenant, String id) {
        return tree(tenant, id);
    }

    @GET
    @Path("entities/{id}/_mergeEvidence")
    @Operation(summary = "For each merge, the two sides as they were and how the rules of that day compared them")
    public JsonNode evidence(String tenant, String id) {
        ObjectId only =
                query.text("contributorURI").map(UnmergeResource::contributor).orElse(null);
        return new MergeEvidence(tenants, transactions)
                .of(tenants.get(tenant), Arguments.entity(id), only, Arguments.view(query));
    }

    @POST
    @Path("entities/_verifyUnmerge")
    @Operation(summary = "Say which contributors automatic unmerge would split off, and change nothing")
    public JsonNode verifyUnmerge(String tenant, byte[] body) {
        Tenant active = tenants.get(tenant);
        JsonNode json = Json.read(body);
        if (!json.path("entityUri").isTextual()) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The body needs the text 'entityUri'");
        }
        boolean full = VerifyOptions.parse(List.of(), json.path("show").textValue(), false, false)
                .full();
        UnmergeTrial.Report report = new UnmergeTrial(transactions)
                .run(
                        active,
                        new UnmergeTrial.Request(
                                Arguments.entity(json.path("entityUri").asText()),
                                texts(json, "contributors")
                                        .map(UnmergeResource::contributor)
                                        .collect(Collectors.toSet()),
                                texts(json, "rules").collect(Collectors.toSet()),
                                VerifyRequest.groups(json.path("matchGroups"))));

        EntityView view = full ? EntityView.FULL : EntityView.parse("uri,type,label,crosswalks", null);
        Profile left = report.left();
        ObjectNode answer = Json.object().put("unmerge", left != null);
        answer.set("first", active.writer().write(report.remaining(), view));
        answer.set("second", left == null ? null : active.writer().write(left, view));
        ArrayNode leaving = answer.putArray("contributors");
        report.rules().forEach(answer.putArray("rules")::add);
        ObjectNode details = answer.putObject("details");
        details.putArray("messages")
                .add(
                        left == null
                                ? "Every contributor is tied to the rest by an automatic rule, or by a merge that always stays."
                                : "No automatic rule ties " + report.leaving().size()
                                        + " of the contributors to the rest.");
        for (ObjectId contributor : report.entity().contributorIds()) {
            boolean leaves = report.leaving().contains(contributor);
            details.withArrayProperty("contributors")
                    .addObject()
                    .put("uri", contributor.entityUri())
                    .put("unmerge", leaves);
            if (leaves) {
                leaving.add(contributor.entityUri());
            }
        }
        return answer;
    }

    private static Stream<String> texts(JsonNode body, String key) {
        JsonNode list = body.path(key);
        if (body.hasNonNull(key) && !(list.isArray() && list.valueStream().allMatch(JsonNode::isTextual))) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "'" + key + "' must be an array of URIs");
        }
        return list.valueStream().map(JsonNode::asText);
    }
}
