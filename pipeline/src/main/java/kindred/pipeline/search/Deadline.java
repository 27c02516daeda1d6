package kindred.pipeline.search;

import java.time.Duration;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/** The time that one search may take. */
final class Deadline {
    private final Duration limit;
    private final long start = System.nanoTime();

    Deadline(Duration limit) {
        this.limit = limit;
    }

    void check() {
        if (System.nanoTime() - start > limit.toNanos()) {
            throw refusal();
        }
    }

    Refusal refusal() {
        return new Refusal(
                ErrorCode.SEARCH_TOO_COSTLY,
                "The search was stopped after " + limit.toSeconds()
                        + " seconds; narrow it with equals, startsWith or a range, or leave out the sort");
    }
}
