package kindred.model.filter;

import java.util.Comparator;

/** A value's place in a sort. Text counts without case, and by its first hundred characters. */
public record ValueRank(FieldValue.Kind kind, double number, String text) implements Comparable<ValueRank> {
    private static final int SIGNIFICANT = 100;
    private static final Comparator<ValueRank> ORDER = Comparator.comparing(ValueRank::kind)
            .thenComparingDouble(ValueRank::number)
            .thenComparing(ValueRank::text);

    public static ValueRank of(FieldValue value) {
        return value.kind().numeric()
                ? of(value.kind(), value.magnitude().doubleValue())
                : of(value.kind(), value.kind() == FieldValue.Kind.ID ? value.text() : Words.fold(value.text()));
    }

    public static ValueRank of(FieldValue.Kind kind, double number) {
        // Adding zero makes a negative zero positive.
        return new ValueRank(kind, number + 0.0, "");
    }

    public static ValueRank of(FieldValue.Kind kind, String folded) {
        return new ValueRank(kind, 0, folded.substring(0, Math.min(SIGNIFICANT, folded.length())));
    }

    public static Comparator<ValueRank> order(boolean descending) {
        return descending ? ORDER.reversed() : ORDER;
    }

    @Override
    public int compareTo(ValueRank other) {
        return ORDER.compare(this, other);
    }
}
