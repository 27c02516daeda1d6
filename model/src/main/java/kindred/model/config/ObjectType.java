package kindred.model.config;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What entity types and relation types have in common. */
public sealed interface ObjectType permits EntityType, RelationType {
    String name();

    String uri();

    /** An abstract type is only inherited from, and holds no objects. */
    boolean isAbstract();

    /** The type's own name, then those of the types it extends. */
    List<String> lineage();

    /** The top-level attributes by name, in the order declared. */
    Map<String, Attribute> attributes();

    /** The default group first; never empty. */
    List<SurvivorshipGroup> survivorshipGroups();

    default boolean isA(String typeName) {
        return lineage().contains(typeName);
    }

    /**
     * The attributes from the top level down to the one that a URI names, by its names or as it was declared. The type
     * in the URI is not checked, because real configurations go on naming a parent type there.
     */
    default Optional<List<Attribute>> path(String attributeUri) {
        return AttributePaths.find(attributes(), 0, attributeUri);
    }
}
