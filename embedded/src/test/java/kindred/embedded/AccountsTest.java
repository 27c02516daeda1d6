package kindred.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The other tests run as whoever runs the build. Root can also try the other accounts. */
class AccountsTest {
    @TempDir
    Path root;

    @BeforeEach
    void needsRootOnLinux() throws IOException {
        assumeTrue(!PostgresPrograms.MAC && PrivateFiles.currentUser(root) == 0, "only root can change user");
    }

    @Test
    void runsAsAnOrdinaryUserWithoutAHomeAndThenUnderSudo() throws IOException {
        Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwxr-xr-x"));
        Path directory = Files.createDirectory(root.resolve("data"));
        Files.setAttribute(directory, "unix:uid", PostgresAccount.NOBODY);
        List<String> asNobody = List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");
        String classPath = readableClassPath();

        try (var child = new ChildJvm(
                ChildJvm.command(asNobody, classPath, "database", directory).directory(root.toFile()))) {
            assertThat(child.report()).isEqualTo("start 1");
        }
        try (var child = ChildJvm.database(directory)) {
            assertThat(child.report()).isEqualTo("start 2");
        }
        assertThat(PrivateFiles.owner(directory.resolve("data/global/pg_control")))
                .isEqualTo(PostgresAccount.NOBODY);

        Path forbidden = root.resolve("forbidden");
        try (var child = new ChildJvm(
                ChildJvm.command(asNobody, classPath, "database", forbidden).directory(root.toFile()))) {
            assertThat(child.report()).startsWith("Cannot use the directory " + forbidden + ": permission denied");
        }
    }

    @Test
    void runsAsRootWhereUserNamespacesAreDenied() throws IOException {
        Path directory = root.resolve("data");
        try (var child = withFailing(directory, "unshare")) {
            assertThat(child.report()).isEqualTo("start 1");
        }
        assertThat(PrivateFiles.owner(directory.resolve("data"))).isEqualTo(PostgresAccount.NOBODY);
    }

    @Test
    void saysSoWhenRootCannotRunItAtAll() throws IOException {
        try (var child = withFailing(root.resolve("data"), "unshare", "setpriv")) {
            assertThat(child.report()).endsWith("run Kindred as an ordinary user");
        }
    }

    private ChildJvm withFailing(Path directory, String... programs) throws IOException {
        Path bin = Files.createDirectory(root.resolve("bin"));
        for (String program : programs) {
            Files.writeString(bin.resolve(program), "#!/bin/sh\nexit 1\n");
            Files.setPosixFilePermissions(bin.resolve(program), PosixFilePermissions.fromString("rwx------"));
        }
        ProcessBuilder builder = ChildJvm.command(List.of(), ChildJvm.CLASS_PATH, "database", directory);
        builder.environment().put("PATH", bin + File.pathSeparator + System.getenv("PATH"));
        return new ChildJvm(builder);
    }

    /** Maven's repository is in root's home, which other users cannot enter. */
    private String readableClassPath() throws IOException {
        List<String> copies = new ArrayList<>();
        for (String entry : ChildJvm.CLASS_PATH.split(File.pathSeparator, -1)) {
            Path source = Path.of(entry);
            if (entry.isEmpty() || !Files.exists(source)) {
                continue;
            }
            Path copy = root.resolve("class-path-" + copies.size());
            try (Stream<Path> paths = Files.walk(source)) {
                for (Path path : paths.toList()) {
                    Path target = Files.copy(path, copy.resolve(source.relativize(path)));
                    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rwxr-xr-x"));
                }
            }
            copies.add(copy.toString());
        }
        return String.join(File.pathSeparator, copies);
    }
}
