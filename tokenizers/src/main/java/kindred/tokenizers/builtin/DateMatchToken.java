package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.plugin.ValueKind;
import kindred.cleansers.value.Dates;
import kindred.tokenizers.Tokenizer;

/** Four tokens that each hide two digits, so that one hides any wrong digit, and one blind to the order of day and month. */
final class DateMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define(
                    "DateMatchToken", (parameters, context) -> new DateMatchToken(parameters))
            .withParameters("dayFirst")
            .withValueKinds(ValueKind.DATE, ValueKind.TEXT, ValueKind.NUMBER);

    private final Dates dates;

    private DateMatchToken(Parameters parameters) {
        dates = new Dates(parameters);
    }

    @Override
    public Set<String> tokens(String value) {
        String date = dates.read(value);
        if (date == null) {
            return Set.of();
        }
        String swapped = Dates.swapped(date);
        // The first two digits of a year hardly vary, so each is hidden with one of the last two.
        return Tokens.of(
                hide(date, 0, 2),
                hide(date, 1, 3),
                hide(date, 4, 5),
                hide(date, 6, 7),
                date.compareTo(swapped) <= 0 ? date : swapped);
    }

    private static String hide(String date, int first, int second) {
        char[] digits = date.toCharArray();
        digits[first] = '?';
        digits[second] = '?';
        return new String(digits);
    }
}
