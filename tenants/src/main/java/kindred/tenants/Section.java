package kindred.tenants;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Spelling;

/** One object of a physical configuration. Reading a key writes back its default, or its value in standard form. */
final class Section {
    private static final int LARGEST_COUNT = 100_000_000;

    private final ObjectNode node;
    private final String path;
    private final Problems problems;
    private boolean sound = true;

    Section(ObjectNode node, String path, Problems problems) {
        this.node = node;
        this.path = path;
        this.problems = problems;
    }

    Section section(String key) {
        ObjectNode child = node.objectNode();
        if (!node.hasNonNull(key)) {
            node.set(key, child);
        } else if (node.get(key) instanceof ObjectNode given) {
            child = given;
        } else {
            refuse(key, "must be an object");
        }
        return new Section(child, path + "." + key, problems);
    }

    /** The objects of an array, which may be absent. */
    List<Section> sections(String key) {
        List<Section> sections = new ArrayList<>();
        List<JsonNode> items = items(key);
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof ObjectNode item) {
                sections.add(new Section(item, path + "." + key + "[" + i + "]", problems));
            } else {
                refuse(key + "[" + i + "]", "must be an object");
            }
        }
        return sections;
    }

    /** The strings of an array, which may be absent. */
    List<String> texts(String key) {
        List<JsonNode> items = items(key);
        for (int i = 0; i < items.size(); i++) {
            if (!items.get(i).isTextual()) {
                refuse(key + "[" + i + "]", "must be a string");
            }
        }
        return items.stream().map(JsonNode::asText).toList();
    }

    boolean has(String key) {
        return node.hasNonNull(key);
    }

    /** Refuses all other keys, for an object in which a misspelt one must not go unnoticed. */
    void only(String... keys) {
        List<String> known = List.of(keys);
        node.propertyStream()
                .map(Map.Entry::getKey)
                .filter(key -> !known.contains(key))
                .limit(known.size())
                .forEach(key -> refuse(key, "is none of " + String.join(", ", known) + Spelling.nearest(key, known)));
    }

    /** Whether nothing that has been read from this very object was refused. */
    boolean sound() {
        return sound;
    }

    /** Which of a setting's two names this document uses. */
    String spelling(String usual, String other) {
        if (node.hasNonNull(usual) && node.hasNonNull(other) && !node.get(usual).equals(node.get(other))) {
            refuse(other, "is another name for '" + usual + "', which has a different value");
        }
        return node.hasNonNull(other) && !node.hasNonNull(usual) ? other : usual;
    }

    String text(String key, String fallback) {
        if (!node.hasNonNull(key)) {
            node.put(key, fallback);
        } else if (!node.get(key).isTextual()) {
            refuse(key, "must be a string");
            return fallback;
        }
        return node.get(key).asText();
    }

    boolean flag(String key, boolean fallback) {
        String given = given(key, fallback).toLowerCase(Locale.ROOT);
        if (!given.equals("true") && !given.equals("false")) {
            refuse(key, "must be true or false");
            return fallback;
        }
        node.put(key, given.equals("true"));
        return given.equals("true");
    }

    int count(String key, int fallback) {
        String given = given(key, fallback);
        int count = given.matches("[0-9]{1,9}") ? Integer.parseInt(given) : 0;
        if (count < 1 || count > LARGEST_COUNT) {
            refuse(key, "must be a whole number from 1 to " + LARGEST_COUNT);
            return fallback;
        }
        node.put(key, count);
        return count;
    }

    <E extends Enum<E>> E word(String key, E fallback) {
        String given = given(key, fallback.name());
        List<String> names = new ArrayList<>();
        for (E word : fallback.getDeclaringClass().getEnumConstants()) {
            if (word.name().equalsIgnoreCase(given)) {
                node.put(key, word.name());
                return word;
            }
            names.add(word.name());
        }
        refuse(key, "must be one of " + String.join(", ", names) + Spelling.nearest(given, names));
        return fallback;
    }

    private String given(String key, Object fallback) {
        return node.hasNonNull(key) ? node.get(key).asText() : fallback.toString();
    }

    private List<JsonNode> items(String key) {
        if (has(key) && !node.get(key).isArray()) {
            refuse(key, "must be an array");
            return List.of();
        }
        return node.path(key).valueStream().toList();
    }

    void refuse(String key, String message) {
        refuse(ErrorCode.BAD_PARAMETER, key, message);
    }

    void refuse(ErrorCode code, String key, String message) {
        sound = false;
        problems.error(code, path + "." + key, message);
    }
}
