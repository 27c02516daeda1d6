package kindred.model.profile;

import java.util.Map;
import kindred.model.record.Note;
import kindred.model.record.SourceRecord;
import org.jspecify.annotations.Nullable;

/**
 * What only some values of a profile have.
 *
 * @param id the last segment of its URI, where that is not derived from its content
 * @param dates when single suppliers last wrote it, by the id of their record
 * @param reason why it is operational or not; only from {@link Profiles#explaining}
 */
public record Details(
        @Nullable String id,
        Map<Long, Long> dates,
        @Nullable Reason reason) {
    public static final Details NONE = new Details(null, Map.of(), null);

    static Details of(Note note, SourceRecord supplier) {
        Long updated = note.updated();
        return note.isEmpty()
                ? NONE
                : new Details(note.id(), updated == null ? Map.of() : Map.of(supplier.id(), updated), null);
    }
}
