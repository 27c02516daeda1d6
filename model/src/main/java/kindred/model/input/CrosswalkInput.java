package kindred.model.input;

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
}
