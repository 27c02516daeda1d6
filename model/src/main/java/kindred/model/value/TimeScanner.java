package kindred.model.value;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import org.jspecify.annotations.Nullable;

/** Reads a date with an optional time and offset. It throws nothing, because bad dates are everyday input. */
final class TimeScanner {
    private static final int FAILED = -1;
    private static final int MAX_OFFSET_MINUTES = 18 * 60;

    /** The day as written, and the milliseconds from its start in UTC, which an offset may push beyond that day. */
    record Moment(LocalDate date, long millis) {}

    private final String text;
    private int at;
    private boolean valid = true;

    private TimeScanner(String text) {
        this.text = text;
    }

    static @Nullable Moment scan(String text) {
        TimeScanner scanner = new TimeScanner(text);
        LocalDate date = scanner.date();
        long millis = scanner.skip('T') || scanner.skip(' ') ? scanner.time() - scanner.offset() : 0;
        return date != null && scanner.valid && scanner.at == text.length() ? new Moment(date, millis) : null;
    }

    private @Nullable LocalDate date() {
        int width = Numbers.digitsEnd(text, 0);
        if (width == 8) {
            return date(number(4, 4, 9999), number(2, 2, 12), number(2, 2, 31));
        }
        char separator = width < text.length() ? text.charAt(width) : ' ';
        valid = separator == '-' || separator == '/' || separator == '.';
        int first = width == 4 ? number(4, 4, 9999) : number(1, 2, 12);
        valid &= skip(separator);
        int second = number(1, 2, width == 4 ? 12 : 31);
        valid &= skip(separator);
        return width == 4 ? date(first, second, number(1, 2, 31)) : date(number(4, 4, 9999), first, second);
    }

    private static @Nullable LocalDate date(int year, int month, int day) {
        boolean exists =
                year > 0 && month > 0 && day > 0 && day <= Month.of(month).length(Year.isLeap(year));
        return exists ? LocalDate.of(year, month, day) : null;
    }

    private long time() {
        long minutes = number(1, 2, 23) * 60L;
        valid &= skip(':') || skip('.');
        minutes += number(2, 2, 59);
        if (!skip(':') && !skip('.')) {
            return minutes * 60_000;
        }
        long millis = (minutes * 60 + number(2, 2, 59)) * 1_000;
        if (skip('.') || skip(',')) {
            int end = Numbers.digitsEnd(text, at);
            valid &= end > at;
            for (long worth = 100; at < end; at++, worth /= 10) {
                millis += (text.charAt(at) - '0') * worth;
            }
        }
        return millis;
    }

    private long offset() {
        boolean behind = skip('-');
        if (!behind && !skip('+')) {
            skip('Z');
            return 0;
        }
        int minutes = number(2, 2, 18) * 60;
        if (skip(':') || at < text.length()) {
            minutes += number(2, 2, 59);
        }
        valid &= minutes <= MAX_OFFSET_MINUTES;
        return minutes * (behind ? -60_000L : 60_000L);
    }

    private int number(int fewestDigits, int mostDigits, int highest) {
        int end = Math.min(Numbers.digitsEnd(text, at), at + mostDigits);
        int number = end - at < fewestDigits ? FAILED : Integer.parseInt(text, at, end, 10);
        at = end;
        if (number == FAILED || number > highest) {
            valid = false;
            return FAILED;
        }
        return number;
    }

    private boolean skip(char expected) {
        boolean present = at < text.length() && text.charAt(at) == expected;
        if (present) {
            at++;
        }
        return present;
    }
}
