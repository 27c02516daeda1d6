package kindred.files;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Works out from a column's values whether it holds dates, and whether their day or their month comes first. */
public final class DateSurvey {
    private static final int PATIENCE = 5_000;

    private final String column;
    private final @Nullable DateStyle given;
    private long others;
    private long known;
    private long numeric;
    private long dayFirst;
    private long monthFirst;
    private long open;
    private long dotted;
    private boolean shortYears;

    private DateSurvey(String column, @Nullable DateStyle given) {
        this.column = column;
        this.given = given;
    }

    /** One per column. */
    public static List<DateSurvey> of(List<String> columns, ReadOptions options) {
        return columns.stream()
                .map(column -> new DateSurvey(column, options.dateOrder()))
                .toList();
    }

    /** Takes a cleaned value. */
    public void add(String value) {
        if (DateStyle.looksIso(value)) {
            known++;
            return;
        }
        // Words such as "unknown" say nothing about the column.
        if ((others > PATIENCE && known + numeric == 0)
                || value.isEmpty()
                || (value.length() < 12 && !hasDigit(value))) {
            return;
        }
        WrittenDate date = WrittenDate.parse(value);
        if (date == null || !date.plausible()) {
            others++;
            return;
        }
        shortYears |= date.shortYear();
        if (date.order() == WrittenDate.Order.KNOWN) {
            known++;
        } else {
            numeric++;
            dayFirst += date.onlyDayFirst() ? 1 : 0;
            monthFirst += date.onlyMonthFirst() ? 1 : 0;
            open += date.open() ? 1 : 0;
            dotted += date.order() == WrittenDate.Order.DOTTED ? 1 : 0;
        }
    }

    public boolean holdsDates() {
        return known + numeric > others;
    }

    /** Whether some dates can be read in two ways, and neither the other values nor the user say which. */
    public boolean ambiguous() {
        return open > 0 && order() == null;
    }

    /** Whether the ambiguity changes which dates are equal. It does not while all put day and month in the same places. */
    public boolean confusing() {
        return holdsDates() && ambiguous() && known + dayFirst + monthFirst > 0;
    }

    /** How to read the column's dates. */
    public DateStyle style() {
        return Objects.requireNonNullElse(order(), DateStyle.UNAMBIGUOUS);
    }

    /** The style to use unless the user names one. */
    public DateStyle styleIfDates() {
        return holdsDates() && !ambiguous() ? style() : DateStyle.TEXT;
    }

    public String ambiguity() {
        return "The column '" + column + "' has dates that can be read day first or month first; set "
                + Faults.named("dateOrder") + " to day-first or month-first";
    }

    /** What the user should know about {@link #styleIfDates}. */
    public Optional<String> note() {
        if (holdsDates() && ambiguous()) {
            return Optional.of(ambiguity() + ". They were taken as written");
        }
        return holdsDates() && shortYears
                ? Optional.of("The column '" + column + "' has years of two digits, which were read as 1930 to 2029")
                : Optional.empty();
    }

    /** A few values against the rest are typing errors; more are a second convention. */
    private @Nullable DateStyle order() {
        if (dayFirst > 0 && dayFirst >= 9 * monthFirst) {
            return DateStyle.DAY_FIRST;
        }
        if (monthFirst > 0 && monthFirst >= 9 * dayFirst) {
            return DateStyle.MONTH_FIRST;
        }
        return given == null && monthFirst == 0 && dotted > 0 && dotted == numeric ? DateStyle.DAY_FIRST : given;
    }

    private static boolean hasDigit(String value) {
        for (int i = 0; i < value.length(); i++) {
            if (value.charAt(i) >= '0' && value.charAt(i) <= '9') {
                return true;
            }
        }
        return false;
    }
}
