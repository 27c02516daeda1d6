package kindred.model.profile;

import java.math.BigDecimal;
import kindred.model.config.ValueType;
import org.jspecify.annotations.Nullable;

/** A text's place in the order of a data type. Keys of different types are never compared. */
record SortKey(BigDecimal number, String text) implements Comparable<SortKey> {
    /** Null if the text is not of the type. */
    static @Nullable SortKey of(String text, ValueType type) {
        // A whole-number order should still rank 2.5, where a text attribute holds it.
        String spelling = (type.isNumeric() ? ValueType.NUMBER : type).spelling(text);
        if (spelling == null || spelling.isEmpty()) {
            return null;
        }
        // The stored spellings of booleans, dates and times sort as text.
        return type.isNumeric() ? new SortKey(new BigDecimal(spelling), "") : new SortKey(BigDecimal.ZERO, spelling);
    }

    @Override
    public int compareTo(SortKey other) {
        int byNumber = number.compareTo(other.number);
        return byNumber != 0 ? byNumber : text.compareTo(other.text);
    }
}
