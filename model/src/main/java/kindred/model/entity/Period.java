package kindred.model.entity;

import java.util.List;
import kindred.model.record.SourceRecord;
import org.jspecify.annotations.Nullable;

/** When an object is active, in epoch milliseconds; either end may be open. */
public record Period(@Nullable Long start, @Nullable Long end) {
    public static final Period ALWAYS = new Period(null, null);

    /** This period, which ends with the last of an object's crosswalks at the latest, once all of them have ended. */
    public Period cutShortBy(List<SourceRecord> records, long now) {
        long last = Long.MIN_VALUE;
        for (SourceRecord record : records) {
            Long deleted = record.crosswalk().deleteDate();
            if (deleted == null || deleted > now) {
                return this;
            }
            last = Math.max(last, deleted);
        }
        return records.isEmpty() || (end != null && end <= last) ? this : new Period(start, last);
    }
}
