package kindred.api.openapi;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kindred.api.http.Routes;
import kindred.model.json.Json;

/**
 * The files under {@code openapi/} in the resources, one for each area, pooled. Each may have these sections:
 *
 * <ul>
 *   <li>{@code tag} and {@code about}, for its routes.
 *   <li>{@code routes}, by method and path, where {@code T} is a tenant's prefix. A route has an {@code id}, which
 *       generated clients rely on, and an {@code answer}. It may have {@code note}, {@code takes} (parameters and groups),
 *       {@code body}, {@code bodySchema}, {@code bodyType}, {@code bodyOptional}, {@code status}, {@code answerSchema},
 *       {@code answerType}, and {@code errors} besides the usual ones or {@code onlyErrors} in their place.
 *   <li>{@code parameters}, with {@code means} and perhaps {@code name}, {@code in}, {@code type}, {@code default},
 *       {@code required} and {@code example}. A path's parameter need not be listed under {@code takes}: it is found as
 *       {@code segmentBefore.name}, or else by its name.
 *   <li>{@code groups} of parameters, {@code schemas} (see {@link Schemas}), {@code errors} by status, and {@code samples}.
 * </ul>
 *
 * <p>A route or parameter that is {@code like} another starts from that one's keys. In an example, {@code $name} is a
 * sample, {@code like: $name} adds a sample's keys, and {@code ET/} and {@code SRC/} begin the URIs of types and sources.
 */
final class Catalogue {
    private static final List<String> FILES = List.of(
            "common",
            "samples",
            "tenants",
            "backups",
            "configuration",
            "lists",
            "entities",
            "relations",
            "search",
            "matches",
            "stewardship",
            "tools",
            "tuning",
            "history",
            "tasks",
            "imports",
            "reconciliation");
    private static final String LIKE = "like";

    private final Map<String, String> tags = new LinkedHashMap<>();
    private final ObjectNode sections = Json.object();

    Catalogue() {
        YAMLMapper yaml = YAMLMapper.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        for (String name : FILES) {
            try (InputStream file =
                    Objects.requireNonNull(Catalogue.class.getResourceAsStream("/openapi/" + name + ".yaml"), name)) {
                add(yaml.readTree(new String(file.readAllBytes(), StandardCharsets.UTF_8)
                        .replaceAll("\\bET/", "configuration/entityTypes/")
                        .replaceAll("\\bSRC/", "configuration/sources/")
                        .replaceAll("(?<=[A-Z] )T/", Routes.TENANT + "/")));
            } catch (IOException unreadable) {
                throw new UncheckedIOException("openapi/" + name + ".yaml", unreadable);
            }
        }
    }

    /** What each tag is about. */
    Map<String, String> tags() {
        return tags;
    }

    JsonNode section(String name) {
        return sections.path(name);
    }

    /** The route under a key such as {@code GET /reltio/tenants}. */
    ObjectNode route(String key) {
        ObjectNode own = entry("routes", key);
        if (!own.has(LIKE)) {
            return own;
        }
        String model = section("routes")
                .propertyStream()
                .filter(route -> route.getValue().path("id").equals(own.get(LIKE)))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No route has the id " + own.get(LIKE)));
        return route(model).setAll(own);
    }

    ObjectNode parameter(String key) {
        ObjectNode own = entry("parameters", key);
        if (!own.has("name")) {
            own.put("name", key.substring(key.indexOf('.') + 1));
        }
        return own.has(LIKE) ? parameter(own.path(LIKE).asText()).setAll(own) : own;
    }

    /** The example with its samples written out. */
    JsonNode expand(JsonNode example) {
        if (example.isTextual() && example.asText().startsWith("$")) {
            return expand(required("samples", example.asText().substring(1)));
        }
        if (example.isArray()) {
            ArrayNode items = Json.array();
            example.forEach(item -> items.add(expand(item)));
            return items;
        }
        if (!example.isObject()) {
            return example;
        }
        ObjectNode fields = Json.object();
        example.forEachEntry((key, value) -> {
            if (key.equals(LIKE)) {
                fields.setAll((ObjectNode) expand(value));
            } else {
                fields.set(key, expand(value));
            }
        });
        return fields;
    }

    private void add(JsonNode file) {
        if (file.has("tag")) {
            tags.put(file.path("tag").asText(), file.required("about").asText());
            file.path("routes").forEach(route -> ((ObjectNode) route).set("tag", file.get("tag")));
        }
        file.forEachEntry((section, entries) -> entries.forEachEntry((key, entry) -> {
            if (sections.withObjectProperty(section).putIfAbsent(key, entry) != null) {
                throw new IllegalStateException("Two files have '" + key + "' under " + section);
            }
        }));
    }

    private ObjectNode entry(String section, String key) {
        return required(section, key).deepCopy();
    }

    private JsonNode required(String section, String key) {
        if (!section(section).has(key)) {
            throw new IllegalStateException("No file has '" + key + "' under " + section);
        }
        return section(section).get(key);
    }
}
