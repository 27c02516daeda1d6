package kindred.model.tenant;

import java.util.List;

/**
 * The form of a stream's messages.
 *
 * @param entityFields the fields of an entity's {@code object}; all if empty, and likewise {@code relationFields}
 */
public record Payload(
        Type type,
        Format format,
        boolean ovOnly,
        boolean analyzeOvChanges,
        boolean includeMergeTime,
        boolean largeObjectsSupport,
        List<String> entityFields,
        List<String> relationFields) {

    public static final Payload DEFAULTS =
            new Payload(Type.SNAPSHOT, Format.JSON, false, false, false, false, List.of(), List.of());

    /** Whether a message has the object, what changed in it, or both. */
    public enum Type {
        SNAPSHOT,
        DELTAS,
        SNAPSHOT_WITH_DELTA
    }

    /** Plain JSON, or JSON that is gzipped and then written in base 64. */
    public enum Format {
        JSON,
        JSON_ZIP_BASE64
    }
}
