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

    public Crosswalk under(CrosswalkKey other) {
        return new Crosswalk(other, url, dataProvider, createDate, updateDate, loadDate, publishDate, deleteDate);
    }

    public Crosswalk loadedAt(long time) {
        return new Crosswalk(key, url, dataProvider, createDate, updateDate, time, publishDate, deleteDate);
    }
}
