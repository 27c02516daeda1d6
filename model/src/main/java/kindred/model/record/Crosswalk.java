package kindred.model.record;

import org.jspecify.annotations.Nullable;

/** Where a record came from, and when. Dates are epoch milliseconds. */
public record Crosswalk(
        CrosswalkKey key,
        @Nullable String url,
        boolean dataProvider,
        long createDate,
        long updateDate,
        long loadDate,
        @Nullable Long publishDate,
        @Nullable Long deleteDate) {

    public boolean endedAt(long time) {
        return deleteDate != null && deleteDate <= time;
    }
}
