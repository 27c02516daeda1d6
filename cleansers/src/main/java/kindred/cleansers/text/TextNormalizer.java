package kindred.cleansers.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The form in which every value reaches a match class: trimmed, in lower case and, by tenant setting, unaccented. */
public enum TextNormalizer {
    KEEP_DIACRITICS,
    STRIP_DIACRITICS;

    private static final Pattern MARKS = Pattern.compile("\\p{M}");

    public static TextNormalizer of(boolean stripDiacritics) {
        return stripDiacritics ? STRIP_DIACRITICS : KEEP_DIACRITICS;
    }

    /** The result may be empty. Canonically equivalent spellings of one text give one result. */
    public String normalize(String text) {
        int all = 0;
        boolean capitals = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            all |= c;
            capitals |= (char) (c - 'A') < 26;
        }
        String lower = capitals || all > 0x7f ? text.toLowerCase(Locale.ROOT) : text;
        if (all > 0x7f) {
            if (this == STRIP_DIACRITICS) {
                lower = MARKS.matcher(UnicodeForms.normalize(lower, Normalizer.Form.NFD))
                        .replaceAll("");
            }
            lower = UnicodeForms.normalize(lower, Normalizer.Form.NFC);
        }
        return trim(lower);
    }

    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7f) {
                return false;
            }
        }
        return true;
    }

    private static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c > 0x7f && (Character.isSpaceChar(c) || c == '\uFEFF'));
    }
}
