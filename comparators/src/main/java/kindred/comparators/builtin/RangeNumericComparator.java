package kindred.comparators.builtin;

import java.math.BigDecimal;
import java.math.MathContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.plugin.ValueKind;
import kindred.cleansers.text.Numbers;
import kindred.cleansers.words.Threshold;
import kindred.comparators.ValueComparator;

/** Numbers no further apart than {@code threshold}: an amount, or a percentage of the smaller magnitude. */
final class RangeNumericComparator implements ValueComparator<Amount> {
    static final MatchClass<?> CLASS = KIND.define(
                    "RangeNumericComparator", (parameters, context) -> new RangeNumericComparator(parameters))
            .withParameters("threshold")
            .withValueKinds(ValueKind.NUMBER, ValueKind.TEXT)
            .withTokenClass("RangeNumericMatchToken");

    private final Threshold threshold;

    private RangeNumericComparator(Parameters parameters) {
        threshold = Threshold.read(parameters, "threshold").orElse(Threshold.zero());
    }

    @Override
    public Amount prepare(String value) {
        return new Amount(Numbers.parse(value));
    }

    @Override
    public boolean matches(Amount first, Amount second) {
        BigDecimal a = first.number();
        BigDecimal b = second.number();
        return a != null && b != null && within(a, b, threshold);
    }

    @Override
    public double relevance(Amount first, Amount second) {
        BigDecimal a = first.number();
        BigDecimal b = second.number();
        if (a == null || b == null) {
            return 0;
        }
        if (a.compareTo(b) == 0) {
            return 1;
        }
        return Math.max(
                0,
                1
                        - a.subtract(b)
                                .abs()
                                .divide(a.abs().max(b.abs()), MathContext.DECIMAL64)
                                .doubleValue());
    }

    static boolean within(BigDecimal a, BigDecimal b, Threshold threshold) {
        return a.subtract(b).abs().compareTo(threshold.of(a.abs().min(b.abs()))) <= 0;
    }
}
