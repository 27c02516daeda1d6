package kindred.comparators.builtin;

import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.plugin.ValueKind;
import kindred.cleansers.value.Dates;
import kindred.comparators.ValueComparator;
import org.jspecify.annotations.Nullable;

/** The same date, or day and month exchanged, or one wrong digit. What is no date counts as missing. */
final class DateComparator implements ValueComparator<String> {
    static final MatchClass<?> CLASS = KIND.define(
                    "DateComparator", (parameters, context) -> new DateComparator(parameters))
            .withParameters("dayFirst")
            .withValueKinds(ValueKind.DATE, ValueKind.TEXT, ValueKind.NUMBER)
            .withTokenClass("DateMatchToken");

    private static final double SWAPPED = 0.9;
    private static final double ONE_WRONG_DIGIT = 0.8;

    private final Dates dates;

    private DateComparator(Parameters parameters) {
        dates = new Dates(parameters);
    }

    @Override
    public @Nullable String prepare(String value) {
        return dates.read(value);
    }

    @Override
    public boolean matches(String first, String second) {
        return relevance(first, second) > 0;
    }

    @Override
    public double relevance(String first, String second) {
        int wrong = 0;
        for (int i = 0; i < first.length(); i++) {
            wrong += first.charAt(i) == second.charAt(i) ? 0 : 1;
        }
        if (wrong <= 1) {
            return wrong == 0 ? 1 : ONE_WRONG_DIGIT;
        }
        return first.regionMatches(0, second, 0, 4) && Dates.swapped(first).equals(second) ? SWAPPED : 0;
    }
}
