package kindred.cleansers.text;

import org.jspecify.annotations.Nullable;

/** Soundex for the usual name, which takes less time than finding a remembered code in memory. */
final class PlainSoundex {
    /** By letter. A vowel (0) parts equal digits, while h and w (-) do not. */
    private static final String DIGITS = "0123012-02245501262301-202";

    private PlainSoundex() {}

    /** Null unless the text consists of the letters a to z. */
    static @Nullable String of(String text) {
        char[] code = {'0', '0', '0', '0'};
        int length = 0;
        char last = '0';
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter < 'a' || letter > 'z') {
                return null;
            }
            char digit = DIGITS.charAt(letter - 'a');
            if (i == 0) {
                code[length++] = (char) (letter - 'a' + 'A');
            } else if (digit > '0' && digit != last && length < code.length) {
                code[length++] = digit;
            }
            last = digit == '-' ? last : digit;
        }
        return length == 0 ? null : new String(code);
    }
}
