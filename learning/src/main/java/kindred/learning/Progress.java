package kindred.learning;

/** Hears how far long work has come, on the caller's thread. It may throw to abandon the work. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (stage, done) -> {};

    /** {@code done} rises from 0 to 1 over the whole call; {@code stage} reads like "Fitting weights". */
    void at(String stage, double done);
}
