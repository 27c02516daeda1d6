package kindred.model.value;

import org.jspecify.annotations.Nullable;

/** Decimal numbers in their one spelling: no exponent, no plus sign, no zero that can be left out. */
public final class Numbers {
    /** The most characters that a number may have, written out. */
    public static final int MAX_LENGTH = 1_000;

    private static final long HUGE_EXPONENT = 1_000_000_000_000L;

    private Numbers() {}

    /** Null if the text is no decimal number, or one too long to write out. */
    public static @Nullable String decimal(String text) {
        int end = text.length();
        boolean negative = text.startsWith("-");
        int start = negative || text.startsWith("+") ? 1 : 0;
        int wholeEnd = digitsEnd(text, start);
        if (wholeEnd == end && start < end && text.charAt(start) != '0' && (negative || start == 0)) {
            return end <= MAX_LENGTH ? text : null;
        }
        boolean pointed = wholeEnd < end && text.charAt(wholeEnd) == '.';
        int fractionEnd = pointed ? digitsEnd(text, wholeEnd + 1) : wholeEnd;
        String digits = text.substring(start, wholeEnd) + (pointed ? text.substring(wholeEnd + 1, fractionEnd) : "");
        Long exponent = fractionEnd == end ? Long.valueOf(0) : exponent(text, fractionEnd);
        if (digits.isEmpty() || exponent == null) {
            return null;
        }
        return plain(negative, digits, wholeEnd - start + exponent);
    }

    /** Null unless the text is a whole number of 64 bits. */
    public static @Nullable String whole(String text) {
        String plain = decimal(text);
        if (plain == null || plain.indexOf('.') >= 0) {
            return null;
        }
        String limit = plain.startsWith("-") ? "-9223372036854775808" : "9223372036854775807";
        boolean fits = plain.length() == limit.length() ? plain.compareTo(limit) <= 0 : plain.length() < limit.length();
        return fits ? plain : null;
    }

    static int digitsEnd(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    private static @Nullable Long exponent(String text, int at) {
        boolean negative = text.startsWith("-", at + 1);
        int start = negative || text.startsWith("+", at + 1) ? at + 2 : at + 1;
        char mark = text.charAt(at);
        if ((mark != 'e' && mark != 'E') || start == text.length() || digitsEnd(text, start) != text.length()) {
            return null;
        }
        long size = 0;
        for (int i = start; i < text.length(); i++) {
            size = Math.min(HUGE_EXPONENT, size * 10 + (text.charAt(i) - '0'));
        }
        return negative ? -size : size;
    }

    /** {@code point} is the number of digits before the decimal point, which may lie outside them. */
    private static @Nullable String plain(boolean negative, String digits, long point) {
        int first = 0;
        int last = digits.length();
        while (first < last && digits.charAt(first) == '0') {
            first++;
        }
        while (last > first && digits.charAt(last - 1) == '0') {
            last--;
        }
        if (first == last) {
            return "0";
        }
        if (Math.abs(point - first) > MAX_LENGTH) {
            return null;
        }
        String significant = digits.substring(first, last);
        int before = (int) (point - first);
        String plain = negative ? "-" : "";
        if (before <= 0) {
            plain += "0." + "0".repeat(-before) + significant;
        } else if (before >= significant.length()) {
            plain += significant + "0".repeat(before - significant.length());
        } else {
            plain += significant.substring(0, before) + "." + significant.substring(before);
        }
        return plain.length() <= MAX_LENGTH ? plain : null;
    }
}
