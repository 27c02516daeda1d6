package kindred.pipeline.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Spelling;

/** A place in a request's JSON. A value of the wrong form is reported under its path, and then counts as absent. */
public record Setting(JsonNode json, String path, Problems problems) {
    private static final int MOST_ITEMS = 100;

    public boolean absent() {
        return json.isMissingNode() || json.isNull();
    }

    public Setting at(String key) {
        if (!absent()
                && !json.isObject()
                && problems.errors().stream().noneMatch(known -> known.path().equals(path))) {
            fault("must be an object");
        }
        return new Setting(json.path(key), path + "." + key, problems);
    }

    public List<Setting> items() {
        if (!absent() && (!json.isArray() || json.size() > MOST_ITEMS)) {
            fault("must be an array of at most " + MOST_ITEMS + " items");
            return List.of();
        }
        return IntStream.range(0, json.size())
                .mapToObj(i -> new Setting(json.get(i), path + "[" + i + "]", problems))
                .toList();
    }

    public boolean flag(boolean usual) {
        if (json.asText().matches("true|false")) {
            return json.asBoolean();
        }
        if (!absent()) {
            fault("must be true or false");
        }
        return usual;
    }

    double number(double usual, int min, int max) {
        double number = json.isBoolean() ? Double.NaN : json.asDouble(Double.NaN);
        if (number >= min && number <= max && !absent()) {
            return number;
        }
        if (!absent()) {
            fault("must be a number from " + min + " to " + max);
        }
        return usual;
    }

    /** Parameters come as an object, or as an array of names and values. */
    Setting parameter(String name) {
        Setting parameters = at("parameters");
        return parameters.json.isArray()
                ? parameters.items().stream()
                        .filter(item -> item.json.path("name").asText().equals(name))
                        .map(item -> item.at("value"))
                        .findFirst()
                        .orElseGet(() -> new Setting(parameters.json.path(name), parameters.path, problems))
                : parameters.at(name);
    }

    <T> Optional<T> oneOf(String kind, List<T> known, Function<T, String> names) {
        Optional<T> found = known.stream()
                .filter(each -> names.apply(each).equalsIgnoreCase(json.asText()))
                .findFirst();
        if (found.isEmpty()) {
            fault(Spelling.unknown(
                    kind, json.asText(), known.stream().map(names).toList()));
        }
        return found;
    }

    void fault(String message) {
        problems.error(ErrorCode.BAD_PARAMETER, path, message);
    }
}
