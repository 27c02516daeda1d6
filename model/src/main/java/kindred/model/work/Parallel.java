package kindred.model.work;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Maps lists on all cores, where they are long enough to repay the hand-over. */
public final class Parallel {
    private static final int WORTH_SPLITTING = 64;

    private Parallel() {}

    public static <T, R> List<R> map(List<T> items, Function<? super T, R> function) {
        return stream(items).map(function).toList();
    }

    public static <T> void each(List<T> items, Consumer<? super T> action) {
        stream(items).forEach(action);
    }

    private static <T> Stream<T> stream(List<T> items) {
        return items.size() < WORTH_SPLITTING ? items.stream() : items.parallelStream();
    }
}
