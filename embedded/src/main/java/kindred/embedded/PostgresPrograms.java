package kindred.embedded;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs, unpacked from the distribution or the class path once per user and release. */
final class PostgresPrograms {
    static final String MAJOR_VERSION = "17";
    static final boolean MAC = System.getProperty("os.name", "").startsWith("Mac");

    private PostgresPrograms() {}

    static Path userCache() {
        String configured = System.getenv("XDG_CACHE_HOME");
        Path base = configured == null || configured.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".cache")
                : Path.of(configured);
        return base.resolve("kindred");
    }

    /** The bin directory: in the cache if nobody else can write there, else in the fallback. */
    static Path install(Path cache, Path fallback) throws IOException {
        String archive = archive(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
        Path parent = isOursAlone(cache) ? cache : PrivateFiles.directory(fallback);
        Path home = parent.resolve("postgres-" + MAJOR_VERSION + "-" + checksum(archive));
        if (!Files.isDirectory(home)) {
            unpackOnce(archive, parent, home);
        }
        return home.resolve("bin");
    }

    static String archive(String system, String processor) {
        String family = system.equals("Linux") ? "linux" : system.startsWith("Mac") ? "darwin" : null;
        String architecture = switch (processor) {
            case "amd64", "x86_64" -> "x86_64";
            case "aarch64" -> "arm_64";
            default -> null;
        };
        if (family == null || architecture == null) {
            throw new StartFailure("There is no embedded PostgreSQL for " + system + " on " + processor
                    + "; set KINDRED_DATABASE_URL to use an outside one");
        }
        return "postgres-" + family + "-" + architecture + ".txz";
    }

    private static boolean isOursAlone(Path cache) {
        try {
            if (!cache.isAbsolute()) {
                return false;
            }
            Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(PrivateFiles.directory(cache));
            return !permissions.contains(PosixFilePermission.GROUP_WRITE)
                    && !permissions.contains(PosixFilePermission.OTHERS_WRITE)
                    && PrivateFiles.owner(cache) == PrivateFiles.currentUser(cache);
        } catch (IOException unwritable) {
            return false;
        }
    }

    /** The monitor keeps out this JVM's threads and the file lock other processes; the rename shows all or nothing. */
    private static synchronized void unpackOnce(String archive, Path parent, Path home) throws IOException {
        try (FileChannel lock =
                FileChannel.open(parent.resolve("unpack.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (!Files.isDirectory(home)) {
                Path draft = parent.resolve("unpacking");
                PrivateFiles.deleteTree(draft);
                unpack(archive, draft);
                PrivateFiles.publish(draft, home);
            }
        }
    }

    private static void unpack(String archive, Path target) throws IOException {
        try (var tar = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(open(archive))))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path path = entry.resolveIn(target);
                Files.createDirectories(entry.isDirectory() ? path : requireNonNull(path.getParent()));
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
                } else if (entry.isLink()) {
                    Files.createLink(path, target.resolve(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, path);
                    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
                    PrivateFiles.sync(path);
                }
            }
        }
    }

    private static String checksum(String archive) throws IOException {
        try (var in = new CheckedInputStream(open(archive), new CRC32C())) {
            in.transferTo(OutputStream.nullOutputStream());
            return Long.toHexString(in.getChecksum().getValue());
        }
    }

    /** The distribution has every platform's archive in one directory. Those for macOS are universal, so one serves both. */
    static Optional<Path> shipped(Path directory, String archive) {
        return Optional.of(directory.resolve(archive.replace("darwin-x86_64", "darwin-arm_64")))
                .filter(Files::isRegularFile);
    }

    private static InputStream open(String archive) throws IOException {
        Optional<Path> shipped = Optional.ofNullable(System.getProperty("kindred.postgres-archives"))
                .flatMap(directory -> shipped(Path.of(directory), archive));
        if (shipped.isPresent()) {
            return Files.newInputStream(shipped.get());
        }
        InputStream in = PostgresPrograms.class.getResourceAsStream("/" + archive);
        if (in == null) {
            throw new StartFailure("This build of Kindred lacks " + archive
                    + "; build it on this machine or with -Dall-platforms, or set KINDRED_DATABASE_URL");
        }
        return in;
    }
}
