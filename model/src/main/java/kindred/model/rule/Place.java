package kindred.model.rule;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;

/** A node of a rule's JSON with its path. Readers report a wrong shape under {@code code} and carry on. */
record Place(JsonNode node, String path, ErrorCode code, Problems problems) {
    Place at(String key) {
        return new Place(node.path(key), path + "." + key, code, problems);
    }

    Place either(String key, String otherSpelling) {
        return at(key).absent() && !at(otherSpelling).absent() ? at(otherSpelling) : at(key);
    }

    Place under(ErrorCode other) {
        return new Place(node, path, other, problems);
    }

    boolean absent() {
        return node.isMissingNode() || node.isNull();
    }

    boolean empty() {
        return absent()
                || (node.isContainerNode() ? node.isEmpty() : node.asText().isEmpty());
    }

    /** The elements of an array; anything else counts as its own only element. */
    List<Place> items() {
        if (!node.isArray()) {
            return absent() ? List.of() : List.of(this);
        }
        return IntStream.range(0, node.size())
                .mapToObj(i -> new Place(node.get(i), path + "[" + i + "]", code, problems))
                .toList();
    }

    /** The {@link #items} that are objects with content. */
    List<Place> objects() {
        List<Place> objects = new ArrayList<>();
        for (Place item : items()) {
            if (!item.node.isObject()) {
                item.error("an object is expected here");
            } else if (!item.empty()) {
                objects.add(item);
            }
        }
        return objects;
    }

    Optional<String> text() {
        if (node.isContainerNode()) {
            error("text is expected here");
            return Optional.empty();
        }
        return absent() ? Optional.empty() : Optional.of(node.asText());
    }

    Optional<String> requiredText() {
        if (!node.isTextual() || node.asText().isBlank()) {
            error(absent() ? "this is required" : "a name is expected here");
            return Optional.empty();
        }
        return Optional.of(node.asText());
    }

    /** An attribute's name, given as text or as {@code {uri}}. */
    Optional<AttributeName> attribute() {
        Place name = node.isObject() ? either("uri", "URI") : this;
        return name.requiredText().map(uri -> new AttributeName(uri.strip(), name.path));
    }

    List<AttributeName> attributes() {
        return items().stream().flatMap(item -> item.attribute().stream()).toList();
    }

    boolean flag(boolean otherwise) {
        if (absent()) {
            return otherwise;
        }
        String text = node.asText().strip();
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            problems.error(ErrorCode.BAD_VALUE, path, "true or false is expected here");
            return otherwise;
        }
        return text.equalsIgnoreCase("true");
    }

    /** A number from zero to {@code most}. */
    double number(double otherwise, long most) {
        if (absent()) {
            return otherwise;
        }
        String text = node.asText().strip();
        double number = text.matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") ? Double.parseDouble(text) : -1;
        if (number < 0 || number > most) {
            problems.error(ErrorCode.BAD_VALUE, path, "a number from 0 to " + most + " is expected here");
            return otherwise;
        }
        return number;
    }

    <E extends Enum<E>> E choice(E otherwise) {
        if (empty()) {
            return otherwise;
        }
        E[] choices = otherwise.getDeclaringClass().getEnumConstants();
        for (E choice : choices) {
            if (choice.name().equalsIgnoreCase(node.asText().strip())) {
                return choice;
            }
        }
        problems.error(ErrorCode.BAD_VALUE, path, "one of " + Arrays.toString(choices) + " is expected here");
        return otherwise;
    }

    void error(String message) {
        problems.error(code, path, message);
    }

    void warning(String message) {
        problems.warning(code, path, message);
    }
}
