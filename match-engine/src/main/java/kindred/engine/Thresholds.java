package kindred.engine;

import java.util.Comparator;
import java.util.List;
import kindred.model.rule.RuleSettings;
import org.jspecify.annotations.Nullable;

/** A relevance rule's ranges. Where they overlap, review wins over merge, then the higher start, then the first listed. */
final class Thresholds {
    private static final double PRECISION = 1e9;

    private final Range[] ranges;

    record Range(RuleSettings.Threshold threshold, Action action) {
        boolean contains(double score) {
            return score >= threshold.low() && score <= threshold.high();
        }
    }

    Thresholds(List<Range> ranges) {
        this.ranges = ranges.stream()
                .sorted(Comparator.comparingDouble(range -> -range.threshold().low()))
                .toArray(Range[]::new);
    }

    /** No score below this has an action. */
    double lowest() {
        return ranges.length == 0 ? 1 : ranges[ranges.length - 1].threshold().low();
    }

    Formula.@Nullable Finding find(double relevance) {
        double score = Math.rint(relevance * PRECISION) / PRECISION;
        boolean reviewed = false;
        for (Range range : ranges) {
            reviewed |= range.contains(score)
                    && range.action().reviews()
                    && !range.action().merges();
        }
        for (Range range : ranges) {
            if (range.contains(score) && !(reviewed && range.action().merges())) {
                return new Formula.Finding(
                        range.action(), relevance, range.threshold().label());
            }
        }
        return null;
    }
}
