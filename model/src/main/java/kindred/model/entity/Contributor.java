package kindred.model.entity;

import java.util.List;
import kindred.model.record.SourceRecord;
import org.jspecify.annotations.Nullable;

/**
 * Records that came as one and cannot be separated, under the id of the entity that they first made.
 *
 * @param merge null for the contributor whose id the entity bears
 */
public record Contributor(
        ObjectId id,
        Stamp created,
        List<SourceRecord> records,
        @Nullable Merge merge) {
    public Contributor withRecords(List<SourceRecord> replacement) {
        return new Contributor(id, created, List.copyOf(replacement), merge);
    }
}
