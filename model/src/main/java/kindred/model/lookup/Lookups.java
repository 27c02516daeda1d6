package kindred.model.lookup;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.json.Json;
import org.jspecify.annotations.Nullable;

/** A tenant's code lists, by lookup type. Immutable. */
public final class Lookups {
    public static final Lookups NONE = new Lookups(Map.of());

    private final Map<String, Map<String, Lookup>> types;
    private final Map<String, Map<String, Lookup>> byFoldedText = new HashMap<>();

    private Lookups(Map<String, Map<String, Lookup>> types) {
        this.types = Collections.unmodifiableMap(types);
        types.forEach((type, codes) -> {
            Map<String, Lookup> index = new HashMap<>();
            // In code order, so that the order of upload cannot decide between two entries with one name.
            Collection<Lookup> entries = new TreeMap<>(codes).values();
            entries.forEach(entry -> index.putIfAbsent(fold(entry.code()), entry));
            entries.forEach(entry -> index.putIfAbsent(fold(entry.displayName()), entry));
            byFoldedText.put(type, index);
        });
    }

    /** Reads {@code {"TYPE":{"CODE":{"displayName":…,"parent":…}}}}, refusing with every fault at once. */
    public static Lookups parse(JsonNode json) {
        Problems problems = new Problems();
        Map<String, Map<String, Lookup>> types = new LinkedHashMap<>();
        expectObject(json, "$", problems);
        for (Map.Entry<String, JsonNode> type : json.properties()) {
            String path = "$." + type.getKey();
            expectObject(type.getValue(), path, problems);
            Map<String, Lookup> codes = new LinkedHashMap<>();
            for (Map.Entry<String, JsonNode> entry : type.getValue().properties()) {
                String code = entry.getKey();
                codes.put(code, entry(code, entry.getValue(), path + "." + code, problems));
            }
            types.put(type.getKey(), Collections.unmodifiableMap(codes));
        }
        problems.refuseOnError("The lookup table");
        return new Lookups(types);
    }

    /** The entry with that code or, failing that, with that display name, ignoring case. */
    public Optional<Lookup> resolve(String type, String raw) {
        Map<String, Lookup> codes = types.get(type);
        if (codes == null) {
            return Optional.empty();
        }
        Lookup exact = codes.get(raw);
        return Optional.ofNullable(
                exact != null ? exact : requireNonNull(byFoldedText.get(type)).get(fold(raw)));
    }

    /** Entries by type and code, in the order supplied. */
    public Map<String, Map<String, Lookup>> types() {
        return types;
    }

    /** These lists with the other's entries added, each replacing an entry of the same type and code. */
    public Lookups updatedWith(Lookups changes) {
        Map<String, Map<String, Lookup>> updated = new LinkedHashMap<>(types);
        changes.types.forEach((type, changed) -> {
            Map<String, Lookup> codes = new LinkedHashMap<>(types.getOrDefault(type, Map.of()));
            codes.putAll(changed);
            updated.put(type, Collections.unmodifiableMap(codes));
        });
        return new Lookups(updated);
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object();
        types.forEach((type, codes) -> {
            ObjectNode list = json.putObject(type);
            for (Lookup lookup : codes.values()) {
                ObjectNode entry = list.putObject(lookup.code()).put("displayName", lookup.displayName());
                if (lookup.parent() != null) {
                    entry.put("parent", lookup.parent());
                }
            }
        });
        return json;
    }

    private static Lookup entry(String code, JsonNode json, String path, Problems problems) {
        expectObject(json, path, problems);
        String displayName = text(json, "displayName", path, problems);
        return new Lookup(code, displayName == null ? code : displayName, text(json, "parent", path, problems));
    }

    private static @Nullable String text(JsonNode json, String key, String path, Problems problems) {
        JsonNode value = json.path(key);
        if (value.isContainerNode()) {
            problems.error(ErrorCode.BAD_PARAMETER, path + "." + key, "must be text");
        }
        return value.isNull() || value.asText().isEmpty() ? null : value.asText();
    }

    private static void expectObject(JsonNode json, String path, Problems problems) {
        if (!json.isObject()) {
            problems.error(ErrorCode.BAD_PARAMETER, path, "must be an object");
        }
    }

    private static String fold(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
