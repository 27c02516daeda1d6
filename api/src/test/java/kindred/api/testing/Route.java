package kindred.api.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kindred.model.json.Json;

/** One operation of the OpenAPI document that the server gives out. */
public record Route(String verb, String path, JsonNode operation) {
    private static JsonNode document;

    public static synchronized JsonNode document() {
        if (document == null) {
            document = Api.ok(Api.anonymous().get("/q/openapi?format=json"));
        }
        return document;
    }

    public static List<Route> all() {
        List<Route> routes = new ArrayList<>();
        document()
                .get("paths")
                .forEachEntry((path, item) -> item.forEachEntry(
                        (verb, operation) -> routes.add(new Route(verb.toUpperCase(Locale.ROOT), path, operation))));
        return routes;
    }

    public static Route named(String operationId) {
        return all().stream()
                .filter(route -> route.id().equals(operationId))
                .findFirst()
                .orElseThrow();
    }

    public String id() {
        return operation.path("operationId").asText();
    }

    public String tag() {
        return operation.at("/tags/0").asText();
    }

    public String role() {
        return operation.path("x-required-role").asText();
    }

    public List<JsonNode> parameters() {
        return operation
                .path("parameters")
                .valueStream()
                .map(parameter -> parameter.has("$ref")
                        ? document().at(parameter.get("$ref").asText().substring(1))
                        : parameter)
                .toList();
    }

    /** The media type of the body; empty if it takes none. */
    public String bodyType() {
        return operation
                .at("/requestBody/content")
                .propertyStream()
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }

    /** The body's {@code schema} and {@code example}. */
    public JsonNode body() {
        return operation.at("/requestBody/content").path(bodyType());
    }

    public int status() {
        return operation
                .path("responses")
                .propertyStream()
                .map(Map.Entry::getKey)
                .filter(status -> status.startsWith("2"))
                .mapToInt(Integer::parseInt)
                .findFirst()
                .orElse(0);
    }

    /** The successful answer's {@code schema} and {@code example}. */
    public JsonNode answer() {
        return operation
                .at("/responses/" + status() + "/content")
                .valueStream()
                .findFirst()
                .orElse(Json.MAPPER.missingNode());
    }

    @Override
    public String toString() {
        return verb + " " + path;
    }
}
