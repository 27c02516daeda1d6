package kindred.store;

/** The two ways to name a moment of the past. The names are those of columns. */
public enum Timeline {
    TIME,
    CHANGE
}
