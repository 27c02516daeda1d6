package kindred.files;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a cell of a CSV file as a formula. */
public final class SpreadsheetText {
    private static final String STARTS_FORMULA = "=+-@\t\r\n\uFF1D\uFF0B\uFF0D\uFF20";
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d++(\\.\\d++)?");
    private static final Pattern NUMBER_OR_PHONE = Pattern.compile("[+-][0-9 ().,-]*");

    private SpreadsheetText() {}

    /** With an apostrophe in front, unless it does not start like a formula or is a negative number. */
    public static String guarded(String text) {
        return startsFormula(text, 0) && !NEGATIVE_NUMBER.matcher(text).matches() ? "'" + text : text;
    }

    /** For cells that go back to whoever wrote them. A phone number can call nothing, so it stays as it came. */
    static String guardedUnlessPhone(String text) {
        return startsFormula(text, 0) && !NUMBER_OR_PHONE.matcher(text).matches() ? guarded(text) : text;
    }

    static String unguarded(String text) {
        return text.startsWith("'") && startsFormula(text, 1)
                ? text.substring(1).strip()
                : text;
    }

    private static boolean startsFormula(String text, int from) {
        int first = from;
        while (first < text.length() && text.charAt(first) == ' ') {
            first++;
        }
        return first < text.length() && STARTS_FORMULA.indexOf(text.charAt(first)) >= 0;
    }
}
