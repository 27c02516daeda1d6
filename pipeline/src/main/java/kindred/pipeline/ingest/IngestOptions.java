package kindred.pipeline.ingest;

/**
 * What a post leaves alone of the values that its crosswalks supplied before.
 *
 * @param partialOverride every attribute that the body does not name
 * @param partialOverrideForReference a referenced entity's attributes that the reference does not show
 * @param preserveHidden hidden attributes that the body does not name
 * @param updateAttributeUpdateDates gives new and changed values a date of their own
 */
public record IngestOptions(
        boolean partialOverride,
        boolean partialOverrideForReference,
        boolean preserveHidden,
        boolean updateAttributeUpdateDates) {
    public static final IngestOptions FULL_OVERRIDE = new IngestOptions(false, false, false);

    public IngestOptions(boolean partialOverride, boolean partialOverrideForReference, boolean preserveHidden) {
        this(partialOverride, partialOverrideForReference, preserveHidden, false);
    }
}
