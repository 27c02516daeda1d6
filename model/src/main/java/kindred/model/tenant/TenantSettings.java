package kindred.model.tenant;

/** The parts of a tenant's physical configuration that Kindred acts on. */
public record TenantSettings(MatchingSettings matching, SizeLimits limits, boolean streamingEnabled) {
    public static final TenantSettings DEFAULTS =
            new TenantSettings(MatchingSettings.DEFAULTS, SizeLimits.DEFAULTS, true);
}
