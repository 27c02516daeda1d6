package kindred.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.junit.jupiter.api.Test;

class UpdateGuardTest {
    private static final Optional<SavedConfiguration> CURRENT =
            Optional.of(new SavedConfiguration(2, "{}", 50_000, 49_200, "ops", "7-2"));

    @Test
    void aDateHoldsFromTheStoredTimeOn() {
        assertThat(holds(since(49_000), CURRENT)).isFalse();
        assertThat(holds(since(50_000), CURRENT)).isTrue();
        assertThat(holds(since(51_000), CURRENT)).isTrue();
        assertThat(holds(since(0), Optional.empty())).isTrue();
        assertThat(holds(UpdateGuard.NONE, CURRENT)).isTrue();
    }

    @Test
    void aTagMustNameTheCurrentVersion() {
        assertThat(holds(matching("7-1", "7-2"), CURRENT)).isTrue();
        assertThat(holds(matching("*"), CURRENT)).isTrue();
        assertThat(holds(matching("7-1"), CURRENT)).isFalse();
        assertThat(holds(matching("*"), Optional.empty())).isFalse();
        assertThat(holds(new UpdateGuard(OptionalLong.of(49_000), List.of("7-2")), CURRENT))
                .isFalse();
    }

    @Test
    void theTimeIsAWholeSecondThatAlwaysRises() {
        assertThat(UpdateGuard.NONE.nextUpdatedTime(0, 60_700)).isEqualTo(60_000);
        assertThat(UpdateGuard.NONE.nextUpdatedTime(60_000, 60_800)).isEqualTo(61_000);
        assertThat(UpdateGuard.NONE.nextUpdatedTime(65_000, 60_900)).isEqualTo(66_000);
    }

    @Test
    void theTimePassesAWritersNowButNotADateInTheFuture() {
        assertThat(since(60_000).nextUpdatedTime(10_000, 60_700)).isEqualTo(61_000);
        assertThat(since(999_000).nextUpdatedTime(10_000, 60_700)).isEqualTo(60_000);
    }

    private static boolean holds(UpdateGuard guard, Optional<SavedConfiguration> current) {
        try {
            guard.check(current);
            return true;
        } catch (Refusal refusal) {
            assertThat(refusal.code()).isEqualTo(ErrorCode.STALE_CONFIGURATION);
            return false;
        }
    }

    private static UpdateGuard since(long time) {
        return new UpdateGuard(OptionalLong.of(time), List.of());
    }

    private static UpdateGuard matching(String... tags) {
        return new UpdateGuard(OptionalLong.empty(), List.of(tags));
    }
}
