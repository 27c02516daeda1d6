package kindred.model.rule;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import org.jspecify.annotations.Nullable;

/** A comparator, token class or cleanser as a configuration names it, with its parameters and its JSON path. */
public record ClassSpec(String name, Parameter.Fields parameters, String path) {
    public static ClassSpec named(String name) {
        return new ClassSpec(name, Parameter.Fields.NONE, "$");
    }

    /** Reads a class name or {@code {class, parameters}}; empty, without a problem, when the node is missing or null. */
    public static Optional<ClassSpec> parse(@Nullable JsonNode node, String jsonPath, Problems problems) {
        return node == null ? Optional.empty() : parse(new Place(node, jsonPath, ErrorCode.BAD_RULE, problems));
    }

    /** Reads {@code {cleanseAdapter, cleanseAdapterParams}}. */
    public static Optional<ClassSpec> parseCleanser(JsonNode node, String jsonPath, Problems problems) {
        return cleanser(new Place(node, jsonPath, ErrorCode.INVALID_CLEANSER, problems));
    }

    /** The name without its package, by which the class is found. */
    public String simpleName() {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    static Optional<ClassSpec> parse(Place place) {
        if (place.empty()) {
            return Optional.empty();
        }
        if (!place.node().isObject()) {
            return place.requiredText().map(name -> new ClassSpec(name.strip(), Parameter.Fields.NONE, place.path()));
        }
        return of(place.at("class"), place.at("parameters"));
    }

    static Optional<ClassSpec> cleanser(Place place) {
        return of(place.at("cleanseAdapter"), place.at("cleanseAdapterParams"));
    }

    private static Optional<ClassSpec> of(Place name, Place parameters) {
        Parameter.Fields fields = ParameterParser.parse(parameters);
        return name.requiredText().map(text -> new ClassSpec(text.strip(), fields, name.path()));
    }
}
