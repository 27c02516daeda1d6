package kindred.config.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.model.config.Inheritance;

/** Tells which match groups a new version changes. */
public final class RuleEdits {
    private RuleEdits() {}

    /** Those of the groups that are gone or defined differently, also by way of the type they are inherited from. */
    public static Set<String> among(Set<String> groupUris, ObjectNode before, ObjectNode after) {
        if (groupUris.isEmpty()) {
            return Set.of();
        }
        Map<String, ObjectNode> old = groups(before);
        Map<String, ObjectNode> current = groups(after);
        return groupUris.stream()
                .filter(uri -> !current.containsKey(uri) || !current.get(uri).equals(old.get(uri)))
                .collect(Collectors.toUnmodifiableSet());
    }

    private static Map<String, ObjectNode> groups(ObjectNode document) {
        Map<String, ObjectNode> groups = new HashMap<>();
        Elements.of(Inheritance.resolve(document)).forEach((key, element) -> {
            if (key.array().equals("matchGroups")) {
                groups.putIfAbsent(key.uri(), element.json().remove(List.of("id", "uri", "URI")));
            }
        });
        return groups;
    }
}
