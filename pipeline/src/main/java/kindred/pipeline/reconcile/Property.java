package kindred.pipeline.reconcile;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import kindred.model.config.Attribute;
import kindred.model.config.EntityType;
import kindred.model.config.ReferenceAttribute;
import kindred.model.filter.Filter;
import kindred.pipeline.names.NameParts;
import org.jspecify.annotations.Nullable;

/**
 * What a query can ask about and a client can fetch: an attribute at any depth, or an entity's ids in a source.
 *
 * @param path empty for the ids in a source
 */
public record Property(
        String id,
        String name,
        List<Attribute> path,
        @Nullable String source) {
    static Property of(List<Attribute> path) {
        String id = path.stream().map(Attribute::name).collect(Collectors.joining("."));
        return new Property(id, id, path, null);
    }

    static Property ofSource(String source) {
        return new Property("crosswalks." + source, "Id in " + source, List.of(), source);
    }

    /** Holds for an entity that has the value, ignoring case, or one that fits it as a pattern. */
    Filter filter(String value, boolean wildcard) {
        return source == null
                ? Filter.parse(condition(NameParts.property(path), value, wildcard))
                : Filter.parse("inSameAttributeValue(" + condition("crosswalks.type", source, false) + " and "
                        + condition("crosswalks.value", value, wildcard) + ")");
    }

    /** In the language of filters, where a pattern without wildcards would stand for any part of a value. */
    static String condition(String property, String value, boolean wildcard) {
        boolean pattern = wildcard && (value.contains("*") || value.contains("?"));
        return (pattern ? "contains(" : "equals(") + quoted(property) + "," + quoted(value.strip()) + ")";
    }

    /** The entity type that its values are entities of. */
    public Optional<String> target(EntityType owner) {
        return path.size() == 1 ? owner.reference(id).map(ReferenceAttribute::targetType) : Optional.empty();
    }

    private static String quoted(String text) {
        return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }
}
