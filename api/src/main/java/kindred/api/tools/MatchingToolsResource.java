package kindred.api.tools;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.engine.explain.StringTools;
import kindred.model.json.Json;
import kindred.tokenizers.MatchClasses;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/reltio/tools/matching")
@Needs(Role.AUTHENTICATED)
class MatchingToolsResource {
    private final StringTools tools;

    MatchingToolsResource(MatchClasses classes) {
        this.tools = new StringTools(classes);
    }

    @GET
    @Path("comparatorClasses")
    @Operation(summary = "List the comparator classes")
    public JsonNode comparatorClasses() {
        return tools.comparatorClasses();
    }

    @GET
    @Path("matchTokenClasses")
    @Operation(summary = "List the token classes")
    public JsonNode matchTokenClasses() {
        return tools.matchTokenClasses();
    }

    @POST
    @Path("compare")
    @Operation(summary = "Compare two texts with a comparator")
    public JsonNode compare(byte[] body) {
        return tools.compare(Json.read(body));
    }

    @POST
    @Path("compare/multi")
    @Operation(summary = "Compare two tuples with a multi comparator")
    public JsonNode compareMulti(byte[] body) {
        return tools.compareMulti(Json.read(body));
    }

    @POST
    @Path("matchTokens")
    @Operation(summary = "Tokenise texts with a token class")
    public JsonNode matchTokens(byte[] body) {
        return tools.matchTokens(Json.read(body));
    }

    @POST
    @Path("matchTokens/multi")
    @Operation(summary = "Tokenise a tuple with a multi token class")
    public JsonNode matchTokensMulti(byte[] body) {
        return tools.matchTokensMulti(Json.read(body));
    }

    @POST
    @Path("matchTokenIntersections")
    @Operation(summary = "List the tokens that two texts share")
    public JsonNode matchTokenIntersections(byte[] body) {
        return tools.matchTokenIntersections(Json.read(body));
    }

    @POST
    @Path("cleansers/cleanse")
    @Operation(summary = "Run a match cleanser on texts")
    public JsonNode cleanse(byte[] body) {
        return tools.cleanse(Json.read(body));
    }

    @POST
    @Path("tokensExplanation")
    @Operation(summary = "Explain an entity's token phrases under a configuration in the body")
    public JsonNode tokensExplanation(byte[] body) {
        return tools.tokensExplanation(Json.read(body));
    }
}
