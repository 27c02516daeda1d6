package kindred.model.input;

import java.util.Objects;
import kindred.model.record.Crosswalk;
import kindred.model.record.CrosswalkKey;
import org.jspecify.annotations.Nullable;

/** A posted crosswalk. A date that the client left out is null. */
public record CrosswalkInput(
        CrosswalkKey key,
        @Nullable String url,
        boolean dataProvider,
        boolean contributorProvider,
        @Nullable Long createDate,
        @Nullable Long updateDate,
        @Nullable Long publishDate,
        @Nullable Long deleteDate) {

    /** A data provider with nothing but its key. */
    public static CrosswalkInput of(CrosswalkKey key) {
        return new CrosswalkInput(key, null, true, false, null, null, null, null);
    }

    /** The same dates and role under another key. */
    public CrosswalkInput under(CrosswalkKey other) {
        return new CrosswalkInput(
                other, url, dataProvider, contributorProvider, createDate, updateDate, publishDate, deleteDate);
    }

    /** A crosswalk that identifies an entity and owns no values. */
    public static CrosswalkInput identifying(CrosswalkKey key) {
        return new CrosswalkInput(key, null, false, false, null, null, null, null);
    }

    /** The crosswalk of a record that is first loaded at that time. */
    public Crosswalk loadedAt(long time) {
        return new Crosswalk(
                key,
                url,
                dataProvider,
                Objects.requireNonNullElse(createDate, time),
                Objects.requireNonNullElse(updateDate, time),
                time,
                publishDate,
                deleteDate);
    }
}
