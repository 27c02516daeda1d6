package kindred.model.config;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A kind of link between two entities, with all that it inherits. */
public record RelationType(
        String name,
        boolean isAbstract,
        List<String> lineage,
        End start,
        End end,
        Map<String, Attribute> attributes,
        List<SurvivorshipGroup> survivorshipGroups)
        implements ObjectType {
    /**
     * One end of the link.
     *
     * @param entityType a bare name; null when any type will do
     */
    public record End(@Nullable String entityType, LabelPattern directionalLabel) {
        public boolean accepts(EntityType type) {
            return entityType == null || type.isA(entityType);
        }
    }

    @Override
    public String uri() {
        return Uris.RELATION_TYPES + name;
    }
}
