package kindred.api.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class SamplingTest {
    private final AtomicLong clock = new AtomicLong();
    private final Deque<Runnable> begun = new ArrayDeque<>();
    private final Sampling<String> sampling = new Sampling<>(begun::add, clock::get);

    @Test
    void scrapesThatComeTogetherShareAReading() {
        read(() -> "first");
        sampling.refresh(() -> "second");
        assertThat(begun).isEmpty();
        assertThat(value()).contains("first");

        pass(Sampling.SHARED);
        read(() -> "third");
        assertThat(value()).contains("third");
    }

    @Test
    void nothingIsGivenOutAfterAFailure() {
        read(() -> "first");
        pass(Sampling.SHARED);
        read(() -> {
            throw new IllegalStateException();
        });
        assertThat(value()).isEmpty();
    }

    @Test
    void aReadingThatHangsHoldsUpNobodyAndIsNotCoveredUpForLong() {
        read(() -> "first");
        pass(Sampling.SHARED);
        sampling.refresh(() -> "late");
        assertThat(value()).contains("first");

        pass(Sampling.OVERDUE);
        sampling.refresh(() -> "another");
        assertThat(begun).hasSize(1);
        assertThat(value()).isEmpty();

        begun.pop().run();
        assertThat(value()).contains("late");
    }

    @Test
    void aReadingFromLongAgoDoesNotStandIn() {
        read(() -> "first");
        pass(Sampling.OLDEST);
        sampling.refresh(() -> "slow");
        assertThat(value()).isEmpty();
    }

    private void read(Supplier<String> reading) {
        sampling.refresh(reading);
        begun.pop().run();
    }

    private Optional<String> value() {
        return sampling.await(clock.get()).map(Sampling.Sample::value);
    }

    private void pass(Duration time) {
        clock.addAndGet(time.toNanos());
    }
}
