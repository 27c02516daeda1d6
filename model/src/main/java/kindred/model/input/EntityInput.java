package kindred.model.input;

import java.util.HashSet;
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
 * @param removals the reference values that were posted as null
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
        Period period,
        List<ReferenceRemoval> removals) {
    public EntityInput(
            String type,
            @Nullable ObjectId id,
            List<CrosswalkInput> crosswalks,
            Attributes attributes,
            List<ReferenceInput> references,
            Set<String> named,
            @Nullable List<String> roles,
            @Nullable List<String> tags,
            Period period) {
        this(type, id, crosswalks, attributes, references, named, roles, tags, period, List.of());
    }

    /** The same content, for the entity that these name. */
    public EntityInput addressedTo(@Nullable ObjectId otherId, List<CrosswalkInput> otherCrosswalks) {
        return new EntityInput(
                type, otherId, otherCrosswalks, attributes, references, named, roles, tags, period, removals);
    }

    /** The same with other values, all of which count as named. */
    public EntityInput holding(Attributes values) {
        Set<String> all = new HashSet<>(named);
        all.addAll(values.byName().keySet());
        return new EntityInput(type, id, crosswalks, values, references, all, roles, tags, period, removals);
    }

    /** The entity that this would make by itself. */
    public UnsavedEntity toEntity(Stamp stamp) {
        return UnsavedEntity.of(this, stamp);
    }
}
