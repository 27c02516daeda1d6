package kindred.api.faults;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** Every wait of the suite is for a condition, and only a broken server uses up its time. */
final class Patience {
    static final Duration LIMIT = Duration.ofMinutes(Long.getLong("kindred.faults.patience", 3));

    private Patience() {}

    static ConditionFactory await(String what) {
        return Awaitility.await(what)
                .atMost(LIMIT)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100))
                .pollInSameThread()
                .dontCatchUncaughtExceptions();
    }
}
