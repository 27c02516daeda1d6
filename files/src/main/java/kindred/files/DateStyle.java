package kindred.files;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a column's dates are read. They come out as {@code 2024-01-31}, even when impossible; other text stays as it is. */
public final class DateStyle {
    /** Leaves every value as it is. */
    public static final DateStyle TEXT = new DateStyle("text", null);
    /** Reads the dates that can be read in one way only. */
    public static final DateStyle UNAMBIGUOUS = new DateStyle("unambiguous", null);

    public static final DateStyle DAY_FIRST = new DateStyle("day-first", null);
    public static final DateStyle MONTH_FIRST = new DateStyle("month-first", null);

    private final String name;
    private final @Nullable DateTimeFormatter pattern;

    private DateStyle(String name, @Nullable DateTimeFormatter pattern) {
        this.name = name;
        this.pattern = pattern;
    }

    /** A style's name, or a pattern such as {@code ddMMyyyy} that has a year, a month and a day. */
    public static Optional<DateStyle> parse(String text) {
        return named(text, List.of(TEXT, UNAMBIGUOUS, DAY_FIRST, MONTH_FIRST)).or(() -> pattern(text));
    }

    static Optional<DateStyle> order(String text) {
        return named(text, List.of(DAY_FIRST, MONTH_FIRST));
    }

    /** Whether the value is a date that can be read day first or month first. */
    public static boolean isOpen(String value) {
        WrittenDate date = looksIso(value) ? null : WrittenDate.parse(value);
        return date != null && date.open();
    }

    public boolean rewrites() {
        return !name.equals(TEXT.name);
    }

    public String rewrite(String value) {
        if (!rewrites() || value.isEmpty() || (pattern == null && looksIso(value))) {
            return value;
        }
        WrittenDate date = pattern == null ? null : read(pattern, value);
        date = date == null ? WrittenDate.parse(value) : date;
        boolean dayFirst = name.equals(DAY_FIRST.name);
        return date == null || (date.open() && !dayFirst && !name.equals(MONTH_FIRST.name))
                ? value
                : date.iso(dayFirst);
    }

    @Override
    public String toString() {
        return name;
    }

    /** A quick test that spares the commonest spelling a parse. */
    static boolean looksIso(String value) {
        if (value.length() != 10) {
            return false;
        }
        for (int i = 0; i < 10; i++) {
            char c = value.charAt(i);
            if ((i == 4 || i == 7) ? c != '-' : (c < '0' || c > '9')) {
                return false;
            }
        }
        return true;
    }

    private static Optional<DateStyle> named(String text, List<DateStyle> styles) {
        return styles.stream()
                .filter(style -> Columns.folded(style.name).equals(Columns.folded(text)))
                .findFirst();
    }

    private static Optional<DateStyle> pattern(String text) {
        if (text.length() > 100 || !text.contains("d") || !text.contains("M") || !text.contains("yy")) {
            return Optional.empty();
        }
        try {
            DateTimeFormatter formatter = new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(text)
                    .toFormatter(Locale.ENGLISH);
            return Optional.of(new DateStyle(text, formatter));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    private @Nullable WrittenDate read(DateTimeFormatter formatter, String value) {
        ParsePosition position = new ParsePosition(0);
        try {
            TemporalAccessor fields = formatter.parseUnresolved(value, position);
            if (fields == null || position.getIndex() < value.length()) {
                return null;
            }
            boolean shortYear = !name.contains("yyy");
            int year = field(fields, ChronoField.YEAR_OF_ERA);
            int hour = field(fields, ChronoField.HOUR_OF_DAY)
                    + field(fields, ChronoField.CLOCK_HOUR_OF_AMPM) % 12
                    + 12 * field(fields, ChronoField.AMPM_OF_DAY);
            String zone = Objects.toString(fields.query(TemporalQueries.offset()), "");
            return new WrittenDate(
                    shortYear ? WrittenDate.century(year % 100) : year,
                    field(fields, ChronoField.MONTH_OF_YEAR),
                    field(fields, ChronoField.DAY_OF_MONTH),
                    WrittenDate.Order.KNOWN,
                    shortYear,
                    WrittenDate.time(
                            hour,
                            field(fields, ChronoField.MINUTE_OF_HOUR),
                            field(fields, ChronoField.SECOND_OF_MINUTE),
                            "",
                            zone));
        } catch (DateTimeException outOfRange) {
            return null;
        }
    }

    private static int field(TemporalAccessor fields, ChronoField field) {
        return fields.isSupported(field) ? (int) fields.getLong(field) : 0;
    }
}
