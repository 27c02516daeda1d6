package kindred.pipeline.task;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.pipeline.Tenant;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.TaskBench;
import kindred.pipeline.work.Turns.Result;
import kindred.store.Conflict;
import kindred.store.StoreFailure;
import kindred.store.StoredTask;
import kindred.store.TaskFiles;
import kindred.store.TaskStatus;
import org.junit.jupiter.api.Test;

class TaskRunnerTest {
    private record Kind(String type, String name, Function<Chunk, Step> work) implements Task {
        @Override
        public Step step(Chunk chunk) {
            return work.apply(chunk);
        }
    }

    private final Bench bench = new Bench(new Model());
    private final Tenant tenant = bench.tenant();
    private volatile Consumer<Chunk> midChunk = chunk -> {};
    private final Task counting = new Kind("count", "Count", chunk -> {
        long next = chunk.checkpoint().add("at", 1);
        chunk.appendResult("numbers.txt", "text/plain", (next + " ").getBytes(UTF_8));
        chunk.processed(1);
        chunk.expect(chunk.number("to", 0));
        chunk.count("sum", next);
        midChunk.accept(chunk);
        return next == chunk.number("to", 0) ? Task.Step.DONE : Task.Step.MORE;
    });
    private final TaskBench kit = new TaskBench(bench, counting);

    @Test
    void showsProgressAndAnEstimateAndOffersResultsOnlyAtTheEnd() {
        UUID id = countTo(4);
        assertThat(kit.get(id).status()).isEqualTo(TaskStatus.SCHEDULED);
        kit.chunk(id);

        StoredTask running = kit.get(id);
        assertThat(running.status()).isEqualTo(TaskStatus.PROCESSING);
        assertThat(running.remainingMillis()).hasValue(3 * running.work().busyMillis());
        assertThat(kit.results(id)).isEmpty();
        assertThat(kit.reads.count(tenant, false)).isEqualTo(1);

        assertThat(kit.complete(id).get("sum").asInt()).isEqualTo(10);
        assertThat(numbers(id)).isEqualTo("1 2 3 4 ");
        assertThat(kit.get(id).remainingMillis()).isEmpty();
        assertThat(kit.reads.list(tenant, false, 0, 10)).isEmpty();
        assertThat(kit.reads.list(tenant, true, 0, 10)).hasSize(1);
    }

    @Test
    void aPauseInMidChunkIsNotedAtOnceAndTakesEffectAfterIt() {
        UUID id = countTo(3);
        midChunk = chunk -> {
            assertThat(chunk.interrupted()).isFalse();
            kit.tasks.pause(tenant, "ann", id);
            assertThat(kit.get(id).status()).isEqualTo(TaskStatus.PAUSING);
            assertThat(chunk.interrupted()).isTrue();
        };
        assertThat(kit.run(id).status()).isEqualTo(TaskStatus.PAUSED);
        assertThat(kit.run(id).work().processed()).isEqualTo(1);
        assertThat(kit.get(id).updated().user()).isEqualTo("ann");

        midChunk = chunk -> {};
        kit.tasks.resume(tenant, "ann", id);
        kit.complete(id);
        assertThat(numbers(id)).isEqualTo("1 2 3 ");
    }

