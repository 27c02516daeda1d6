package kindred.model.tenant;

/** When a tenant's entities are matched. */
public enum MatchStrategy {
    /** Never; no tokens are kept. */
    NONE,
    /** Tokens are kept for ad hoc calls; nothing is merged or queued for review. */
    ON_REQUEST,
    /** On every write, with merge-on-the-fly unless the entity type turns it off. */
    INCREMENTAL,
    /** On every write. */
    INCREMENTAL_V2;

    public boolean matchesOnWrite() {
        return this == INCREMENTAL || this == INCREMENTAL_V2;
    }
}
