package kindred.comparators.builtin;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kindred.cleansers.plugin.BadParameterException;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.words.Threshold;

/** How many edits a pair may differ by, given its longer length: the parameter {@code thresholds} over built-in limits. */
final class EditLimits {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*-\\s*(\\d{1,9}|\\*))?");

    private final List<Range> ranges;
    private final IntUnaryOperator builtIn;

    private record Range(int from, int to, Threshold most) {}

    EditLimits(Parameters parameters, IntUnaryOperator builtIn) {
        this.ranges =
                parameters.list("thresholds").stream().map(EditLimits::range).toList();
        this.builtIn = builtIn;
    }

    boolean allow(int[] first, int[] second) {
        return EditDistance.WITH_SWAPS.within(first, second, at(Math.max(first.length, second.length)));
    }

    private int at(int length) {
        for (Range range : ranges) {
            if (length >= range.from && length <= range.to) {
                return (int) range.most.shareOf(length);
            }
        }
        return builtIn.applyAsInt(length);
    }

    private static Range range(Parameters item) {
        Matcher range = RANGE.matcher(item.word("range").orElse(""));
        Optional<Threshold> most = Threshold.readShare(item, "maxDistance");
        if (range.matches() && most.isPresent()) {
            int from = Integer.parseInt(range.group(1));
            String end = Objects.requireNonNullElse(range.group(2), range.group(1));
            int to = end.equals("*") ? Integer.MAX_VALUE : Integer.parseInt(end);
            if (from <= to) {
                return new Range(from, to, most.get());
            }
        }
        throw new BadParameterException(
                "thresholds", "must have in each item a range such as '0-7' or '8-*' and a maxDistance");
    }
}
