package kindred.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import kindred.model.json.Json;

/** Writes the {@link Catalogue} out as an OpenAPI document. */
final class Descriptions {
    private static final String JSON = "application/json";

    private final Catalogue catalogue;

    Descriptions(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    ObjectNode document() {
        ObjectNode document = Json.object().put("openapi", "3.1.0");
        catalogue
                .tags()
                .forEach((name, about) -> document.withArrayProperty("tags")
                        .addObject()
                        .put("name", name)
                        .put("description", about));
        catalogue.section("routes").fieldNames().forEachRemaining(key -> {
            String[] parts = key.split(" ", 2);
            document.withObjectProperty("paths")
                    .withObjectProperty(parts[1])
                    .set(parts[0].toLowerCase(Locale.ROOT), operation(parts[1], catalogue.route(key)));
        });
        ObjectNode components = document.putObject("components");
        catalogue
                .section("schemas")
                .forEachEntry((name, definition) ->
                        components.withObjectProperty("schemas").set(name, Schemas.object(definition)));
        catalogue
                .section("parameters")
                .fieldNames()
                .forEachRemaining(key ->
                        components.withObjectProperty("parameters").set(key, parameter(catalogue.parameter(key))));
        for (JsonNode error : catalogue.section("errors")) {
            ObjectNode response = components
                    .withObjectProperty("responses")
                    .putObject(error.required("name").asText())
                    .put("description", error.required("means").asText())
                    .set("content", content(JSON, error.path("schema").asText("Error"), error.required("example")));
            if (error.has("headers")) {
                response.set("headers", error.get("headers"));
            }
        }
        return document;
    }

    private ObjectNode operation(String path, JsonNode route) {
        ObjectNode operation =
                Json.object().put("operationId", route.required("id").asText());
        operation.putArray("tags").add(route.required("tag"));
        if (route.has("note")) {
            operation.set("description", route.get("note"));
        }
        ArrayNode parameters = operation.putArray("parameters");
        parameterKeys(path, route).forEach(key -> parameters.addObject().put("$ref", "#/components/parameters/" + key));
        if (route.has("body")) {
            operation
                    .putObject("requestBody")
                    .put("required", !route.path("bodyOptional").asBoolean())
                    .set("content", content(route, "body"));
        }
        ObjectNode responses = operation.putObject("responses");
        ObjectNode success =
                responses.putObject(route.path("status").asText("200")).put("description", "Success");
        if (route.has("answer")) {
            success.set("content", content(route, "answer"));
        }
        for (String status : errors(path, route)) {
            responses
                    .putObject(status)
                    .put(
                            "$ref",
                            "#/components/responses/"
                                    + catalogue
                                            .section("errors")
                                            .required(status)
                                            .path("name")
                                            .asText());
        }
        return operation;
    }

    /** Those of the path come first. One that the route lists takes the place of another of the same name. */
    private List<String> parameterKeys(String path, JsonNode route) {
        Map<String, String> keys = new LinkedHashMap<>();
        String[] segments = path.split("/", -1);
        for (int i = 1; i < segments.length; i++) {
            if (segments[i].startsWith("{")) {
                String name = segments[i].substring(1, segments[i].length() - 1);
                String narrow = segments[i - 1] + "." + name;
                keys.put(name, catalogue.section("parameters").has(narrow) ? narrow : name);
            }
        }
        for (JsonNode taken : route.path("takes")) {
            JsonNode group = catalogue.section("groups").path(taken.asText());
            for (JsonNode key : group.isArray() ? group : List.of(taken)) {
                keys.put(catalogue.parameter(key.asText()).path("name").asText(), key.asText());
            }
        }
        return List.copyOf(keys.values());
    }

    private static Set<String> errors(String path, JsonNode route) {
        Set<String> statuses =
                new TreeSet<>(route.has("onlyErrors") ? Set.of() : Set.of("400", "401", "403", "default"));
        route.path("onlyErrors").forEach(status -> statuses.add(status.asText()));
        route.path("errors").forEach(status -> statuses.add(status.asText()));
        if (path.contains("{id}")) {
            statuses.add("404");
        }
        return statuses;
    }

    private static ObjectNode parameter(JsonNode definition) {
        String place = definition.path("in").asText("query");
        ObjectNode parameter = Json.object()
                .put("name", definition.path("name").asText())
                .put("in", place)
                .put("description", definition.required("means").asText())
                .put(
                        "required",
                        place.equals("path") || definition.path("required").asBoolean());
        ObjectNode schema = Schemas.of(definition.path("type").asText("string"));
        parameter.set("schema", definition.has("default") ? schema.set("default", definition.get("default")) : schema);
        return definition.has("example") ? parameter.set("example", definition.get("example")) : parameter;
    }

    private ObjectNode content(JsonNode route, String part) {
        JsonNode example = catalogue.expand(route.get(part));
        return content(
                route.path(part + "Type").asText(JSON),
                route.path(part + "Schema").asText(Schemas.typeOf(example)),
                example);
    }

    private ObjectNode content(String mediaType, String type, JsonNode example) {
        ObjectNode schema = Schemas.of(type);
        if (mediaType.equals("*/*") || mediaType.equals("application/octet-stream")) {
            schema.put("format", "binary");
        }
        ObjectNode content = Json.object();
        content.putObject(mediaType).set("schema", schema);
        content.withObjectProperty(mediaType).set("example", catalogue.expand(example));
        return content;
    }
}
