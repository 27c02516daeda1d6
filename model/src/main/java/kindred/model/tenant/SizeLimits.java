package kindred.model.tenant;

import java.util.Optional;

/** A tenant's {@code objectSizeLimits}. The size of a value is counted in characters. */
public record SizeLimits(
        int maxAttributeValues,
        int maxCrosswalks,
        int maxAttributeValueSize,
        int maxSubNestedAttributesPerEntity,
        int maxSubReferenceAttributesPerEntity,
        int maxReferenceCrosswalksPerEntity) {
    public static final SizeLimits DEFAULTS = new SizeLimits(200, 200, 10_240, 20_000);

    /** With the default limits on references. */
    public SizeLimits(
            int maxAttributeValues, int maxCrosswalks, int maxAttributeValueSize, int maxSubNestedAttributesPerEntity) {
        this(maxAttributeValues, maxCrosswalks, maxAttributeValueSize, maxSubNestedAttributesPerEntity, 20_000, 2000);
    }

    /** What is too large about references that hold so much; empty if nothing is. */
    public Optional<String> referenceExcess(long values, long crosswalks) {
        if (values > maxSubReferenceAttributesPerEntity) {
            return Optional.of("more than " + maxSubReferenceAttributesPerEntity
                    + " values inside reference attributes (maxSubReferenceAttributesPerEntity)");
        }
        return crosswalks > maxReferenceCrosswalksPerEntity
                ? Optional.of("more than " + maxReferenceCrosswalksPerEntity
                        + " crosswalks in reference attributes (maxReferenceCrosswalksPerEntity)")
                : Optional.empty();
    }
}
