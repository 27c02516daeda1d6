package kindred.learning;

import java.math.BigDecimal;
import java.math.MathContext;

/** Learned numbers are rounded where they are made, so that the model which was judged is the one which is written. */
final class Rounding {
    private static final MathContext TWO_DIGITS = new MathContext(2);

    private Rounding() {}

    static double significant(double number) {
        return BigDecimal.valueOf(number).round(TWO_DIGITS).doubleValue();
    }

    static double hundredths(double number) {
        return Math.round(number * 100) / 100.0;
    }
}
