package kindred.model.filter;

import java.math.BigDecimal;
import kindred.model.value.Numbers;
import kindred.model.value.Times;
import org.jspecify.annotations.Nullable;

/** An argument of a condition, read once in each way that a value may need it. */
public record Operand(
        String text,
        String folded,
        @Nullable BigDecimal number,
        @Nullable BigDecimal time) {
    static Operand of(String text) {
        String plain = Numbers.decimal(text.strip());
        BigDecimal number = plain == null ? null : new BigDecimal(plain);
        Long millis = Times.millis(text.strip());
        return new Operand(text, Words.fold(text), number, millis == null ? number : BigDecimal.valueOf(millis));
    }

    /** Null if it cannot be compared with values of that numeric kind. */
    public @Nullable BigDecimal magnitude(FieldValue.Kind kind) {
        return kind == FieldValue.Kind.NUMBER ? number : time;
    }
}
