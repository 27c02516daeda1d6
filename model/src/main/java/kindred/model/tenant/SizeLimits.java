package kindred.model.tenant;

/** A tenant's {@code objectSizeLimits}. The size of a value is counted in characters. */
public record SizeLimits(
        int maxAttributeValues, int maxCrosswalks, int maxAttributeValueSize, int maxSubNestedAttributesPerEntity) {
    public static final SizeLimits DEFAULTS = new SizeLimits(200, 200, 10_240, 20_000);
}
