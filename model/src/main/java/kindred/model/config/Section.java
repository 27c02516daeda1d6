package kindred.model.config;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import kindred.model.error.ErrorCode;
import org.jspecify.annotations.Nullable;

/** An object in a configuration. A key of the wrong shape is reported and then reads as absent, as do null and "". */
record Section(JsonNode json, String path, Findings findings) {
    private static final int LONGEST_NAME = 256;

    /** The URI under either spelling of its key; empty when there is none. */
    static String uriOf(JsonNode json) {
        JsonNode uri = json.path(uriKey(json));
        return uri.isTextual() ? uri.asText().strip() : "";
    }

    private static String uriKey(JsonNode json) {
        return !json.hasNonNull("uri") && json.hasNonNull("URI") ? "URI" : "uri";
    }

    String pathOf(String key) {
        return findings.pathOf(json, path, key);
    }

    boolean has(String key) {
        JsonNode value = json.path(key);
        return json.hasNonNull(key) && !(value.isTextual() && value.asText().isEmpty());
    }

    Optional<Mention> mention(String key) {
        return has(key) ? mention(json.path(key), pathOf(key)) : Optional.empty();
    }

    @Nullable
    String text(String key) {
        return mention(key).map(Mention::text).orElse(null);
    }

    Optional<Mention> required(String key) {
        if (!has(key)) {
            error(ErrorCode.INVALID_CONFIGURATION, key, "is required");
        }
        return mention(key);
    }

    /** The object's URI, which must end in a usable name. */
    Optional<Mention> uri() {
        return required(uriKey(json)).filter(uri -> {
            boolean usable = isName(Uris.name(uri.text()));
            if (!usable) {
                uri.error(
                        ErrorCode.INVALID_CONFIGURATION,
                        "must end in a name of 1 to " + LONGEST_NAME + " printable characters");
            }
            return usable;
        });
    }

    static boolean isName(String name) {
        return !name.isBlank() && name.length() <= LONGEST_NAME && !name.contains("/") && isPrintable(name);
    }

    /** Only such text comes back from a text column as it went in. */
    static boolean isPrintable(String text) {
        return text.codePoints()
                .noneMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE);
    }

    /** The name in a URI that consists of the prefix and a name, or of a name alone. */
    Optional<String> name(String prefix) {
        return uri().flatMap(uri -> {
            String name = Uris.name(uri.text());
            if (!Uris.without(prefix, uri.text()).equals(name)) {
                uri.error(ErrorCode.INVALID_CONFIGURATION, "must have the form " + prefix + "{name}");
            }
            return Optional.of(name);
        });
    }

    Optional<Boolean> flag(String key) {
        if (!has(key)) {
            return Optional.empty();
        }
        String text = json.path(key).asText();
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return Optional.of(Boolean.parseBoolean(text));
        }
        error(ErrorCode.INVALID_CONFIGURATION, key, "must be true or false");
        return Optional.empty();
    }

    boolean isSet(String key) {
        return flag(key).orElse(false);
    }

    @Nullable
    Long whole(String key) {
        if (!has(key)) {
            return null;
        }
        String text = json.path(key).asText();
        if (text.matches("-?[0-9]{1,18}")) {
            return Long.valueOf(text);
        }
        error(ErrorCode.INVALID_CONFIGURATION, key, "must be a whole number");
        return null;
    }

    Optional<Section> object(String key) {
        return has(key) ? section(json.path(key), pathOf(key)) : Optional.empty();
    }

    List<Section> objects(String key) {
        return elements(key, this::section);
    }

    List<Mention> mentions(String key) {
        return elements(key, this::mention);
    }

    /** The objects of an array by name. Of several with one name, the first counts. */
    Map<String, Section> named(String key, String prefix) {
        Map<String, Section> named = new LinkedHashMap<>();
        for (Section section : objects(key)) {
            section.name(prefix).ifPresent(name -> {
                Section first = named.putIfAbsent(name, section);
                if (first != null) {
                    section.warnRepeats(first);
                }
            });
        }
        return named;
    }

    void warnRepeats(Section first) {
        findings.problems()
                .warning(
                        ErrorCode.INVALID_CONFIGURATION,
                        path,
                        "repeats the name of " + first.path() + ", which takes precedence");
    }

    void error(ErrorCode code, String key, String message) {
        findings.problems().error(code, pathOf(key), message);
    }

    void warn(ErrorCode code, String key, String message) {
        findings.problems().warning(code, pathOf(key), message);
    }

    void missing(ErrorCode code, String key, String message) {
        findings.missing(code, pathOf(key), message);
    }

    private <T> List<T> elements(String key, BiFunction<JsonNode, String, Optional<T>> reader) {
        if (!has(key)) {
            return List.of();
        }
        JsonNode array = json.path(key);
        if (!array.isArray()) {
            error(ErrorCode.INVALID_CONFIGURATION, key, "must be an array");
            return List.of();
        }
        String arrayPath = pathOf(key);
        List<T> elements = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            reader.apply(array.get(i), arrayPath + "[" + i + "]").ifPresent(elements::add);
        }
        return elements;
    }

    private Optional<Section> section(JsonNode value, String place) {
        if (!value.isObject()) {
            findings.problems().error(ErrorCode.INVALID_CONFIGURATION, place, "must be an object");
            return Optional.empty();
        }
        return Optional.of(new Section(value, findings.origins().getOrDefault(value, place), findings));
    }

    private Optional<Mention> mention(JsonNode value, String place) {
        if (value.isContainerNode() || value.isNull()) {
            findings.problems().error(ErrorCode.INVALID_CONFIGURATION, place, "must be text");
            return Optional.empty();
        }
        return Optional.of(new Mention(value.asText(), place, findings));
    }
}
