package kindred.pipeline.ingest;

/**
 * What a post leaves alone of the values that its crosswalks supplied before.
 *
 * @param partialOverride every attribute that the body does not name
 * @param partialOverrideForReference a referenced entity's attributes that the reference does not show
 * @param preserveHidden hidden attributes that the body does not name
 */
public record IngestOptions(boolean partialOverride, boolean partialOverrideForReference, boolean preserveHidden) {
    public static final IngestOptions FULL_OVERRIDE = new IngestOptions(false, false, false);
}
