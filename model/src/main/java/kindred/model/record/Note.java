package kindred.model.record;

import org.jspecify.annotations.Nullable;

/**
 * What a record keeps about one value besides its content and its flag. Most values have {@link #NONE}.
 *
 * @param id the last segment of its URI, where that is not derived from its content
 * @param updated when it was last written by itself, in epoch milliseconds
 * @param stewarded whether a steward set or cleared its flag, which a source then cannot change
 */
public record Note(@Nullable String id, @Nullable Long updated, boolean stewarded) {
    public static final Note NONE = new Note(null, null, false);

    public boolean isEmpty() {
        return id == null && updated == null && !stewarded;
    }
}
