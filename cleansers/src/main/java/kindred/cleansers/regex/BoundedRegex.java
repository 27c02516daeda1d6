package kindred.cleansers.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import kindred.cleansers.plugin.RegexLimitException;

/** A configured regex, which throws {@link RegexLimitException} rather than run away. Thread-safe. */
public final class BoundedRegex {
    private static final int LONGEST_REGEX = 10_000;

    private final String source;
    private final Pattern pattern;
    private final int groups;

    /** Throws {@link IllegalArgumentException}, with a message of one line, for an unusable regex. */
    public BoundedRegex(String regex, boolean ignoreCase) {
        if (regex.isEmpty() || regex.length() > LONGEST_REGEX) {
            throw new IllegalArgumentException("a regex must have 1 to " + LONGEST_REGEX + " characters");
        }
        int flags = Pattern.UNICODE_CHARACTER_CLASS | (ignoreCase ? Pattern.CASE_INSENSITIVE : 0);
        try {
            groups = Pattern.compile(regex, flags).matcher("").groupCount();
            pattern = Pattern.compile(Probes.insertInto(regex), flags);
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException(e.getDescription() + " near index " + e.getIndex(), e);
        } catch (IndexOutOfBoundsException | StackOverflowError e) {
            throw new IllegalArgumentException("the regex is too intricate", e);
        }
        source = regex;
    }

    /** The matches that are not empty. */
    public List<String> findAll(String text, StepBudget budget) {
        List<String> found = new ArrayList<>();
        Matcher matcher = matcher(text, budget);
        while (find(matcher)) {
            if (matcher.end() > matcher.start()) {
                found.add(text.substring(matcher.start(), matcher.end()));
            }
        }
        return found;
    }

    int groups() {
        return groups;
    }

    String source() {
        return source;
    }

    Matcher matcher(String text, StepBudget budget) {
        return pattern.matcher(budget.meter(text, source)).useTransparentBounds(true);
    }

    boolean find(Matcher matcher) {
        try {
            return matcher.find();
        } catch (StackOverflowError | IndexOutOfBoundsException e) {
            // The JDK's matcher recurses, and reads past the end for some back references outside the BMP.
            throw new RegexLimitException(source);
        }
    }
}
