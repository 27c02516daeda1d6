package kindred.files;

import java.text.DateFormatSymbols;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as someone wrote it. It may be one that the calendar lacks.
 *
 * @param first the month, unless the spelling leaves the order open
 * @param time empty for none or midnight, otherwise as in {@code T14:05:00+01:00}
 */
record WrittenDate(int year, int first, int second, Order order, boolean shortYear, String time) {
    /** What the spelling says about day and month. */
    enum Order {
        KNOWN,
        OPEN,
        /** Open, but with dots, which hardly anyone writes month first. */
        DOTTED
    }

    private static final String TIME =
            "(?:(?:t|,? +)(\\d\\d?):(\\d\\d)(?::(\\d\\d)(\\.\\d{1,9})?)? ?([ap]m)? ?(z|utc|gmt|[+-]\\d\\d:?\\d\\d)?)?";
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/.\u5E74](\\d\\d?)[-/.\u6708](\\d\\d?)\u65E5?" + TIME);
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d\\d?)(?:[-/]|\\. ?)(\\d\\d?)(?:[-/]|\\. ?)(\\d{4}|(?<=/)\\d\\d)" + TIME);
    private static final Pattern DAY_NAME = Pattern.compile(WEEKDAY
            + "(\\d\\d?)(?:st|nd|rd|th|er|\\.)?[-/ ]?(?:of |de )?(\\p{L}{3,})\\.?,?[-/ ]?(?:de )?(\\d{4}|\\d\\d)"
            + TIME);
    private static final Pattern NAME_DAY =
            Pattern.compile(WEEKDAY + "(\\p{L}{3,})\\.?[-/ ](\\d\\d?)(?:st|nd|rd|th)?,?[-/ ](\\d{4})" + TIME);
    private static final int LAST_SHORT_YEAR = 29;

    /** Null for what is not written like a date. */
    static @Nullable WrittenDate parse(String cell) {
        if (cell.length() < 6 || cell.length() > 48 || !mayBeDate(cell)) {
            return null;
        }
        String text = cell.toLowerCase(Locale.ROOT);
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.matches()) {
            return of(date, 1, number(date, 2), number(date, 3), Order.KNOWN);
        }
        if (date.usePattern(YEAR_LAST).matches()) {
            return of(
                    date,
                    3,
                    number(date, 1),
                    number(date, 2),
                    text.charAt(date.end(1)) == '.' ? Order.DOTTED : Order.OPEN);
        }
        if (date.usePattern(DAY_NAME).matches()) {
            return named(date, 2, 1);
        }
        return date.usePattern(NAME_DAY).matches() ? named(date, 1, 2) : null;
    }

    /** As spreadsheets read a year of two digits. */
    static int century(int shortYear) {
        return shortYear + (shortYear <= LAST_SHORT_YEAR ? 2000 : 1900);
    }

    /** Whether day and month are in range, in one order or the other. */
    boolean plausible() {
        return Math.min(first, second) >= 1 && Math.min(first, second) <= 12 && Math.max(first, second) <= 31;
    }

    boolean onlyDayFirst() {
        return order != Order.KNOWN && first > 12 && second <= 12;
    }

    boolean onlyMonthFirst() {
        return order != Order.KNOWN && second > 12 && first <= 12;
    }

    /** Whether the two orders give two dates. */
    boolean open() {
        return order != Order.KNOWN && first != second && !onlyDayFirst() && !onlyMonthFirst();
    }

    String iso(boolean dayFirstIfOpen) {
        boolean swap = onlyDayFirst() || (open() && dayFirstIfOpen);
        return padded(year, 4) + "-" + padded(swap ? second : first, 2) + "-" + padded(swap ? first : second, 2) + time;
    }

    static String time(int hour, int minute, int second, String fraction, String zone) {
        return hour + minute + second == 0 && fraction.matches("\\.?0*") && zone.matches("Z?")
                ? ""
                : "T" + padded(hour, 2) + ":" + padded(minute, 2) + ":" + padded(second, 2) + fraction + zone;
    }

    private static boolean mayBeDate(String text) {
        int digits = 0;
        for (int i = 0; i < text.length(); i++) {
            digits += text.charAt(i) >= '0' && text.charAt(i) <= '9' ? 1 : 0;
        }
        return digits >= 3 && digits < text.length();
    }

    private static @Nullable WrittenDate named(Matcher date, int name, int day) {
        Integer month = Months.BY_NAME.get(date.group(name));
        return month == null ? null : of(date, 3, month, number(date, day), Order.KNOWN);
    }

    private static WrittenDate of(Matcher date, int yearGroup, int first, int second, Order order) {
        boolean shortYear = date.group(yearGroup).length() == 2;
        int year = number(date, yearGroup);
        String time = "";
        if (date.group(4) != null) {
            int hour = date.group(8) == null
                    ? number(date, 4)
                    : number(date, 4) % 12 + (date.group(8).equals("pm") ? 12 : 0);
            String zone = Objects.requireNonNullElse(date.group(9), "").replaceFirst("[a-z]+", "Z");
            time = time(hour, number(date, 5), number(date, 6), Objects.requireNonNullElse(date.group(7), ""), zone);
        }
        return new WrittenDate(shortYear ? century(year) : year, first, second, order, shortYear, time);
    }

    private static int number(Matcher date, int group) {
        return date.group(group) == null ? 0 : Integer.parseInt(date.group(group));
    }

    private static String padded(int number, int digits) {
        String text = Integer.toString(number);
        return text.length() >= digits ? text : "0".repeat(digits - text.length()) + text;
    }

    /** Loaded only for a file that has something like a month's name. */
    private static final class Months {
        static final Map<String, Integer> BY_NAME = load();

        private static Map<String, Integer> load() {
            Map<String, Integer> months = new HashMap<>(Map.of("sept", 9));
            for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt")) {
                DateFormatSymbols symbols = DateFormatSymbols.getInstance(Locale.forLanguageTag(language));
                for (int month = 0; month < 12; month++) {
                    for (String name : List.of(symbols.getMonths()[month], symbols.getShortMonths()[month])) {
                        months.putIfAbsent(name.toLowerCase(Locale.ROOT).replace(".", ""), month + 1);
                    }
                }
            }
            return Map.copyOf(months);
        }
    }
}
