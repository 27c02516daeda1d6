package kindred.model.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void resultsKeepTheOrderOfTheirItemsAtEverySize() {
        for (int size : new int[] {0, 1, 63, 64, 65, 1_000, 10_007}) {
            assertThat(Parallel.map(numbers(size), number -> 2 * number))
                    .isEqualTo(Parallel.mapCostly(numbers(size), number -> 2 * number))
                    .isEqualTo(numbers(size).stream().map(number -> 2 * number).toList());
        }
    }

    @Test
    void workInsideWorkFinishes() {
        AtomicInteger calls = new AtomicInteger();
        Parallel.each(numbers(100), outer -> Parallel.each(numbers(100), inner -> calls.incrementAndGet()));
        assertThat(calls).hasValue(10_000);
    }

    @Test
    void theCallerGetsTheVeryFailure() {
        Error failure = new StackOverflowError();
        assertThatThrownBy(() -> Parallel.each(numbers(5_000), number -> {
                    if (number == 4_321) {
                        throw failure;
                    }
                }))
                .isSameAs(failure);
    }

    private static List<Integer> numbers(int size) {
        return IntStream.range(0, size).boxed().toList();
    }
}
