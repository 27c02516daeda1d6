package kindred.api.match;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Set;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.entity.Arguments;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.engine.explain.VerifyOptions;
import kindred.engine.explain.VerifyRequest;
import kindred.model.json.Json;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.read.Diagnostics;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
@Needs(Role.READER)
class ExplanationResource {
    private final Tenants tenants;
    private final Diagnostics diagnostics;
    private final Query query;

    ExplanationResource(Tenants tenants, Transactions transactions, Query query) {
        this.tenants = tenants;
        this.diagnostics = new Diagnostics(tenants, transactions);
        this.query = query;
    }

    @POST
    @Path("entities/_verifyMatches")
    @Operation(summary = "Explain, rule by rule, why two entities or match documents do or do not match")
    public JsonNode verifyMatches(String tenant, byte[] body) {
        VerifyOptions options = VerifyOptions.parse(
                query.all("rules"),
                query.text("show").orElse(null),
                query.flag("documentsFromDatabase", false),
                query.flag("checkOvercollisionedTokens", true));
        return diagnostics.verify(
                tenants.get(tenant), VerifyRequest.parse(Json.read(body)), options, query.number("time"));
    }

    @GET
    @Path("entities/{id}/matchTokens")
    @Operation(summary = "An entity's token phrases and, with db=true, the stored ones")
    public JsonNode matchTokens(String tenant, String id) {
        return diagnostics.matchTokens(
                tenants.get(tenant),
                Arguments.entity(id),
                new Diagnostics.TokenOptions(query.flag("db", false), query.flag("hashTokens", false)));
    }

    @GET
    @Path("entities/{id}/matchDocument")
    @Operation(summary = "The values that the rules see of an entity")
    public JsonNode matchDocument(String tenant, String id) {
        return diagnostics.of(tenants.get(tenant), Arguments.entity(id)).matchDocument(query.flag("db", false));
    }

    @GET
    @Path("entities/{id}/matchTokensDetailed")
    @Operation(summary = "How each match group arrives at an entity's token phrases")
    public JsonNode matchTokensDetailed(String tenant, String id) {
        return diagnostics
                .of(tenants.get(tenant), Arguments.entity(id))
                .matchTokensDetailed(Set.copyOf(query.list("rules")));
    }
}
