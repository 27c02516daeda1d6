package kindred.model.config;

import java.util.Set;

/**
 * An attribute whose values are relations to other entities.
 *
 * @param targetAttributes the referenced entity's top-level attributes that show in a value
 * @param relationAttributes the relation's top-level attributes that show in a value
 * @param exceptions the sources for which the opposite of {@code immutable} holds
 */
public record ReferenceAttribute(
        String name,
        String targetType,
        String relationType,
        boolean ownerIsStart,
        Set<String> targetAttributes,
        Set<String> relationAttributes,
        boolean immutable,
        Set<String> exceptions,
        LabelPattern relationshipLabel) {
    /** Whether a value from this source (a bare name) links an existing entity without changing it. */
    public boolean immutableFor(String source) {
        return immutable != exceptions.contains(source);
    }
}
