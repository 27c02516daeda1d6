package kindred.model.filter;

import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Word and wildcard patterns over folded text. None takes longer than its length times that of the text. */
final class TextPatterns {
    private static final int MAX_LENGTH = 1_000;
    private static final LevenshteinDistance ONE_EDIT = new LevenshteinDistance(1);
    private static final LevenshteinDistance TWO_EDITS = new LevenshteinDistance(2);

    private TextPatterns() {}

    /** {@code fits} is given a word of the text, then one of the pattern. A pattern without words finds nothing. */
    static Predicate<String> everyWord(Operand pattern, BiPredicate<String, String> fits) {
        List<String> wanted = Words.of(checked(pattern.folded()));
        return text -> {
            List<String> words = Words.of(text);
            return !wanted.isEmpty()
                    && wanted.stream().allMatch(sought -> words.stream().anyMatch(word -> fits.test(word, sought)));
        };
    }

    static Predicate<String> anyWord(Operand pattern) {
        Set<String> wanted = Set.copyOf(Words.of(checked(pattern.folded())));
        return text -> Words.of(text).stream().anyMatch(wanted::contains);
    }

    static boolean near(String word, String sought) {
        return sought.length() <= 2
                ? word.equals(sought)
                : (sought.length() <= 5 ? ONE_EDIT : TWO_EDITS).apply(word, sought) >= 0;
    }

    static Predicate<String> wildcard(Operand operand) {
        String pattern = checked(operand.folded());
        if (pattern.indexOf('*') < 0 && pattern.indexOf('?') < 0) {
            return text -> text.contains(pattern);
        }
        int[] wanted = pattern.codePoints().toArray();
        return text -> fits(wanted, text.codePoints().toArray());
    }

    static String checked(String pattern) {
        if (pattern.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("a pattern may have " + MAX_LENGTH + " characters at most");
        }
        return pattern;
    }

    /** Goes back only to the last star, since what an earlier one could take, that one can take too. */
    private static boolean fits(int[] pattern, int[] text) {
        int next = 0;
        int star = -1;
        int resume = 0;
        int at = 0;
        while (at < text.length) {
            if (next < pattern.length && pattern[next] == '*') {
                star = next++;
                resume = at;
            } else if (next < pattern.length && (pattern[next] == '?' || pattern[next] == text[at])) {
                next++;
                at++;
            } else if (star >= 0) {
                next = star + 1;
                at = ++resume;
            } else {
                return false;
            }
        }
        while (next < pattern.length && pattern[next] == '*') {
            next++;
        }
        return next == pattern.length;
    }
}
