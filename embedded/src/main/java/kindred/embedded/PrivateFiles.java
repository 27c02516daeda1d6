package kindred.embedded;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Comparator;
import java.util.stream.Stream;

/** Files that only their owner can read, and that a crash leaves either whole or absent. */
public final class PrivateFiles {
    private static final SecureRandom RANDOM = new SecureRandom();

    private PrivateFiles() {}

    /** The secret kept in a file of mode 0600; 256 random bits are put there if it is missing or empty. */
    public static String secret(Path file) throws IOException {
        if (Files.exists(file)) {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
            String kept = Files.readString(file).strip();
            if (!kept.isEmpty()) {
                return kept;
            }
        }
        byte[] bits = new byte[32];
        RANDOM.nextBytes(bits);
        String secret = Base64.getUrlEncoder().withoutPadding().encodeToString(bits);
        write(file, secret + "\n");
        return secret;
    }

    static void write(Path file, String text) throws IOException {
        Path draft = Files.createTempFile(file.getParent(), "draft-", "");
        Files.writeString(draft, text);
        sync(draft);
        publish(draft, file);
    }

    /** Creates the directory with mode 0700 if it is missing, and returns its real path. */
    static Path directory(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) {
            Files.createDirectories(
                    directory, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        return directory.toRealPath();
    }

    static void publish(Path draft, Path target) throws IOException {
        Files.move(draft, target, ATOMIC_MOVE);
        sync(requireNonNull(target.getParent()));
    }

    static void sync(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            channel.force(true);
        }
    }

    static int owner(Path path) throws IOException {
        return (Integer) Files.getAttribute(path, "unix:uid");
    }

    /** This process's user id, read from a file made for the purpose: Java has no dependable call for it. */
    static int currentUser(Path writableDirectory) throws IOException {
        Path probe = Files.createTempFile(writableDirectory, "draft-", "");
        try {
            return owner(probe);
        } finally {
            Files.delete(probe);
        }
    }

    /** Removes what a killed start left half made. The caller holds the directory's lock. */
    static void deleteDrafts(Path directory) throws IOException {
        try (var drafts = Files.newDirectoryStream(directory, "draft-*")) {
            for (Path draft : drafts) {
                try {
                    deleteTree(draft);
                } catch (IOException | UncheckedIOException stillBeingWritten) {
                    // A program of the killed start is still at work in it; a later start removes it.
                }
            }
        }
    }

    static void deleteTree(Path root) throws IOException {
        if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> paths = Files.walk(root)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(path);
                }
            }
        }
    }
}
