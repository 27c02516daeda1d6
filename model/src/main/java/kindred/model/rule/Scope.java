package kindred.model.rule;

/** Which kind of matching uses a group: stored matching is internal, ad hoc calls are external. */
public enum Scope {
    ALL,
    INTERNAL,
    EXTERNAL,
    NONE,
    ML_MATCH;

    public boolean internal() {
        return this == ALL || this == INTERNAL;
    }

    public boolean external() {
        return this == ALL || this == EXTERNAL;
    }
}
