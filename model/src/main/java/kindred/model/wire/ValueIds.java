package kindred.model.wire;

import kindred.model.profile.ProfileValue;
import kindred.model.record.Content;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;

/** The last segments of value and crosswalk URIs. Clients keep them, so their spelling must never change. */
public final class ValueIds {
    private static final int RADIX = 36;

    private ValueIds() {}

    /**
     * Derived from content alone, and so the same before and after a merge. A nested value that pools several has the
     * id of the oldest, and a reference has the id of its relation.
     */
    public static String of(ProfileValue value) {
        if (!(value instanceof ProfileValue.Nested nested)) {
            return Long.toUnsignedString(Content.hash(((ProfileValue.Simple) value).text()), RADIX);
        }
        return nested.references().isEmpty()
                ? of(nested.parts().get(0))
                : nested.references().get(0).relation().id().toString();
    }

    public static String of(Value value) {
        return Long.toUnsignedString(Content.hash(value), RADIX);
    }

    public static String of(SourceRecord record) {
        return "c" + Long.toString(record.id(), RADIX);
    }
}
