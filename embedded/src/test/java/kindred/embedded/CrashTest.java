package kindred.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CrashTest {
    @TempDir
    Path directory;

    @Test
    void committedRowsOutliveEveryKindOfKill() throws Exception {
        try (ChildJvm child = ChildJvm.database(directory)) {
            assertThat(child.report()).isEqualTo("start 1");
            child.kill();
        }
        // The database follows its JVM and shuts down cleanly.
        until(() -> !Files.exists(pidFile()));

        try (ChildJvm child = ChildJvm.database(directory)) {
            assertThat(child.report()).isEqualTo("start 2");
            child.handle().children().forEach(ProcessHandle::destroyForcibly);
            child.kill();
        }
        // Its watchdog died too, so the database is an orphan that the next start has to stop.
        ProcessHandle orphan = postmaster();
        assertThat(orphan.info().commandLine()).isPresent();

        try (ChildJvm child = ChildJvm.database(directory)) {
            assertThat(child.report()).isEqualTo("start 3");
            assertThat(orphan.info().commandLine()).isEmpty();
            List<ProcessHandle> everything = new ArrayList<>(List.of(postmaster()));
            postmaster().descendants().forEach(everything::add);
            child.handle().children().forEach(everything::add);
            everything.forEach(ProcessHandle::destroyForcibly);
            child.kill();
        }

        // After a reboot the old process id may be a stranger's, who must come to no harm.
        Process stranger = new ProcessBuilder("cat").start();
        try {
            Files.writeString(pidFile(), Files.readString(pidFile()).replaceFirst("\\d+", "" + stranger.pid()));
            try (EmbeddedDatabase database = EmbeddedDatabase.start(directory)) {
                assertThat(Sql.run(database, "table starts")).hasSize(3);
            }
            assertThat(directory.resolve("postgres.log")).content().contains("automatic recovery");
            assertThat(stranger.isAlive()).isTrue();
        } finally {
            stranger.destroy();
        }
    }

    @Test
    void aFirstStartKilledHalfWayIsMadeAgainAndThenRefusesRivals() throws Exception {
        try (ChildJvm child = ChildJvm.database(directory)) {
            until(() -> drafts().stream().anyMatch(draft -> Files.exists(draft.resolve("PG_VERSION"))));
            List<ProcessHandle> programs = child.handle().descendants().toList();
            child.kill();
            programs.forEach(ProcessHandle::destroyForcibly);
        }
        assertThat(directory.resolve("data")).doesNotExist();

        try (EmbeddedDatabase database = EmbeddedDatabase.start(directory)) {
            long pid = postmaster().pid();
            String refusal = "Another Kindred server (process "
                    + ProcessHandle.current().pid() + ") is using " + directory.toRealPath();
            assertThatThrownBy(() -> EmbeddedDatabase.start(directory.resolve("data/..")))
                    .isInstanceOf(StartFailure.class)
                    .hasMessageStartingWith(refusal);
            try (ChildJvm rival = ChildJvm.database(directory)) {
                assertThat(rival.report()).startsWith(refusal);
            }
            assertThat(Sql.run(database, "select 1")).containsExactly("1");
            assertThat(postmaster().pid()).isEqualTo(pid);
        }
    }

    @Test
    void acknowledgedMessagesOutliveAKill() throws Exception {
        Files.createDirectories(directory.resolve("draft-of-a-killed-format"));
        try (ChildJvm child = new ChildJvm(ChildJvm.command(List.of(), ChildJvm.CLASS_PATH, "kafka", directory))) {
            assertThat(child.report()).isEqualTo("sent");
            child.kill();
        }
        assertThat(drafts()).isEmpty();
        try (EmbeddedKafka kafka = EmbeddedKafka.start(directory)) {
            assertThat(Topic.read(kafka, 1)).containsExactly("acknowledged");
        }
    }

    private Path pidFile() {
        return directory.resolve("data/postmaster.pid");
    }

    private ProcessHandle postmaster() throws IOException {
        return ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile()).get(0)))
                .orElseThrow();
    }

    private List<Path> drafts() throws IOException {
        try (Stream<Path> paths = Files.list(directory)) {
            return paths.filter(path -> path.getFileName().toString().startsWith("draft-"))
                    .toList();
        }
    }

    private static void until(Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            Thread.sleep(5);
        }
    }
}
