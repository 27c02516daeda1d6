package kindred.model.config;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import kindred.model.rule.MatchGroup;
import org.jspecify.annotations.Nullable;

/**
 * A kind of entity, with all that it inherits.
 *
 * @param references one for each reference attribute whose entity type and relation type exist
 * @param surrogates by the bare name of the source
 */
public record EntityType(
        String name,
        boolean isAbstract,
        List<String> lineage,
        Map<String, Attribute> attributes,
        List<ReferenceAttribute> references,
        List<MatchGroup> matchGroups,
        @Nullable Boolean matchBeforeCreate,
        UnmergePolicy unmerge,
        Map<String, SurrogateKey> surrogates,
        List<SurvivorshipGroup> survivorshipGroups,
        LabelPattern label,
        LabelPattern secondaryLabel)
        implements ObjectType {
    @Override
    public String uri() {
        return Uris.ENTITY_TYPES + name;
    }

    public Optional<ReferenceAttribute> reference(String attribute) {
        for (ReferenceAttribute reference : references) {
            if (reference.name().equals(attribute)) {
                return Optional.of(reference);
            }
        }
        return Optional.empty();
    }
}
