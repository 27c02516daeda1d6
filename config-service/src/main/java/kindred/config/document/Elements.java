package kindred.config.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the definitions in a document: the objects with a URI in the arrays that hold types, attributes and groups. */
final class Elements {
    static final List<String> ROOT_ARRAYS = List.of(
            "sources",
            "entityTypes",
            "relationTypes",
            "groupTypes",
            "graphTypes",
            "interactionTypes",
            "categoryTypes",
            "changeRequestTypes",
            "attributeTypes",
            "groupingTypes",
            "survivorshipStrategies",
            "roles");
    private static final List<String> INNER_ARRAYS = List.of(
            "attributes", "analyticsAttributes", "matchGroups", "survivorshipGroups", "groupElements", "memberTypes");

    /** What makes an element the same one in another version. {@code repeat} tells apart those with one URI. */
    record Identity(String owner, String array, String uri, int repeat) {}

    /** {@code top} is the element's outermost owner, or the element itself. */
    record Element(ObjectNode json, ObjectNode top, String path) {}

    private final Map<Identity, Element> found = new LinkedHashMap<>();
    private final Map<Identity, Integer> seen = new HashMap<>();

    private Elements() {}

    /** In document order, each owner before what it owns. */
    static Map<Identity, Element> of(ObjectNode document) {
        Elements elements = new Elements();
        elements.visit(document, null, "$");
        return elements.found;
    }

    static String uri(JsonNode element) {
        return element.path(element.hasNonNull("uri") ? "uri" : "URI")
                .asText("")
                .strip();
    }

    private void visit(ObjectNode owner, @Nullable ObjectNode top, String path) {
        for (Map.Entry<String, JsonNode> array : owner.properties()) {
            if (!(top == null ? ROOT_ARRAYS : INNER_ARRAYS).contains(array.getKey())) {
                continue;
            }
            for (int i = 0; i < array.getValue().size(); i++) {
                if (array.getValue().get(i) instanceof ObjectNode json
                        && !uri(json).isEmpty()) {
                    Identity first = new Identity(top == null ? "" : uri(owner), array.getKey(), uri(json), 0);
                    Identity key =
                            new Identity(first.owner(), first.array(), first.uri(), seen.merge(first, 1, Integer::sum));
                    Element element =
                            new Element(json, top == null ? json : top, path + "." + key.array() + "[" + i + "]");
                    found.put(key, element);
                    visit(json, element.top(), element.path());
                }
            }
        }
    }
}
