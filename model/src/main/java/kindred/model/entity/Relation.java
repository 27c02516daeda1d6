package kindred.model.entity;

import java.util.List;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;

/**
 * One version of a link between two contributors, which follows them through merges and unmerges.
 *
 * @param type the relation type's bare name
 * @param suppliers the owner's crosswalks that posted it as a reference value; empty if it was posted by itself
 */
public record Relation(
        ObjectId id,
        String type,
        long version,
        Stamp created,
        Stamp updated,
        ObjectId start,
        ObjectId end,
        List<SourceRecord> records,
        List<CrosswalkKey> suppliers,
        Period period) {
    /** Whether its period is over, or all its crosswalks have ended. */
    public boolean endedAt(long time) {
        Long last = period.cutShortBy(records, time).end();
        return last != null && last <= time;
    }

    /** The next version, with the same period. */
    public Relation next(
            Stamp stamp,
            ObjectId newStart,
            ObjectId newEnd,
            List<SourceRecord> newRecords,
            List<CrosswalkKey> newSuppliers) {
        return new Relation(
                id, type, version + 1, created, stamp, newStart, newEnd, List.copyOf(newRecords), newSuppliers, period);
    }
}
