package kindred.model.filter;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import kindred.model.value.Times;

/**
 * One value of a property.
 *
 * @param ov false for an attribute value that lost survivorship, or lies inside one that did
 * @param alias another spelling of a value that is also present: filters find it, sorts and facets pass over it
 */
public record FieldValue(Kind kind, String text, boolean ov, boolean alias) {
    /** How a value is compared. Stored by name; a property with values of several kinds sorts in this order. */
    public enum Kind {
        NUMBER,
        /** A date or timestamp in its stored spelling. */
        DATE,
        /** An instant, written as epoch milliseconds. */
        MILLIS,
        TEXT,
        /** Text that is equal only in the same case. */
        ID;

        public boolean numeric() {
            return this != TEXT && this != ID;
        }
    }

    public static FieldValue text(String text) {
        return new FieldValue(Kind.TEXT, text, true, false);
    }

    public static FieldValue id(String text) {
        return new FieldValue(Kind.ID, text, true, false);
    }

    public static FieldValue number(long number) {
        return new FieldValue(Kind.NUMBER, Long.toString(number), true, false);
    }

    public static FieldValue number(double number) {
        return new FieldValue(
                Kind.NUMBER, BigDecimal.valueOf(number).stripTrailingZeros().toPlainString(), true, false);
    }

    public static FieldValue time(long epochMillis) {
        return new FieldValue(Kind.MILLIS, Long.toString(epochMillis), true, false);
    }

    /** Another spelling of this value. */
    public FieldValue spelt(String spelling) {
        return new FieldValue(kind, spelling, ov, true);
    }

    /** Of a numeric kind: the number, or the epoch milliseconds. */
    public BigDecimal magnitude() {
        return kind == Kind.DATE ? BigDecimal.valueOf(requireNonNull(Times.millis(text))) : new BigDecimal(text);
    }
}
