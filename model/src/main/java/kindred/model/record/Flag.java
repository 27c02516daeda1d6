package kindred.model.record;

/** Whether a value is forced into the operational value, or kept out of it and out of matching. */
public enum Flag {
    NEUTRAL,
    PINNED,
    IGNORED
}
