package kindred.files;

import java.text.Normalizer;
import java.util.regex.Pattern;
import kindred.cleansers.text.UnicodeForms;

/** Takes from a cell what saving, copying and pasting have added to its value. */
public final class Cells {
    private static final Pattern INVISIBLE = Pattern.compile("[\\x00-\\x08\\x0E-\\x1F\\x7F\\u00AD\\u200B\\uFEFF]");
    private static final Pattern HARD_SPACE = Pattern.compile("[\\u00A0\\u2007\\u202F]");
    private static final Pattern FORCED_TEXT = Pattern.compile("=\"[^\"]*\"");

    private Cells() {}

    /** The same string if nothing has to go. */
    public static String clean(String cell) {
        String text = cell;
        if (!printableAscii(text)) {
            text = INVISIBLE.matcher(text).replaceAll("");
            text = HARD_SPACE
                    .matcher(text)
                    .replaceAll(" ")
                    .replace("\r\n", "\n")
                    .replace('\r', '\n');
            text = UnicodeForms.normalize(text, Normalizer.Form.NFC);
        }
        text = SpreadsheetText.unguarded(text.strip());
        return text.startsWith("=\"") && FORCED_TEXT.matcher(text).matches()
                ? text.substring(2, text.length() - 1).strip()
                : text;
    }

    static boolean blank(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c > ' ' && !Character.isSpaceChar(c) && c != '\uFEFF') {
                return false;
            }
        }
        return true;
    }

    private static boolean printableAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
