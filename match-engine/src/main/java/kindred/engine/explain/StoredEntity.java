package kindred.engine.explain;

import java.util.List;
import java.util.Set;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Stamp;
import kindred.model.profile.Profile;
import org.jspecify.annotations.Nullable;

/**
 * What the store holds about an entity besides its values.
 *
 * @param hashes its phrases in the token index
 * @param matched the entity as it was when last matched; null if it never was
 */
public record StoredEntity(Set<Long> hashes, @Nullable Profile matched, Marks notMatches, Marks asMatches) {
    /** An entity without manual marks. */
    public StoredEntity(Set<Long> hashes, @Nullable Profile matched) {
        this(hashes, matched, Marks.NONE, Marks.NONE);
    }

    /**
     * The manual marks of one kind.
     *
     * @param direct as they were set
     * @param effective the entities that they lead to today, those inherited through merges included
     */
    public record Marks(List<Mark> direct, List<ObjectId> effective) {
        public static final Marks NONE = new Marks(List.of(), List.of());
    }

    public record Mark(ObjectId other, Stamp stamp) {}
}
