package kindred.cleansers.regex;

import kindred.cleansers.plugin.RegexLimitException;

/** The work that all regexes together may spend on one value. It counts steps, so the outcome ignores the clock. */
public final class StepBudget {
    private static final long BASE = 1_000_000;
    private static final long PER_CHARACTER_AND_REGEX = 20;
    private static final long MOST = 50_000_000;

    private long left;

    public StepBudget(String value, int regexes) {
        left = Math.min(MOST, BASE + PER_CHARACTER_AND_REGEX * (value.length() + 1) * regexes);
    }

    /** The text, such that every look at it costs a step and the step too many throws. */
    CharSequence meter(String text, String regex) {
        return new CharSequence() {
            @Override
            public char charAt(int index) {
                spend(1, regex);
                return text.charAt(index);
            }

            @Override
            public int length() {
                spend(1, regex);
                return text.length();
            }

            @Override
            public CharSequence subSequence(int start, int end) {
                spend(end - start, regex);
                return text.substring(start, end);
            }

            @Override
            public String toString() {
                return text;
            }
        };
    }

    void spend(int steps, String regex) {
        left -= steps;
        if (left < 0) {
            throw new RegexLimitException(regex);
        }
    }
}
