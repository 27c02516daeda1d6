package kindred.engine.resolve;

/** The batch has more candidates than should be in memory at once, and must be resolved in parts. */
public final class BatchTooLarge extends RuntimeException {
    BatchTooLarge() {
        super("The batch has too many candidates", null, false, false);
    }
}
