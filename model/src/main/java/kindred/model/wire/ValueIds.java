package kindred.model.wire;

import kindred.model.profile.ProfileValue;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;

/** The last segments of value and crosswalk URIs. Clients keep them, so their spelling must never change. */
public final class ValueIds {
    private static final int RADIX = 36;

    private ValueIds() {}

    public static String of(ProfileValue value) {
        return value.id();
    }

    public static String of(Value value) {
        return value.id();
    }

    public static String of(SourceRecord record) {
        return "c" + Long.toString(record.id(), RADIX);
    }
}
