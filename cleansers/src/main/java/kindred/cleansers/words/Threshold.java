package kindred.cleansers.words;

import java.math.BigDecimal;
import java.util.Optional;
import kindred.cleansers.plugin.BadParameterException;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.text.Numbers;

/** An amount, or a percentage of some whole. */
public record Threshold(BigDecimal amount, boolean percent) {
    public static Optional<Threshold> read(Parameters parameters, String name) {
        return parameters.word(name).map(text -> {
            boolean percent = text.endsWith("%");
            BigDecimal amount =
                    Numbers.parse(percent ? text.substring(0, text.length() - 1).strip() : text);
            if (amount == null || amount.signum() < 0) {
                throw new BadParameterException(name, "must be a number or a percentage such as '20%', not below 0");
            }
            return new Threshold(amount, percent);
        });
    }

    /** As {@link #read}, for a share that cannot exceed the whole. */
    public static Optional<Threshold> readShare(Parameters parameters, String name) {
        Optional<Threshold> share = read(parameters, name);
        if (share.filter(found -> found.percent && found.amount.doubleValue() > 100)
                .isPresent()) {
            throw new BadParameterException(name, "must not be above 100%");
        }
        return share;
    }

    public static Threshold percent(int amount) {
        return new Threshold(BigDecimal.valueOf(amount), true);
    }

    public static Threshold zero() {
        return new Threshold(BigDecimal.ZERO, false);
    }

    public BigDecimal of(BigDecimal whole) {
        return percent ? whole.multiply(amount).movePointLeft(2) : amount;
    }

    /** How many of {@code count} things this is; never more than all. */
    public double shareOf(int count) {
        return Math.min(count, percent ? amount.doubleValue() * count / 100 : amount.doubleValue());
    }
}
