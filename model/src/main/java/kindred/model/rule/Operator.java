package kindred.model.rule;

/** How a comparison treats missing and unequal values. What "equal" means is up to the comparator. */
public enum Operator {
    EXACT("exact"),
    EXACT_OR_ALL_NULL("exactOrAllNull"),
    FUZZY("fuzzy"),
    EXACT_OR_NULL("exactOrNull"),
    NOT_EXACT("notExact"),
    NOT_EXACT_SAME("notExactSame"),
    NOT_FUZZY_SAME("notFuzzySame");

    private final String key;

    Operator(String key) {
        this.key = key;
    }

    /** The operator's name in a rule. */
    public String key() {
        return key;
    }

    public boolean fuzzy() {
        return this == FUZZY || this == NOT_FUZZY_SAME;
    }

    /** Whether the operator asks for values that differ. */
    public boolean inverse() {
        return this == NOT_EXACT || this == NOT_EXACT_SAME || this == NOT_FUZZY_SAME;
    }
}
