package kindred.comparators.builtin;

import java.math.BigDecimal;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.value.Volumes;
import kindred.cleansers.words.Threshold;
import kindred.comparators.ValueComparator;

/** The volumes named in two texts differ by at most {@code toleranceLevel} millilitres. */
final class VolumeComparator implements ValueComparator<Amount> {
    static final MatchClass<?> CLASS = KIND.define(
                    "VolumeComparator", (parameters, context) -> new VolumeComparator(parameters))
            .withParameters("toleranceLevel", "acceptMissingOneof", "acceptMissingBoth")
            .withTokenClass(
                    "VolumeMatchToken", given -> given.with("acceptUndefined", given.flag("acceptMissingBoth", false)));

    private final Threshold tolerance;
    private final boolean acceptMissingOne;
    private final boolean acceptMissingBoth;

    private VolumeComparator(Parameters parameters) {
        tolerance = Threshold.read(parameters, "toleranceLevel").orElse(Threshold.zero());
        acceptMissingOne = parameters.flag("acceptMissingOneof", false);
        acceptMissingBoth = parameters.flag("acceptMissingBoth", false);
    }

    @Override
    public Amount prepare(String value) {
        return new Amount(Volumes.millilitres(value));
    }

    @Override
    public boolean matches(Amount first, Amount second) {
        BigDecimal a = first.number();
        BigDecimal b = second.number();
        if (a == null || b == null) {
            return (a == null && b == null) ? acceptMissingBoth : acceptMissingOne;
        }
        return RangeNumericComparator.within(a, b, tolerance);
    }
}
