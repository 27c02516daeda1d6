package kindred.cleansers.text;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Runs of letters or digits of any script. A combining mark stays with its letter: in many scripts it is the vowel. */
public final class Words {
    private enum Run {
        LETTERS,
        LETTERS_AND_DIGITS,
        NO_SPACES;

        boolean takes(int c) {
            if (c >= 'a' && c <= 'z') {
                return true;
            }
            return this == NO_SPACES
                    ? !Character.isWhitespace(c) && !Character.isSpaceChar(c)
                    : this == LETTERS ? Character.isLetter(c) : Character.isLetterOrDigit(c);
        }
    }

    private Words() {}

    /** The runs of letters and digits. */
    public static List<String> of(String text) {
        return runs(text, Run.LETTERS_AND_DIGITS);
    }

    public static List<String> letterRuns(String text) {
        return runs(text, Run.LETTERS);
    }

    public static String letters(String text) {
        return joined(text, Run.LETTERS);
    }

    public static String lettersAndDigits(String text) {
        return joined(text, Run.LETTERS_AND_DIGITS);
    }

    /** The digits of any script, as 0 to 9. */
    public static String digits(String text) {
        char[] digits = new char[text.length()];
        int count = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (Character.isDigit(c)) {
                digits[count++] = (char) ('0' + Character.digit(c, 10));
            }
        }
        return count == 0 ? "" : new String(digits, 0, count);
    }

    /** The parts between spaces, each reduced to its letters and digits: {@code o'neil-ray} is one. */
    public static List<String> unpunctuated(String text) {
        List<String> parts = new ArrayList<>();
        for (String part : runs(text, Run.NO_SPACES)) {
            String kept = lettersAndDigits(part);
            if (!kept.isEmpty()) {
                parts.add(kept);
            }
        }
        return parts;
    }

    /** The distinct runs of {@code size} code points, sorted. A shorter text is its own run. */
    public static SortedSet<String> grams(String text, int size) {
        int[] points = codePoints(text);
        SortedSet<String> grams = new TreeSet<>();
        for (int i = 0; i == 0 || i + size <= points.length; i++) {
            grams.add(new String(points, i, Math.min(size, points.length)));
        }
        return grams;
    }

    public static int[] codePoints(String text) {
        int[] points = new int[text.codePointCount(0, text.length())];
        for (int i = 0, at = 0; i < points.length; i++) {
            points[i] = text.codePointAt(at);
            at += Character.charCount(points[i]);
        }
        return points;
    }

    static boolean isMark(int c) {
        int type = c < 0x300 ? Character.UNASSIGNED : Character.getType(c);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    private static String joined(String text, Run run) {
        int clean = 0;
        while (clean < text.length() && run.takes(text.charAt(clean))) {
            clean++;
        }
        if (clean == text.length()) {
            return text;
        }
        char[] kept = text.toCharArray();
        int count = clean;
        boolean inside = clean > 0;
        for (int i = clean; i < kept.length; ) {
            int c = text.codePointAt(i);
            inside = run.takes(c) || (inside && isMark(c));
            count += inside ? Character.toChars(c, kept, count) : 0;
            i += Character.charCount(c);
        }
        return new String(kept, 0, count);
    }

    private static List<String> runs(String text, Run run) {
        List<String> runs = new ArrayList<>(4);
        int start = -1;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            boolean inside = run.takes(c) || (start >= 0 && isMark(c));
            if (inside && start < 0) {
                start = i;
            } else if (!inside && start >= 0) {
                runs.add(text.substring(start, i));
                start = -1;
            }
            i += Character.charCount(c);
        }
        if (start >= 0) {
            runs.add(text.substring(start));
        }
        return runs;
    }
}
