package kindred.config.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kindred.config.document.Elements.Element;
import kindred.config.document.Elements.Identity;
import kindred.model.config.Inheritance;

/** Gives each definition an {@code id} that is unique in its document and stays with its URI between versions. */
public final class ElementIds {
    private ElementIds() {}

    /**
     * An id that was sent is kept, unless another element has the better claim: that is what a copied element brings.
     *
     * @return the highest id generated so far, which is {@code lastId} for the next version
     */
    public static long assign(ObjectNode document, ObjectNode previous, long lastId) {
        Map<Identity, Element> before = Elements.of(previous);
        Set<String> taken = new HashSet<>();
        List<ObjectNode> open = new ArrayList<>();
        Elements.of(document).forEach((key, element) -> {
            ObjectNode json = element.json();
            Element old = before.get(key);
            JsonNode oldId = old == null ? null : old.json().get("id");
            if (oldId != null && (!json.hasNonNull("id") || oldId.equals(json.get("id"))) && taken.add(text(oldId))) {
                json.set("id", oldId);
            } else {
                open.add(json);
            }
        });
        List<ObjectNode> nameless = new ArrayList<>();
        for (ObjectNode json : open) {
            if (!json.hasNonNull("id") || !taken.add(text(json.get("id")))) {
                nameless.add(json);
            }
        }
        long last = lastId;
        for (ObjectNode json : nameless) {
            do {
                last++;
            } while (taken.contains(Long.toString(last)));
            json.put("id", Long.toString(last));
        }
        return last;
    }

    /** The document with inheritance resolved. An inherited element's id is its heir's id, a dot, and its own. */
    public static ObjectNode resolve(ObjectNode document) {
        ObjectNode resolved = Inheritance.resolve(document);
        Set<Identity> own = Elements.of(document).keySet();
        Elements.of(resolved).forEach((key, element) -> {
            if (!own.contains(key)) {
                String id = text(element.top().path("id")) + "."
                        + text(element.json().path("id"));
                element.json().put("id", id);
            }
        });
        return resolved;
    }

    private static String text(JsonNode id) {
        return id.isContainerNode() ? id.toString() : id.asText();
    }
}
