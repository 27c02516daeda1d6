package kindred.model.tenant;

/** What becomes of an entity that matches two others which do not match each other. */
public enum AmbiguousMatches {
    /** It merges with the oldest. */
    MERGE,
    /** It waits for a steward. */
    REVIEW
}
