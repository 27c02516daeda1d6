package kindred.api.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import kindred.model.error.Refusal;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
    private static final long MB = 1 << 20;

    private final MemoryBudget budget = new MemoryBudget(12 * MB, Duration.ZERO);

    @Test
    void aClaimForMoreThanThereIsRunsAloneAndHoldsUpNoSmallOne() {
        MemoryBudget.Claim huge = budget.claim(100 * MB);
        Refusal refusal = attempt(2 * MB);
        assertThat(refusal.code().httpStatus()).isEqualTo(429);
        assertThat(refusal.retryAfter()).isPresent();
        assertThat(attempt(MB)).isNull();

        huge.close();
        assertThat(attempt(8 * MB)).isNull();
    }

    @Test
    void whatIsGivenBackIsGivenBackOnce() {
        MemoryBudget.Claim claim = budget.claim(8 * MB);
        claim.keep(5 * MB);
        assertThat(attempt(4 * MB)).isNotNull();
        assertThat(attempt(3 * MB)).isNull();

        claim.close();
        claim.close();
        budget.claim(7 * MB);
        assertThat(attempt(2 * MB)).isNotNull();
    }

    private Refusal attempt(long bytes) {
        return catchThrowableOfType(Refusal.class, () -> budget.claim(bytes).close());
    }
}
