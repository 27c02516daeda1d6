package kindred.pipeline.work;

import static kindred.pipeline.work.Turns.Result.BUSY;
import static kindred.pipeline.work.Turns.Result.IDLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class GatheringTest {
    private long now;
    private final Gathering gathering = new Gathering(2, () -> now);

    @Test
    void workersRestDuringAQuickStreamOfTheirTenantAndNotAfterIt() {
        write(gathering, 100, 5);
        assertThat(gathering.after("acme", IDLE)).isEqualTo(BUSY);
        assertThat(gathering.after("other", IDLE)).isEqualTo(IDLE);

        now += Duration.ofMillis(150).toNanos();
        assertThat(gathering.after("acme", IDLE)).isEqualTo(IDLE);
    }

    @Test
    void aFewWritesAndASlowStreamAreFollowedAtOnce() {
        write(gathering, 10, 1);
        assertThat(gathering.after("acme", IDLE)).isEqualTo(IDLE);
        write(gathering, 100, 30);
        assertThat(gathering.after("acme", IDLE)).isEqualTo(IDLE);
    }

    @Test
    void aWaitingClientOrSpareCoresEndTheRests() {
        write(gathering, 100, 5);
        gathering.awaited("acme");
        write(gathering, 10, 5);
        assertThat(gathering.after("acme", IDLE)).isEqualTo(IDLE);

        Gathering large = new Gathering(8, () -> now);
        write(large, 100, 5);
        assertThat(large.after("acme", IDLE)).isEqualTo(IDLE);
    }

    private void write(Gathering on, int times, int millisApart) {
        for (int i = 0; i < times; i++) {
            now += Duration.ofMillis(millisApart).toNanos();
            on.written("acme");
        }
    }
}
