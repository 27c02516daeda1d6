package kindred.model.input;

import java.util.List;
import java.util.Set;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.entity.Stamp;
import kindred.model.record.Attributes;
import org.jspecify.annotations.Nullable;

/**
 * A posted entity.
 *
 * @param id the entity that its {@code uri} names
 * @param crosswalks distinct by key, with surrogate keys already derived
 * @param attributes simple and nested values, without repeats
 * @param named every top-level attribute that the body names, also those it gives no value
 * @param roles null when left out, as are {@code tags}
 */
public record EntityInput(
        String type,
        @Nullable ObjectId id,
        List<CrosswalkInput> crosswalks,
        Attributes attributes,
        List<ReferenceInput> references,
        Set<String> named,
        @Nullable List<String> roles,
        @Nullable List<String> tags,
        Period period) {
    /** The entity that this would make by itself. */
    public UnsavedEntity toEntity(Stamp stamp) {
        return UnsavedEntity.of(this, stamp);
    }
}
