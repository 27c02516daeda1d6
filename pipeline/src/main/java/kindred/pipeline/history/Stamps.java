package kindred.pipeline.history;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import kindred.model.entity.Stamp;
import kindred.model.filter.Condition;
import kindred.model.filter.FieldValue;
import kindred.model.filter.Filter;
import org.jspecify.annotations.Nullable;

/** The filter properties {@code user} and {@code timestamp}. */
final class Stamps {
    private static final String TIMESTAMP = "timestamp";

    /** From one time to another, both included. */
    record Span(long from, long to) {
        static final Span ALWAYS = new Span(0, Long.MAX_VALUE);
        static final Span NEVER = new Span(Long.MAX_VALUE, 0);
    }

    private Stamps() {}

    static List<FieldValue> values(@Nullable Stamp stamp, String property) {
        if (stamp == null) {
            return List.of();
        }
        return switch (property) {
            case "user" -> List.of(FieldValue.text(stamp.user()));
            case TIMESTAMP -> List.of(FieldValue.time(stamp.time()));
            default -> List.of();
        };
    }

    /** A span outside which the filter cannot hold. */
    static Span span(Filter filter) {
        if (filter instanceof Filter.And and) {
            return and.operands().stream()
                    .map(Stamps::span)
                    .reduce(Span.ALWAYS, (a, b) -> new Span(Math.max(a.from, b.from), Math.min(a.to, b.to)));
        }
        if (filter instanceof Filter.Or or) {
            return or.operands().stream()
                    .map(Stamps::span)
                    .reduce(Span.NEVER, (a, b) -> new Span(Math.min(a.from, b.from), Math.max(a.to, b.to)));
        }
        if (!(filter instanceof Condition condition) || !condition.property().equals(TIMESTAMP)) {
            return Span.ALWAYS;
        }
        long[] times = condition.operands().stream()
                .flatMap(operand -> Stream.ofNullable(operand.time()))
                .mapToLong(time -> time.max(BigDecimal.ZERO)
                        .min(BigDecimal.valueOf(Long.MAX_VALUE))
                        .longValue())
                .sorted()
                .toArray();
        Span given = times.length == 0 ? Span.NEVER : new Span(times[0], times[times.length - 1]);
        return switch (condition.function()) {
            case LT, LTE -> new Span(0, given.to);
            case GT, GTE -> new Span(given.from, Long.MAX_VALUE);
            case RANGE -> given;
            default -> condition.function().equality() ? given : Span.ALWAYS;
        };
    }
}
