package kindred.cleansers.text;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/** Runs of letters or digits of any script. A combining mark stays with its letter: in many scripts it is the vowel. */
public final class Words {
    private Words() {}

    /** The runs of letters and digits. */
    public static List<String> of(String text) {
        return runs(text, Character::isLetterOrDigit);
    }

    public static List<String> letterRuns(String text) {
        return runs(text, Character::isLetter);
    }

    public static String letters(String text) {
        return joined(letterRuns(text));
    }

    public static String lettersAndDigits(String text) {
        return joined(of(text));
    }

    /** The digits of any script, as 0 to 9. */
    public static String digits(String text) {
        StringBuilder digits = new StringBuilder();
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (Character.isDigit(c)) {
                digits.append(Character.digit(c, 10));
            }
        }
        return digits.toString();
    }

    /** The parts between spaces, each reduced to its letters and digits: {@code o'neil-ray} is one. */
    public static List<String> unpunctuated(String text) {
        List<String> parts = new ArrayList<>();
        for (String part : runs(text, c -> !Character.isWhitespace(c) && !Character.isSpaceChar(c))) {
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

    private static String joined(List<String> runs) {
        return runs.size() == 1 ? runs.get(0) : String.join("", runs);
    }

    private static List<String> runs(String text, IntPredicate inRun) {
        List<String> runs = new ArrayList<>(4);
        int start = -1;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            boolean inside = inRun.test(c) || (start >= 0 && isMark(c));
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
