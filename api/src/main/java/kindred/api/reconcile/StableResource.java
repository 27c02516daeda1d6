package kindred.api.reconcile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import kindred.api.access.Needs;
import kindred.api.access.OpenedByKey;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.pipeline.Item;
import kindred.pipeline.reconcile.Candidate;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Version 0.2, which OpenRefine speaks. */
@Path(Routes.RECONCILE + "{tenant}/{key}/" + Addresses.STABLE)
@Needs(Role.READER)
@OpenedByKey
class StableResource {
    private final Services services;
    private final Query query;

    StableResource(Services services, Query query) {
        this.services = services;
        this.query = query;
    }

    @GET
    @Operation(summary = "Read the manifest of the reconciliation service")
    public Response manifest(String tenant, String key, HttpHeaders headers) {
        return answer(tenant, query)
                .map(json -> Response.ok(json).build())
                .orElseGet(() -> Manifest.answer(services.manifest(tenant, key).stable(), headers));
    }

    @POST
    @Operation(summary = "Reconcile a batch of queries, or fetch properties of entities")
    public JsonNode post(String tenant, byte[] body) {
        return answer(tenant, Query.ofForm(body))
                .or(() -> answer(tenant, query))
                .orElseThrow(() -> new Refusal(
                        ErrorCode.BAD_RECONCILIATION, "The body must be a form with the field 'queries' or 'extend'"));
    }

    @GET
    @Path("suggest/entity")
    @Operation(summary = "Suggest entities whose names begin so")
    public JsonNode entities(String tenant) {
        return suggestions(tenant).entities();
    }

    @GET
    @Path("suggest/type")
    @Operation(summary = "Suggest entity types")
    public JsonNode types(String tenant) {
        return suggestions(tenant).entityTypes();
    }

    @GET
    @Path("suggest/property")
    @Operation(summary = "Suggest properties")
    public JsonNode properties(String tenant) {
        return suggestions(tenant).properties(false);
    }

    @GET
    @Path("flyout/entity")
    @Operation(summary = "Describe a suggested entity")
    public JsonNode flyout(String tenant) {
        String id = query.required("id");
        return Json.object().put("id", id).put("html", new Preview(services.of(tenant), id).fragment());
    }

    @GET
    @Path("preview")
    @Operation(summary = "Show an entity in a frame")
    public Response preview(String tenant) {
        return new Preview(services.of(tenant), query.required("id")).page();
    }

    @GET
    @Path("extend/propose")
    @Operation(summary = "Propose properties to fetch")
    public JsonNode propose(String tenant) {
        return suggestions(tenant).proposal();
    }

    /** Empty if the fields ask for nothing. */
    private Optional<ObjectNode> answer(String tenant, Query fields) {
        return json(fields, "queries")
                .map(batch -> match(tenant, batch))
                .or(() -> json(fields, "extend")
                        .map(request -> new Extension(services.of(tenant), request, "extend").stable()))
                .or(() -> fields.text("query").map(one -> single(tenant, one, fields)));
    }

    private ObjectNode match(String tenant, JsonNode batch) {
        Iterator<Item<List<Candidate>>> answers =
                services.of(tenant).match(Questions.stable(batch)).iterator();
        ObjectNode json = Json.object();
        batch.fieldNames().forEachRemaining(name -> json.set(name, Answers.result(answers.next(), "result")));
        return json;
    }

    /** The form that came before batches: a bare name, or one query as JSON. */
    private ObjectNode single(String tenant, String text, Query fields) {
        JsonNode one = text.stripLeading().startsWith("{")
                ? json(fields, "query").orElseThrow()
                : Json.object().put("query", text);
        return match(tenant, Json.object().set("query", one)).withObjectProperty("query");
    }

    private Suggestions suggestions(String tenant) {
        return new Suggestions(services.of(tenant), query, "cursor");
    }

    private static Optional<JsonNode> json(Query fields, String name) {
        try {
            return fields.text(name).map(Json::read);
        } catch (Refusal invalid) {
            throw new Refusal(invalid.code(), invalid.detail().replace("The body", "The field '" + name + "'"));
        }
    }
}
