package kindred.model.tenant;

/**
 * How much a tenant's writers may ask of the server. Zero stands for a limit that is not set.
 *
 * @param maxBacklog the entries of the match queue at which writes are held back
 * @param maxRecordsPerSecond on each replica
 */
public record WriteLimits(int maxBacklog, int maxRecordsPerSecond) {
    public static final WriteLimits NONE = new WriteLimits(0, 0);

    public WriteLimits {
        if (maxBacklog < 0 || maxRecordsPerSecond < 0) {
            throw new IllegalArgumentException("A write limit cannot be negative");
        }
    }

    /** These limits, and the defaults for those that are not set. */
    public WriteLimits or(WriteLimits defaults) {
        return new WriteLimits(
                maxBacklog > 0 ? maxBacklog : defaults.maxBacklog,
                maxRecordsPerSecond > 0 ? maxRecordsPerSecond : defaults.maxRecordsPerSecond);
    }
}
