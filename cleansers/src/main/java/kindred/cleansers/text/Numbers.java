package kindred.cleansers.text;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Exact decimals, small enough that arithmetic on them is cheap. */
public final class Numbers {
    private static final int LONGEST = 400;

    private Numbers() {}

    /** Null unless the whole text is a number. */
    public static @Nullable BigDecimal parse(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        try {
            BigDecimal number = new BigDecimal(text);
            return Math.abs((long) number.scale()) <= LONGEST ? number : null;
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
