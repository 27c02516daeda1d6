package kindred.model.filter;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.function.Predicate;

/** Regular expressions over folded text. RE2 matches in linear time; what is bounded here is the size of its program. */
final class Regexps {
    private static final int MAX_PROGRAM = 1_500;
    private static final long MAX_EXPANSION = 200_000;
    private static final Pattern REPEAT = Pattern.compile("\\{(\\d+)(?:,(\\d*))?\\}");

    /** An escape, which keeps its case; a group of flags; or any other character. */
    private static final Pattern PIECE =
            Pattern.compile("(?s)(\\\\[pP](?:\\{\\^?\\w+\\}|[A-Z])|\\\\.)|\\(\\?([-imsuIMSU]+)([:)])|.");

    private Regexps() {}

    static Predicate<String> compile(String expression) {
        String folded = fold(TextPatterns.checked(expression));
        try {
            if (expansion(folded) <= MAX_EXPANSION) {
                Pattern pattern = Pattern.compile(folded, Pattern.DOTALL);
                if (pattern.programSize() <= MAX_PROGRAM) {
                    return pattern::matches;
                }
            }
        } catch (PatternSyntaxException invalid) {
            throw new IllegalArgumentException("the regular expression is not valid: " + invalid.getDescription());
        }
        throw new IllegalArgumentException("the regular expression repeats too much");
    }

    /** Case is folded here and flags are dropped, so that it means what it means in every other function. */
    private static String fold(String expression) {
        StringBuilder folded = new StringBuilder();
        Matcher piece = PIECE.matcher(expression);
        while (piece.find()) {
            if (piece.group(2) == null) {
                folded.append(piece.group(1) == null ? Words.fold(piece.group()) : piece.group());
            } else {
                folded.append(piece.group(3).equals(":") ? "(?:" : "(?s)");
            }
        }
        return folded.toString();
    }

    /** An upper bound on the size with all counted repeats written out, as compiling does. */
    private static double expansion(String expression) {
        double groups = 1;
        double widest = 1;
        Matcher repeat = REPEAT.matcher(expression);
        while (repeat.find()) {
            String most = repeat.group(2);
            double count = Math.max(1, Double.parseDouble(most == null || most.isEmpty() ? repeat.group(1) : most));
            if (repeat.start() > 0 && ")}*+?E".indexOf(expression.charAt(repeat.start() - 1)) >= 0) {
                groups *= count;
            } else {
                widest = Math.max(widest, count);
            }
        }
        return groups * widest * expression.length();
    }
}
