package kindred.model.entity;

/** Why a pair that the rules would merge waits for a steward. Stored by name. */
public enum Hold {
    /** The result would exceed a size limit. */
    TOO_LARGE,
    /** One side also matches a third entity, and that does not match all the others that it matches. */
    AMBIGUOUS
}
