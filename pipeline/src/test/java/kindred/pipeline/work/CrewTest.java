package kindred.pipeline.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import kindred.pipeline.match.Matcher;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class CrewTest {
    private final Crew crew = new Crew();
    private final Semaphore begun = new Semaphore(0);
    private final Semaphore mayEnd = new Semaphore(0);
    private final AtomicInteger ended = new AtomicInteger();

    @Test
    void theTurnInHandIsFinishedAndNoOtherBegun() throws Exception {
        try (Turns<String> turns = busy()) {
            CompletableFuture<Boolean> dismissed =
                    CompletableFuture.supplyAsync(() -> crew.dismiss(Duration.ofMinutes(1)));
            await().until(turns::dead);
            mayEnd.release(10);

            assertThat(dismissed.get()).isTrue();
            assertThat(ended).hasValue(1);
        }
    }

    @Test
    void aTurnThatOutlastsThePatienceIsLeftBehind() throws Exception {
        try (Turns<String> turns = busy()) {
            assertThat(crew.dismiss(Duration.ofMillis(20))).isFalse();
            assertThat(turns.dead()).isTrue();
            assertThat(ended).hasValue(0);
        } finally {
            mayEnd.release();
        }
    }

    @Test
    void aWorkerIsDeadOnlyOnceItCannotHandleAFailure() {
        Object unprintable = new Object();
        try (Turns<Object> turns = new Turns<>("worker", 1, key -> {
            ended.incrementAndGet();
            throw key.equals(unprintable) ? new Exhausting() : new IllegalStateException();
        })) {
            turns.join(crew);
            turns.wake("ordinary");
            await().until(() -> ended.get() > 1);
            assertThat(crew.dead()).isEmpty();

            turns.wake(unprintable);
            await().until(() -> crew.dead().equals(List.of("worker")));
        }
    }

    @Test
    void aWaitForMatchingIsReleased() throws Exception {
        Bench bench = new Bench(new Model());
        bench.post(Post.person("a", "Last=Quill"));
        try (Matcher matcher = bench.matcher(100)) {
            CompletableFuture<Boolean> matched = CompletableFuture.supplyAsync(
                    () -> matcher.await(bench.tenant(), List.of("Person"), Duration.ofDays(1)));
            matcher.releaseWaiters();
            assertThat(matched.get()).isFalse();
        }
    }

    private Turns<String> busy() throws InterruptedException {
        Turns<String> turns = new Turns<>("worker", 1, key -> {
            begun.release();
            mayEnd.acquireUninterruptibly();
            ended.incrementAndGet();
            return Turns.Result.MORE;
        });
        turns.join(crew);
        turns.wake("a");
        turns.wake("b");
        begun.acquire();
        return turns;
    }

    private static final class Exhausting extends RuntimeException {
        @Override
        public StackTraceElement[] getStackTrace() {
            throw new OutOfMemoryError();
        }
    }
}
