package kindred.pipeline.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import kindred.pipeline.work.Turns.Result;
import org.junit.jupiter.api.Test;

class PrecedenceTest {
    private static final long MILLISECOND = 1_000_000;

    private final AtomicLong clock = new AtomicLong();
    private final Precedence precedence = new Precedence(2, clock::get);
    private final Function<String, Result> follower = precedence.yielding(this::workTenMilliseconds);

    @Test
    void aFollowerGetsATwentiethOfTheTimeWhileTheMatcherIsBehind() {
        precedence.matched("large", true);
        assertThat(follower.apply("large")).isEqualTo(Result.MORE);
        clock.addAndGet(189 * MILLISECOND);
        assertThat(follower.apply("large")).isEqualTo(Result.BUSY);
        clock.addAndGet(MILLISECOND);
        assertThat(follower.apply("large")).isEqualTo(Result.MORE);
    }

    @Test
    void theRestEndsWhenTheMatcherHasCaughtUp() {
        precedence.matched("large", true);
        assertThat(follower.apply("large")).isEqualTo(Result.MORE);
        precedence.matched("large", false);
        assertThat(twoTurns(follower, "large")).containsOnly(Result.MORE);
    }

    @Test
    void aTypeThatHasCaughtUpDoesNotSpeakForAnother() {
        precedence.matched("large", "Person", true);
        precedence.matched("large", "Location", false);
        assertThat(twoTurns(follower, "large")).containsExactly(Result.MORE, Result.BUSY);

        precedence.matched("large", "Person", false);
        assertThat(twoTurns(follower, "large")).containsOnly(Result.MORE);
    }

    @Test
    void aMatcherThatHasFallenSilentHoldsNobodyBack() {
        precedence.matched("large", true);
        clock.addAndGet(10_001 * MILLISECOND);
        assertThat(twoTurns(follower, "large")).containsOnly(Result.MORE);
    }

    @Test
    void otherTenantsAndLargeMachinesNeverRest() {
        precedence.matched("large", true);
        assertThat(twoTurns(follower, "small")).containsOnly(Result.MORE);

        Precedence roomy = new Precedence(8, clock::get);
        roomy.matched("large", true);
        assertThat(twoTurns(roomy.yielding(this::workTenMilliseconds), "large")).containsOnly(Result.MORE);
    }

    private static List<Result> twoTurns(Function<String, Result> turns, String tenant) {
        return List.of(turns.apply(tenant), turns.apply(tenant));
    }

    private Result workTenMilliseconds(String tenant) {
        clock.addAndGet(10 * MILLISECOND);
        return Result.MORE;
    }
}