    @Test
    void aStopEndsTheTaskAndDropsItsHalfWrittenFiles() {
        UUID id = countTo(3);
        midChunk = chunk -> {
            kit.tasks.stop(tenant, "ann", id);
            assertThatThrownBy(() -> kit.tasks.resume(tenant, "ann", id)).hasMessageContaining("being stopped");
        };
        assertThat(kit.run(id).status()).isEqualTo(TaskStatus.CANCELED);
        assertThat(kit.get(id).ended()).isNotNull();
        assertThat(kit.reads.holdingFiles(tenant)).isEmpty();
        assertThatThrownBy(() -> kit.tasks.pause(tenant, "ann", id))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(ErrorCode.BAD_PARAMETER));
    }

    @Test
    void aTaskBetweenChunksPausesAndStopsAtOnce() {
        UUID id = countTo(3);
        kit.tasks.pause(tenant, "ann", id);
        assertThat(kit.get(id).status()).isEqualTo(TaskStatus.PAUSED);
        kit.tasks.stop(tenant, "ann", id);
        assertThat(kit.get(id).status()).isEqualTo(TaskStatus.CANCELED);
        assertThat(kit.run(id).work().processed()).isZero();
    }

    @Test
    void aChunkThatLosesARaceOrMeetsAnOutageLeavesNothingBehind() {
        UUID id = countTo(3);
        AtomicBoolean first = new AtomicBoolean(true);
        midChunk = chunk -> {
            if (first.getAndSet(false)) {
                throw new Conflict(Set.of());
            }
        };
        kit.chunk(id);
        bench.sql("""
                CREATE FUNCTION {t}.refuse() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
                CREATE TRIGGER refuse BEFORE UPDATE ON {t}.task EXECUTE FUNCTION {t}.refuse()""");
        assertThatThrownBy(() -> kit.chunk(id)).isInstanceOf(StoreFailure.class);

        bench.sql("DROP TRIGGER refuse ON {t}.task");
        assertThat(kit.complete(id).get("sum").asInt()).isEqualTo(6);
        assertThat(numbers(id)).isEqualTo("1 2 3 ");
    }

    @Test
    void aFailureGivesARefusalsReasonButNeverAnotherExceptionsText() {
        midChunk = chunk -> {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The file is gone");
        };
        assertThat(kit.run(countTo(3)).error()).isEqualTo("The file is gone");

        midChunk = chunk -> Integer.parseInt("Featherstonehaugh");
        StoredTask failed = kit.run(countTo(3));
        assertThat(failed.status()).isEqualTo(TaskStatus.FAILED);
        assertThat(failed.error()).contains("NumberFormatException").doesNotContain("Featherstonehaugh");
        assertThat(failed.work().processed()).isZero();
    }

    @Test
    void aSecondReplicaLeavesARunningChunkAlone() {
        UUID id = countTo(1);
        AtomicInteger chunks = new AtomicInteger();
        midChunk = chunk -> {
            if (chunks.incrementAndGet() == 1) {
                assertThat(kit.chunk(id)).isEqualTo(Result.IDLE);
            }
        };
        kit.complete(id);
        assertThat(chunks).hasValue(1);
    }

    @Test
    void newRunnersFinishWhatAClosedOneBegan() {
        UUID id = countTo(60);
        AtomicBoolean restarted = new AtomicBoolean();
        midChunk = chunk -> {
            if (chunk.processed() == 20 && !restarted.get()) {
                throw new Refusal(ErrorCode.UNAVAILABLE, "Not now");
            }
        };
        try (TaskRunner runner = kit.runner()) {
            runner.start();
            await().atMost(Duration.ofMinutes(1)).until(() -> kit.get(id).work().processed() == 19);
        }
        assertThat(kit.get(id).status()).isEqualTo(TaskStatus.PROCESSING);

        restarted.set(true);
        try (TaskRunner one = kit.runner();
                TaskRunner other = kit.runner()) {
            one.start();
            other.start();
            await().atMost(Duration.ofMinutes(1)).until(() -> kit.get(id).status() == TaskStatus.COMPLETED);
        }
        assertThat(numbers(id))
                .isEqualTo(IntStream.rangeClosed(1, 60).mapToObj(n -> n + " ").collect(Collectors.joining()));
    }

    @Test
    void aTenantsLaterTasksWaitAndItsLineHasALimit() {
        List<UUID> ids =
                Stream.generate(() -> countTo(1)).limit(Tasks.MOST_UNFINISHED).toList();
        assertThatThrownBy(() -> countTo(1)).hasMessageContaining("100 unfinished tasks");

        UUID waiting = ids.get(TaskRunner.AT_ONCE_PER_TENANT);
        assertThat(kit.run(waiting).status()).isEqualTo(TaskStatus.SCHEDULED);
        kit.tasks.pause(tenant, "ann", ids.get(0));
        kit.complete(waiting);
    }

    @Test
    void filesOfSeveralPiecesAreReadFromAnyOffsetAndTheInputGoesAtTheEnd() {
        byte[] bytes = new byte[2 * TaskFiles.PIECE_BYTES + 17];
        new Random(1).nextBytes(bytes);
        TaskBench copying = new TaskBench(bench, new Kind("copy", "Copy", chunk -> {
            try (InputStream input = chunk.open("in", chunk.checkpoint().number("at"))) {
                byte[] some = input.readNBytes(700_001);
                chunk.appendResult("out", "application/octet-stream", some);
                return chunk.checkpoint().add("at", some.length)
                                < chunk.size("in").orElseThrow()
                        ? Task.Step.MORE
                        : Task.Step.DONE;
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }));
        UUID id = copying.start("copy", Map.of(), Map.of("in", new ByteArrayInputStream(bytes)));
        copying.complete(id);

        assertThat(copying.download(id, "out")).isEqualTo(bytes);
        assertThat(bench.<List<TaskFiles.File>>read(
                        session -> session.taskFiles().of(List.of(id))))
                .extracting(TaskFiles.File::name)
                .containsExactly("out");
    }

    @Test
    void filesExpireOrAreDiscardedAndOldTasksAreForgotten() {
        TaskBench brief = new TaskBench(bench, Duration.ZERO, counting);
        UUID expired = countTo(1);
        UUID kept = countTo(1);
        brief.complete(expired);
        kit.complete(kept);
        assertThat(kit.results(expired)).isEmpty();

        bench.sql("UPDATE {t}.task SET ended = 1");
        kit.tasks.expire(tenant);
        assertThat(kit.reads.holdingFiles(tenant))
                .extracting(shown -> shown.task().id())
                .containsExactly(kept);
        assertThatThrownBy(() -> kit.get(expired)).hasMessageContaining("not found");

        InputStream download = kit.reads.open(tenant, kit.reads.result(tenant, kept, "numbers.txt"));
        kit.tasks.discardFiles(tenant, kept);
        assertThat(kit.reads.holdingFiles(tenant)).isEmpty();
        assertThatThrownBy(download::read).hasMessageContaining("no such file");
    }

    private UUID countTo(int last) {
        return kit.start("count", Map.of("to", Integer.toString(last)));
    }

    private String numbers(UUID id) {
        return new String(kit.download(id, "numbers.txt"), UTF_8);
    }
}
