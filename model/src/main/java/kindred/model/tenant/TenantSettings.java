package kindred.model.tenant;

/** The parts of a tenant's physical configuration that Kindred acts on. */
public record TenantSettings(
        MatchingSettings matching,
        SizeLimits limits,
        StreamingSettings streaming,
        boolean nestedPartialOverride,
        WriteLimits writeLimits,
        KafkaIngestSettings kafkaIngest) {
    public static final TenantSettings DEFAULTS =
            new TenantSettings(MatchingSettings.DEFAULTS, SizeLimits.DEFAULTS, StreamingSettings.DEFAULTS);

    public TenantSettings(MatchingSettings matching, SizeLimits limits, StreamingSettings streaming) {
        this(matching, limits, streaming, false);
    }

    public TenantSettings(
            MatchingSettings matching, SizeLimits limits, StreamingSettings streaming, boolean nestedPartialOverride) {
        this(matching, limits, streaming, nestedPartialOverride, WriteLimits.NONE);
    }

    public TenantSettings(
            MatchingSettings matching,
            SizeLimits limits,
            StreamingSettings streaming,
            boolean nestedPartialOverride,
            WriteLimits writeLimits) {
        this(matching, limits, streaming, nestedPartialOverride, writeLimits, KafkaIngestSettings.OFF);
    }
}
