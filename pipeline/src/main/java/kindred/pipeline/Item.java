package kindred.pipeline;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import kindred.model.error.Refusal;

/** One item of a batch, which succeeds or is refused by itself. */
public sealed interface Item<T> {
    record Accepted<T>(T value) implements Item<T> {}

    record Refused<T>(Refusal refusal) implements Item<T> {}

    static <T> Item<T> attempt(Supplier<T> step) {
        try {
            return new Accepted<>(step.get());
        } catch (Refusal refusal) {
            return new Refused<>(refusal);
        }
    }

    static <T> List<T> accepted(List<Item<T>> items) {
        return items.stream()
                .<T>mapMulti((item, sink) -> {
                    if (item instanceof Accepted<T> accepted) {
                        sink.accept(accepted.value);
                    }
                })
                .toList();
    }

    /** Takes an accepted item a step further; the step may refuse it. */
    default <R> Item<R> then(Function<T, R> step) {
        return this instanceof Accepted<T> accepted
                ? attempt(() -> step.apply(accepted.value))
                : new Refused<>(((Refused<T>) this).refusal);
    }
}
