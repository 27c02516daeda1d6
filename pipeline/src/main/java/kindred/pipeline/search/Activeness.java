package kindred.pipeline.search;

/** Which objects a search sees. */
public enum Activeness {
    ACTIVE,
    ALL,
    NOT_ACTIVE;

    public boolean admits(boolean active) {
        return this == ALL || active == (this == ACTIVE);
    }
}
