package kindred.api.reconcile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import kindred.api.access.Needs;
import kindred.api.access.OpenedByKey;
import kindred.api.access.Role;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.model.json.Json;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The draft of version 1.0. */
@Path(Routes.RECONCILE + "{tenant}/{key}/" + Addresses.DRAFT)
@Needs(Role.READER)
@OpenedByKey
class DraftResource {
    private final Services services;
    private final Query query;

    DraftResource(Services services, Query query) {
        this.services = services;
        this.query = query;
    }

    @GET
    @Operation(summary = "Read the manifest of the reconciliation service, by the 1.0 draft")
    public Response manifest(String tenant, String key, HttpHeaders headers) {
        return Manifest.answer(services.manifest(tenant, key).draft(), headers);
    }

    @POST
    @Path("match")
    @Operation(summary = "Reconcile a batch of queries, by the 1.0 draft")
    public JsonNode match(String tenant, byte[] body) {
        ObjectNode json = Json.object();
        ArrayNode results = json.putArray("results");
        services.of(tenant)
                .match(Questions.draft(Json.read(body)))
                .forEach(answer -> results.add(Answers.result(answer, "candidates")));
        return json;
    }

    @POST
    @Path("extend")
    @Operation(summary = "Fetch properties of entities, by the 1.0 draft")
    public JsonNode extend(String tenant, byte[] body) {
        return new Extension(services.of(tenant), Json.read(body), "$").draft();
    }

    @GET
    @Path("suggest/entity")
    @Operation(summary = "Suggest entities whose names begin so, by the 1.0 draft")
    public JsonNode entities(String tenant) {
        return suggestions(tenant).entities();
    }

    @GET
    @Path("suggest/type")
    @Operation(summary = "Suggest entity types, by the 1.0 draft")
    public JsonNode types(String tenant) {
        return suggestions(tenant).entityTypes();
    }

    @GET
    @Path("suggest/property")
    @Operation(summary = "Suggest properties with their qualifiers, by the 1.0 draft")
    public JsonNode properties(String tenant) {
        return suggestions(tenant).properties(true);
    }

    @GET
    @Path("preview")
    @Operation(summary = "Show an entity in a frame, by the 1.0 draft")
    public Response preview(String tenant) {
        return new Preview(services.of(tenant), query.required("id")).page();
    }

    @GET
    @Path("extend/propose")
    @Operation(summary = "Propose properties to fetch, by the 1.0 draft")
    public JsonNode propose(String tenant) {
        return suggestions(tenant).proposal();
    }

    private Suggestions suggestions(String tenant) {
        return new Suggestions(services.of(tenant), query, "offset");
    }
}
