package kindred.tokenizers.builtin;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import kindred.cleansers.words.Threshold;

/** The grid points on either side of a number, on a grid so coarse that numbers within the tolerance share one. */
record NumberGrid(Threshold tolerance) {
    private static final int DECIMALS = 4;

    Set<String> tokens(BigDecimal number) {
        if (tolerance.amount().signum() == 0) {
            return Set.of(print(number));
        }
        Set<String> tokens = new LinkedHashSet<>();
        BigDecimal own = tolerance.of(number.abs());
        // With a percentage, a larger neighbour may lie on the next coarser grid.
        for (BigDecimal width : List.of(own, tolerance.of(number.abs().add(own)))) {
            int exponent = exponentAtLeast(width);
            BigDecimal below = number.setScale(-exponent, RoundingMode.FLOOR);
            tokens.add(print(below));
            tokens.add(print(below.add(BigDecimal.ONE.scaleByPowerOfTen(exponent))));
        }
        return tokens;
    }

    /** Of the smallest power of ten that is printable and not below {@code width}. */
    private static int exponentAtLeast(BigDecimal width) {
        if (width.signum() == 0) {
            return -DECIMALS;
        }
        int floor = width.precision() - width.scale() - 1;
        boolean exact = width.compareTo(BigDecimal.ONE.scaleByPowerOfTen(floor)) == 0;
        return Math.max(-DECIMALS, exact ? floor : floor + 1);
    }

    private static String print(BigDecimal number) {
        return number.setScale(DECIMALS, RoundingMode.HALF_UP).toPlainString();
    }
}
