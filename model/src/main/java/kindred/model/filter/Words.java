package kindred.model.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** How filters see text. The search index is built on this, so a change here needs a new index format. */
public final class Words {
    private static final String BREAKS = "',@#$;:&%<>()[]*/\\!?|";

    private Words() {}

    /** Without case. Each character folds by itself, so a prefix folds to a prefix. */
    public static String fold(String text) {
        int ascii = 0;
        while (ascii < text.length() && text.charAt(ascii) < 0x80) {
            ascii++;
        }
        if (ascii == text.length()) {
            return text.toLowerCase(Locale.ROOT);
        }
        StringBuilder folded = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int character = text.codePointAt(i);
            folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(character)));
            i += Character.charCount(character);
        }
        return folded.toString();
    }

    public static List<String> of(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || breaks(text.charAt(i))) {
                if (i > start) {
                    words.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }

    private static boolean breaks(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character) || BREAKS.indexOf(character) >= 0;
    }
}
