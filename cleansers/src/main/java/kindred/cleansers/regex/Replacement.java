package kindred.cleansers.regex;

import java.util.regex.Matcher;
import kindred.cleansers.plugin.RegexLimitException;

/** Replaces every match of a regex. {@code $n} is a group if the regex has it; all else is literal. */
public final class Replacement {
    private static final int LONGEST_RESULT = 100_000;
    private static final int STEPS_PER_CHARACTER_ADDED = 10;

    private final BoundedRegex regex;
    private final String template;

    public Replacement(BoundedRegex regex, String template) {
        this.regex = regex;
        this.template = template;
    }

    public String apply(String text, StepBudget budget) {
        Matcher matcher = regex.matcher(text, budget);
        if (!regex.find(matcher)) {
            return text;
        }
        StringBuilder result = new StringBuilder();
        int copied = 0;
        do {
            result.append(text, copied, matcher.start());
            expand(matcher, text, result);
            budget.spend(template.length(), regex.source());
            copied = matcher.end();
        } while (regex.find(matcher));
        result.append(text, copied, text.length());
        budget.spend(STEPS_PER_CHARACTER_ADDED * Math.max(0, result.length() - text.length()), regex.source());
        return result.toString();
    }

    private void expand(Matcher matcher, String text, StringBuilder result) {
        int at = 0;
        while (at < template.length()) {
            char c = template.charAt(at++);
            if (c == '$' && namesGroup(0, at)) {
                int group = 0;
                while (namesGroup(group, at)) {
                    group = 10 * group + (template.charAt(at++) - '0');
                }
                if (matcher.start(group) >= 0) {
                    result.append(text, matcher.start(group), matcher.end(group));
                }
            } else {
                result.append(c);
            }
            if (result.length() > Math.max(LONGEST_RESULT, text.length())) {
                throw new RegexLimitException(regex.source());
            }
        }
    }

    /** Whether the digit at {@code at} extends {@code number} to the number of a group. */
    private boolean namesGroup(int number, int at) {
        int digit = at < template.length() ? template.charAt(at) - '0' : -1;
        return digit >= 0 && digit <= 9 && 10 * number + digit <= regex.groups();
    }
}
