package kindred.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostgresProgramsTest {
    @TempDir
    Path root;

    @Test
    void concurrentStartsShareOneCopyAndAvoidACacheThatOthersCanWrite() throws IOException {
        Path open = Files.createDirectory(root.resolve("open"));
        Files.setPosixFilePermissions(open, PosixFilePermissions.fromString("rwxrwxrwx"));
        Path own = root.resolve("own");
        Files.createDirectories(own.resolve("unpacking/left-by-a-killed-start"));

        List<CompletableFuture<Path>> starts = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> install(open, own), task -> new Thread(task).start()))
                .limit(3)
                .toList();

        Path bin = starts.get(0).join();
        assertThat(starts.stream().map(CompletableFuture::join)).containsOnly(bin);
        assertThat(bin.resolve("postgres")).isExecutable().startsWith(own);
        assertThat(bin.resolveSibling("left-by-a-killed-start")).doesNotExist();
        assertThat(open).isEmptyDirectory();
    }

    @Test
    void knowsLinuxAndMacOsOnBothProcessors() {
        assertThat(PostgresPrograms.archive("Linux", "amd64")).isEqualTo("postgres-linux-x86_64.txz");
        assertThat(PostgresPrograms.archive("Linux", "aarch64")).isEqualTo("postgres-linux-arm_64.txz");
        assertThat(PostgresPrograms.archive("Mac OS X", "x86_64")).isEqualTo("postgres-darwin-x86_64.txz");
        assertThat(PostgresPrograms.archive("Mac OS X", "aarch64")).isEqualTo("postgres-darwin-arm_64.txz");
        assertThatThrownBy(() -> PostgresPrograms.archive("Linux", "s390x"))
                .hasMessageContaining("KINDRED_DATABASE_URL");
    }

    @Test
    void findsEachPlatformsArchiveAmongThoseOfADistribution() throws IOException {
        Path linux = Files.createFile(root.resolve("postgres-linux-arm_64.txz"));
        Path mac = Files.createFile(root.resolve("postgres-darwin-arm_64.txz"));

        assertThat(PostgresPrograms.shipped(root, PostgresPrograms.archive("Linux", "aarch64")))
                .contains(linux);
        assertThat(PostgresPrograms.shipped(root, PostgresPrograms.archive("Mac OS X", "aarch64")))
                .contains(mac);
        assertThat(PostgresPrograms.shipped(root, PostgresPrograms.archive("Mac OS X", "x86_64")))
                .contains(mac);
        assertThat(PostgresPrograms.shipped(root, PostgresPrograms.archive("Linux", "amd64")))
                .isEmpty();
    }

    private static Path install(Path cache, Path fallback) {
        try {
            return PostgresPrograms.install(cache, fallback);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
