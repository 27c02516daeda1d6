package kindred.config.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.model.json.Json;
import org.jspecify.annotations.Nullable;

/** One array of named definitions in a document: the types of one kind, or one type's attributes or groups. */
public final class Shelf {
    private static final String SURROGATES = "surrogateCrosswalks";
    private static final Map<String, List<String>> INNER = Map.of(
            "entityTypes", List.of("attributes", "matchGroups", "survivorshipGroups", SURROGATES),
            "relationTypes", List.of("attributes", "survivorshipGroups", SURROGATES));

    private final Function<ObjectNode, ObjectNode> owner;
    private final String path;
    private final String key;

    private Shelf(Function<ObjectNode, ObjectNode> owner, String ownerUri, String key, List<String> knownKeys) {
        if (!knownKeys.contains(key)) {
            throw new Refusal(
                    ErrorCode.NOT_FOUND, ownerUri + " has no such collection" + Spelling.nearest(key, knownKeys));
        }
        this.owner = owner;
        this.path = ownerUri + "/" + key;
        this.key = key;
    }

    /** An array at the root, such as {@code entityTypes}. */
    public static Shelf of(String objectType) {
        return new Shelf(document -> document, "configuration", objectType, Elements.ROOT_ARRAYS);
    }

    /** An array inside one of this shelf's definitions, such as an entity type's {@code matchGroups}. */
    public Shelf inside(String name, String collection) {
        return new Shelf(
                document -> get(document, name), path + "/" + name, collection, INNER.getOrDefault(key, List.of()));
    }

    public ArrayNode all(ObjectNode document) {
        return owner.apply(document).get(key) instanceof ArrayNode array ? array : Json.array();
    }

    /** The definition itself, not a copy. Refuses an unknown name. */
    public ObjectNode get(ObjectNode document, String name) {
        ArrayNode all = all(document);
        return (ObjectNode) all.get(position(all, name));
    }

    /** Appends one definition or an array of them. {@code name} is the one in the URL, if it has one. */
    public void add(ObjectNode document, @Nullable String name, JsonNode body) {
        ArrayNode all = all(document);
        Set<String> taken = new HashSet<>(names(all));
        for (ObjectNode definition : definitions(name, body)) {
            if (!taken.add(name(definition))) {
                throw refusal(path + "/" + name(definition) + " exists already; PUT replaces it");
            }
            all.add(definition);
        }
        owner.apply(document).set(key, all);
    }

    public void replace(ObjectNode document, String name, JsonNode body) {
        ArrayNode all = all(document);
        all.set(position(all, name), definitions(name, body).get(0));
    }

    public void remove(ObjectNode document, String name) {
        ArrayNode all = all(document);
        all.remove(position(all, name));
    }

    /** The definitions that {@code body} was saved as: one, or an array, as it was sent. */
    public JsonNode saved(ObjectNode document, @Nullable String name, JsonNode body) {
        Map<String, JsonNode> byName = new HashMap<>();
        all(document).forEach(definition -> byName.putIfAbsent(name(definition), definition));
        ArrayNode saved = Json.array();
        definitions(name, body).forEach(definition -> saved.add(byName.get(name(definition))));
        return body.isArray() ? saved : saved.get(0);
    }

    private List<ObjectNode> definitions(@Nullable String name, JsonNode body) {
        List<JsonNode> items = body.isArray() ? body.valueStream().toList() : List.of(body);
        if (items.isEmpty() || (name != null && items.size() > 1)) {
            throw refusal(name == null ? "The body holds no definition" : "The body must hold exactly one definition");
        }
        return items.stream().map(item -> definition(name, item)).toList();
    }

    private ObjectNode definition(@Nullable String name, JsonNode item) {
        if (!(item.deepCopy() instanceof ObjectNode definition)) {
            throw refusal("A definition must be a JSON object");
        }
        String field = key.equals(SURROGATES) ? "source" : "uri";
        if (name(definition).isEmpty()) {
            if (name == null) {
                throw refusal("A definition needs a '" + field + "'");
            }
            definition.put(field, (key.equals(SURROGATES) ? "configuration/sources" : path) + "/" + name);
        } else if (name != null && !name.equals(name(definition))) {
            throw refusal(
                    "The URL names '" + name + "', but the body's " + field + " names '" + name(definition) + "'");
        }
        return definition;
    }

    private int position(ArrayNode all, String name) {
        List<String> names = names(all);
        if (!names.contains(name)) {
            throw new Refusal(
                    ErrorCode.UNKNOWN_TYPE, path + "/" + name + " is not defined" + Spelling.nearest(name, names));
        }
        return names.indexOf(name);
    }

    private List<String> names(ArrayNode all) {
        return all.valueStream().map(this::name).toList();
    }

    /** A surrogate crosswalk has no URI, and goes by its source. */
    private String name(JsonNode definition) {
        String uri = key.equals(SURROGATES) ? definition.path("source").asText("") : Elements.uri(definition);
        return uri.substring(uri.lastIndexOf('/') + 1);
    }

    private static Refusal refusal(String message) {
        return new Refusal(ErrorCode.BAD_PARAMETER, message);
    }
}
