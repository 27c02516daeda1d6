package kindred.model.filter;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The functions that make a condition. */
public enum FilterFunction {
    EQUALS("equals", 1, 1),
    EQUALS_CASE_SENSITIVE("equalsCaseSensitive", 1, 1),
    IN("in", 1, Integer.MAX_VALUE),
    LIST_EQUALS("listEquals", 1, Integer.MAX_VALUE),
    LIST_EQUALS_CASE_SENSITIVE("listEqualsCaseSensitive", 1, Integer.MAX_VALUE),
    STARTS_WITH("startsWith", 1, 1),
    CONTAINS_WORD_STARTING_WITH("containsWordStartingWith", 1, 1),
    CONTAINS("contains", 1, 1),
    REGEXP("regexp", 1, 1),
    FULL_TEXT("fullText", 1, 1),
    EQUALS_ANALYZED("equalsAnalyzed", 1, 1),
    FUZZY("fuzzy", 1, 1),
    EXISTS("exists", 0, 0),
    MISSING("missing", 0, 0),
    LT("lt", 1, 1),
    LTE("lte", 1, 1),
    GT("gt", 1, 1),
    GTE("gte", 1, 1),
    RANGE("range", 2, 2),
    CHANGES("changes", 0, 0);

    private final String spelling;
    private final int fewest;
    private final int most;

    FilterFunction(String spelling, int fewest, int most) {
        this.spelling = spelling;
        this.fewest = fewest;
        this.most = most;
    }

    public String spelling() {
        return spelling;
    }

    /** Whether it asks for a value equal to one of its operands. */
    public boolean equality() {
        return this == EQUALS || this == IN || this == LIST_EQUALS || caseSensitive();
    }

    boolean caseSensitive() {
        return this == EQUALS_CASE_SENSITIVE || this == LIST_EQUALS_CASE_SENSITIVE;
    }

    boolean takes(int values) {
        return values >= fewest && values <= most;
    }

    String usage() {
        return spelling + " takes a property and "
                + (most > 2
                        ? "at least one value"
                        : List.of("no value", "one value", "two values").get(most));
    }

    static Optional<FilterFunction> named(String name) {
        return Arrays.stream(values())
                .filter(function -> function.spelling.equalsIgnoreCase(name))
                .findFirst();
    }
}
