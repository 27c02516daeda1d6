package kindred.cleansers.plugin;

/** The broad type of an attribute, by which a class says what it can take. */
public enum ValueKind {
    TEXT,
    NUMBER,
    /** Dates and timestamps. */
    DATE,
    BOOLEAN
}
