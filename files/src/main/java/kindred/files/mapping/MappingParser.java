package kindred.files.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import kindred.files.DateStyle;
import kindred.files.mapping.Mapping.Entry;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Spelling;
import org.jspecify.annotations.Nullable;

/** Checks a mapping's form. Whether its names exist is for {@link ResolvedMapping} to say. */
final class MappingParser {
    private static final List<String> KEYS =
            List.of("entityType", "source", "id", "updateDate", "columns", "otherColumns");
    private static final List<String> ENTRY_KEYS =
            List.of("column", "value", "attribute", "attributes", "split", "cleansers", "dateFormat");

    private final Problems problems = new Problems();

    Mapping parse(JsonNode json) {
        object(json, "$", KEYS);
        String others = Objects.requireNonNullElse(text(json.path("otherColumns"), "$.otherColumns"), "byName");
        if (!others.equals("byName") && !others.equals("ignore")) {
            fault("$.otherColumns", "must be byName or ignore");
        }
        Mapping mapping = new Mapping(
                text(json.path("entityType"), "$.entityType"),
                text(json.path("source"), "$.source"),
                text(json.path("id"), "$.id"),
                text(json.path("updateDate"), "$.updateDate"),
                list(json.path("columns"), "$.columns", this::entry),
                others.equals("byName"));
        problems.refuseOnError("The mapping");
        return mapping;
    }

    private Optional<Entry> entry(JsonNode json, String path) {
        if (!object(json, path, ENTRY_KEYS)) {
            return Optional.empty();
        }
        if (json.hasNonNull("column") == json.hasNonNull("value")) {
            fault(path, "needs either 'column' or 'value'");
        }
        List<String> attributes = new ArrayList<>(
                list(json.path("attributes"), path + ".attributes", (item, at) -> Optional.ofNullable(text(item, at))));
        if (!attributes.isEmpty() && (json.hasNonNull("attribute") || !json.hasNonNull("split"))) {
            fault(path + ".attributes", "takes the pieces of a cell, so it needs 'split' and excludes 'attribute'");
        }
        Optional.ofNullable(text(json.path("attribute"), path + ".attribute")).ifPresent(attributes::add);
        String format = text(json.path("dateFormat"), path + ".dateFormat");
        DateStyle style = format == null ? null : DateStyle.parse(format).orElse(null);
        if (format != null && style == null) {
            fault(
                    path + ".dateFormat",
                    "must be day-first, month-first, unambiguous, text, or a pattern with yy, M and d, such as ddMMyyyy");
        }
        return Optional.of(new Entry(
                text(json.path("column"), path + ".column"),
                text(json.path("value"), path + ".value"),
                List.copyOf(attributes),
                text(json.path("split"), path + ".split"),
                list(
                        json.path("cleansers"),
                        path + ".cleansers",
                        (item, at) -> Cleanser.parse(item, message -> fault(at, message))),
                style));
    }

    private boolean object(JsonNode json, String path, List<String> keys) {
        if (!json.isObject()) {
            fault(path, "must be an object");
        }
        json.fieldNames().forEachRemaining(key -> {
            if (!keys.contains(key)) {
                fault(path, Spelling.unknown("key", key, keys));
            }
        });
        return json.isObject();
    }

    private <T> List<T> list(JsonNode json, String path, BiFunction<JsonNode, String, Optional<T>> item) {
        if (!json.isArray()) {
            if (!json.isMissingNode() && !json.isNull()) {
                fault(path, "must be an array");
            }
            return List.of();
        }
        List<T> items = new ArrayList<>();
        for (int i = 0; i < json.size(); i++) {
            item.apply(json.get(i), path + "[" + i + "]").ifPresent(items::add);
        }
        return List.copyOf(items);
    }

    private @Nullable String text(JsonNode json, String path) {
        if (json.isMissingNode() || json.isNull()) {
            return null;
        }
        if (json.asText().isEmpty()) {
            fault(path, "must be text, and not empty");
            return null;
        }
        return json.asText();
    }

    private void fault(String path, String message) {
        problems.error(ErrorCode.BAD_MAPPING, path, message);
    }
}
