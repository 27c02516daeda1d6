package kindred.engine;

/** What the rules ask for a pair. */
public enum Outcome {
    MERGE,
    REVIEW,
    NONE
}
