package kindred.model.value;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Dates and instants from the year 1 to 9999, read in any accepted spelling and written in one. */
public final class Times {
    private static final long DAY = 86_400_000;
    private static final long EARLIEST = LocalDate.of(1, 1, 1).toEpochDay() * DAY;
    private static final long LATEST = LocalDate.of(10_000, 1, 1).toEpochDay() * DAY - 1;

    /** Shorter runs of digits are far more often a year or a placeholder than a moment in the first day of 1970. */
    private static final int FEWEST_EPOCH_DIGITS = 9;

    private Times() {}

    /** Like {@code 2015-04-29}: the day as written, whatever time and offset follow. Null if the text is no date. */
    public static @Nullable String date(String text) {
        TimeScanner.Moment moment = TimeScanner.scan(text);
        if (moment != null) {
            boolean canonical = text.length() == 10 && text.charAt(4) == '-' && text.charAt(7) == '-';
            return canonical ? text : moment.date().toString();
        }
        Long millis = epochMillis(text);
        return millis == null
                ? null
                : LocalDate.ofEpochDay(Math.floorDiv(millis, DAY)).toString();
    }

    /** Like {@code 2015-04-29T10:15:00.500+0000}. Null if the text is no date or time. */
    public static @Nullable String timestamp(String text) {
        Long millis = millis(text);
        return millis == null ? null : format(millis, "+0000");
    }

    /** Epoch milliseconds; a time without an offset is in UTC. Null if the text is no date or time. */
    public static @Nullable Long millis(String text) {
        TimeScanner.Moment moment = TimeScanner.scan(text);
        return moment == null ? epochMillis(text) : inRange(moment.date().toEpochDay() * DAY + moment.millis());
    }

    /** The same instant, or null if it lies outside the years that can be written. */
    public static @Nullable Long inRange(long millis) {
        return millis >= EARLIEST && millis <= LATEST ? millis : null;
    }

    /** Like {@code 2025-03-04T09:30:00.000Z}. */
    public static String iso(long millis) {
        return format(millis, "Z");
    }

    private static @Nullable Long epochMillis(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int digits = text.length() - start;
        boolean number =
                digits >= FEWEST_EPOCH_DIGITS && digits <= 18 && Numbers.digitsEnd(text, start) == text.length();
        return number ? inRange(Long.parseLong(text)) : null;
    }

    private static String format(long millis, String zone) {
        int ofDay = (int) Math.floorMod(millis, DAY);
        StringBuilder text = new StringBuilder(28).append(LocalDate.ofEpochDay(Math.floorDiv(millis, DAY)));
        twoDigits(text.append('T'), ofDay / 3_600_000);
        twoDigits(text.append(':'), ofDay / 60_000 % 60);
        twoDigits(text.append(':'), ofDay / 1_000 % 60);
        twoDigits(text.append('.').append(ofDay % 1_000 / 100), ofDay % 100);
        return text.append(zone).toString();
    }

    private static void twoDigits(StringBuilder text, int number) {
        text.append(number / 10).append(number % 10);
    }
}
