package kindred.store;

import java.util.List;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Stamp;
import org.jspecify.annotations.Nullable;

/** An activity that a client has posted. {@code content} is null once an erasure has taken it. */
public record PostedActivity(
        ObjectId id, Stamp stamp, @Nullable Content content) {
    /** What the client said. The component names are what is stored, here and in {@link Item}. */
    public record Content(
            @Nullable String label,
            @Nullable String description,
            @Nullable String activityId,
            @Nullable List<Item> items) {
        public List<Item> allItems() {
            return StoredJson.orEmpty(items);
        }
    }

    /**
     * An object that the activity is about.
     *
     * @param type the {@code type} inside {@code data}
     * @param data JSON text that is only handed back
     */
    public record Item(
            @Nullable String objectUri,
            @Nullable String objectType,
            @Nullable String type,
            @Nullable String data) {}
}
