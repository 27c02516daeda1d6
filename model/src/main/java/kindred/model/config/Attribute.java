package kindred.model.config;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import kindred.model.rule.ClassSpec;
import org.jspecify.annotations.Nullable;

/**
 * An attribute of an entity type or relation type, at any depth.
 *
 * @param uri as declared; a reference's sub-attributes keep the URIs of the types that define them
 * @param valueType {@code STRING} unless the attribute is simple
 * @param strategy applies where no survivorship mapping does
 */
public record Attribute(
        String name,
        String uri,
        Kind kind,
        ValueType valueType,
        @Nullable AttributeType attributeType,
        @Nullable String lookupCode,
        boolean hidden,
        Map<String, Attribute> attributes,
        LabelPattern label,
        MatchFields matchFields,
        NestedKey key,
        @Nullable Ordering ordering,
        @Nullable Strategy strategy) {
    /** What a value consists of. */
    public enum Kind {
        SIMPLE,
        NESTED,
        REFERENCE
    }

    /** Orders compound values by a simple sub-attribute, named from the value downwards. */
    public record Ordering(List<String> field, boolean descending) {}

    public @Nullable ClassSpec comparatorClass() {
        return attributeType == null ? null : attributeType.comparatorClass();
    }

    public @Nullable ClassSpec matchTokenClass() {
        return attributeType == null ? null : attributeType.matchTokenClass();
    }

    /** The sub-attribute that the names lead to; no names lead to this attribute. */
    public Optional<Attribute> at(List<String> names) {
        Attribute reached = this;
        for (String next : names) {
            reached = reached.attributes.get(next);
            if (reached == null) {
                return Optional.empty();
            }
        }
        return Optional.of(reached);
    }
}
