package kindred.pipeline.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.tenant.MatchingSettings;
import kindred.model.tenant.SizeLimits;
import kindred.model.tenant.StreamingSettings;
import kindred.model.tenant.TenantSettings;
import kindred.model.tenant.WriteLimits;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import kindred.store.Store;
import org.junit.jupiter.api.Test;

class AdmissionTest {
    private static final Bench BENCH = new Bench(new Model());

    private final AtomicLong clock = new AtomicLong();
    private final Tenant tenant = BENCH.tenant();

    @Test
    void withoutABacklogLimitTheDatabaseIsNeverAsked() {
        Transactions nowhere = new Transactions(new Store(null), Clock.systemUTC());
        for (WriteLimits limits : List.of(WriteLimits.NONE, new WriteLimits(0, 5000))) {
            Admission admission = new Admission(nowhere, limits);
            assertThat(admission.room(tenant, 1000)).isEqualTo(1000);
            admission.charge(tenant, 1000);
            admission.admit(tenant, 1000);
        }
    }

    @Test
    void aBatchLargerThanTheRateGoesThroughAndIsPaidOffBeforeTheNext() {
        Admission admission = admission(0, 100);
        admission.admit(tenant, 1000);

        Refusal refusal = refusal(admission, 1);
        assertThat(refusal.code()).isEqualTo(ErrorCode.RATE_EXCEEDED);
        assertThat(refusal.retryAfter()).contains(Duration.ofSeconds(10));
        pass(8_900);
        assertThat(refusal(admission, 1).retryAfter()).contains(Duration.ofSeconds(1));
        pass(200);
        admission.admit(tenant, 1);
    }

    @Test
    void eagerWritersGetTheRateAndNoMoreHoweverLongTheyWereIdle() {
        Random random = new Random(429);
        Admission admission = admission(0, 200);
        admission.admit(tenant, 0);
        pass(600_000);
        int admitted = 0;
        for (int step = 0; step < 6000; step++) {
            int records = 1 + random.nextInt(50);
            admitted += refusal(admission, records) == null ? records : 0;
            pass(10);
        }
        assertThat(admitted).isBetween(60 * 200, 61 * 200 + 50);
    }

    @Test
    void aTenantsOwnLimitStandsInPlaceOfTheDefault() {
        TenantSettings own = new TenantSettings(
                MatchingSettings.DEFAULTS,
                SizeLimits.DEFAULTS,
                StreamingSettings.DEFAULTS,
                false,
                new WriteLimits(0, 9));
        Tenant other = new Tenant("other", "other", own, 1, tenant.configuration(), tenant.lookups(), tenant.rules());
        assertThat(admission(50, 1).limits(other)).isEqualTo(new WriteLimits(50, 9));

        Admission admission = admission(0, 1);
        admission.admit(tenant, 100);
        assertThat(admission.room(other, 1000)).isEqualTo(9);
    }

    @Test
    void aFullBacklogRefusesOnEveryReplicaUntilItHasBeenMatched() {
        Admission admission = admission(3, 0);
        for (String key : List.of("a", "b", "c")) {
            admission.admit(tenant, 1);
            BENCH.post(Post.person(key));
        }

        assertThat(refusal(admission, 1).code()).isEqualTo(ErrorCode.BACKLOG_FULL);
        assertThat(refusal(admission(3, 0), 1)).hasMessageContaining("3 entities wait");
        assertThat(admission.room(tenant, 10)).isZero();

        BENCH.settle();
        pass(250);
        assertThat(refusal(admission, 1)).isNull();
        assertThat(admission.room(tenant, 10)).isEqualTo(2);
    }

    @Test
    void backgroundWorkLeavesRoomForRequests() {
        Admission admission = admission(0, 100);
        admission.charge(tenant, admission.room(tenant, 1000));
        pass(1);
        assertThat(admission.room(tenant, 1000)).isZero();
        assertThat(refusal(admission, 10)).isNull();
        pass(1100);
        assertThat(admission.room(tenant, 1000)).isEqualTo(100);
    }

    private Admission admission(int backlog, int rate) {
        return new Admission(BENCH.transactions, new WriteLimits(backlog, rate), clock::get);
    }

    private Refusal refusal(Admission admission, int records) {
        return catchThrowableOfType(Refusal.class, () -> admission.admit(tenant, records));
    }

    private void pass(long millis) {
        clock.addAndGet(Duration.ofMillis(millis).toNanos());
    }
}
