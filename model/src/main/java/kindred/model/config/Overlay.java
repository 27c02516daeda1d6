package kindred.model.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Lays a type definition over the one it inherits from, in place. The heir's own array elements keep their positions
 * and inherited ones follow, so that a position in the result is a position in the document as sent.
 */
final class Overlay {
    private static final Set<String> NOT_INHERITED =
            Set.of("uri", "URI", "id", "name", "label", "description", "abstract", "extendsTypeURI");

    private final Findings findings;

    Overlay(Findings findings) {
        this.findings = findings;
    }

    /** {@code base} is a copy that this call may take apart. */
    void type(ObjectNode heir, ObjectNode base) {
        for (Map.Entry<String, JsonNode> entry : base.properties()) {
            String key = entry.getKey();
            JsonNode inherited = entry.getValue();
            JsonNode own = heir.path(key);
            if (NOT_INHERITED.contains(key)) {
                continue;
            }
            if (!heir.hasNonNull(key)) {
                findings.inherit(heir, base, key);
                continue;
            }
            switch (key) {
                case "attributes", "analyticsAttributes" -> join(own, inherited, Overlay::name, this::attribute);
                case "matchGroups" -> join(own, inherited, Overlay::name, (kept, dropped) -> {});
                case "surrogateCrosswalks" -> join(own, inherited, by("source"), (kept, dropped) -> {});
                case "survivorshipGroups" -> groups(own, inherited);
                case "startObject", "endObject" -> fill(own, inherited);
                default -> {}
            }
        }
    }

    private void attribute(JsonNode own, JsonNode inherited) {
        if (!own.hasNonNull("type")
                || own.path("type")
                        .asText()
                        .equalsIgnoreCase(inherited.path("type").asText())) {
            join(own.path("attributes"), inherited.path("attributes"), Overlay::name, this::attribute);
            fill(own, inherited);
        }
    }

    /** Groups pair up by name, but two default groups pair up whatever their names: a type has only one. */
    private void groups(JsonNode own, JsonNode inherited) {
        String ownDefault = own.valueStream()
                .filter(Overlay::isDefault)
                .map(Overlay::name)
                .findFirst()
                .orElse("");
        Function<JsonNode, String> key = group -> isDefault(group) && !ownDefault.isEmpty() ? ownDefault : name(group);
        join(own, inherited, key, (kept, other) -> {
            join(kept.path("mapping"), other.path("mapping"), Overlay::mapped, (first, dropped) -> {});
            fill(kept, other);
        });
    }

    private static void join(
            JsonNode own, JsonNode inherited, Function<JsonNode, String> key, BiConsumer<JsonNode, JsonNode> onBoth) {
        if (!(own instanceof ArrayNode array) || !inherited.isArray()) {
            return;
        }
        Map<String, JsonNode> byKey = new HashMap<>();
        array.forEach(element -> byKey.putIfAbsent(key.apply(element), element));
        for (JsonNode element : inherited) {
            JsonNode same = byKey.get(key.apply(element));
            if (same != null) {
                onBoth.accept(same, element);
            } else if (element.isObject()) {
                array.add(element);
            }
        }
    }

    private void fill(JsonNode own, JsonNode inherited) {
        if (own instanceof ObjectNode object) {
            for (Map.Entry<String, JsonNode> entry : inherited.properties()) {
                String key = entry.getKey();
                if (!object.hasNonNull(key) && !key.equalsIgnoreCase("uri") && !key.equals("id")) {
                    findings.inherit(object, inherited, key);
                }
            }
        }
    }

    private static boolean isDefault(JsonNode group) {
        return group.path("default").asText().equalsIgnoreCase("true");
    }

    private static String name(JsonNode element) {
        return Uris.name(Section.uriOf(element));
    }

    private static String mapped(JsonNode mapping) {
        return String.join("/", Uris.attributeNames(mapping.path("attribute").asText()));
    }

    private static Function<JsonNode, String> by(String key) {
        return element -> Uris.name(element.path(key).asText());
    }
}
