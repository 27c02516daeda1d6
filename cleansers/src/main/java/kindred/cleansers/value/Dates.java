package kindred.cleansers.value;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.text.TextNormalizer;
import kindred.cleansers.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a date as the digits {@code yyyyMMdd}. The calendar is not asked: a mistyped date may be an impossible one. */
public final class Dates {
    private static final String TIME = "(?:[t ]\\d\\d?:.*)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)" + TIME);
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d{4})" + TIME);
    private static final Pattern COMPACT = Pattern.compile("\\d{8}");

    private final boolean dayFirst;

    public Dates(Parameters parameters) {
        this(parameters.flag("dayFirst", false));
    }

    public Dates(boolean dayFirst) {
        this.dayFirst = dayFirst;
    }

    /** Null for what is not written like a date, or has neither month nor day. */
    public @Nullable String read(String value) {
        String digits = digits(value);
        return digits == null || digits.endsWith("0000") ? null : digits;
    }

    /** The same date with day and month exchanged. */
    public static String swapped(String digits) {
        return digits.substring(0, 4) + digits.substring(6) + digits.substring(4, 6);
    }

    private @Nullable String digits(String value) {
        if (value.length() == 10 && value.charAt(4) == '-' && value.charAt(7) == '-' && TextNormalizer.isAscii(value)) {
            String digits = Words.digits(value);
            if (digits.length() == 8) {
                return digits;
            }
        }
        Matcher date = YEAR_FIRST.matcher(value);
        if (date.matches()) {
            return date.group(1) + pad(date.group(2)) + pad(date.group(3));
        }
        if (date.usePattern(YEAR_LAST).matches()) {
            String digits = date.group(3) + pad(date.group(1)) + pad(date.group(2));
            return dayFirst ? swapped(digits) : digits;
        }
        return date.usePattern(COMPACT).matches() ? value : null;
    }

    private static String pad(String number) {
        return number.length() == 1 ? "0" + number : number;
    }
}
