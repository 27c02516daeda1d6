package kindred.pipeline.task.external;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The operator's storage root, with a directory for each tenant and that tenant's buckets below it. No name and no
 * symbolic link leads out of a bucket, and a refusal tells nothing of what lies outside.
 */
public final class Storage {
    static final long LARGEST_INPUT = 1L << 30;

    /** A file as a client names it; {@code parameter} is the one that gave the path. */
    public record Place(String tenant, String bucket, String parameter, String path) {}

    private final @Nullable Path root;

    /** Without a root, every use is refused. */
    public Storage(@Nullable Path root) {
        this.root = root;
    }

    public InputStream open(Place place) {
        Path file = resolve(place);
        try {
            if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
                throw refusal(place.parameter, "names no file in the bucket");
            }
            if (Files.size(file) > LARGEST_INPUT) {
                throw refusal(place.parameter, "names a file of more than 1 GiB; split it");
            }
            return Files.newInputStream(file, NOFOLLOW_LINKS);
        } catch (IOException unreadable) {
            throw refusal(place.parameter, "names a file that the server cannot read");
        }
    }

    /** Refuses, before any work is done, a place where a result must not go. */
    public void checkOutput(Place output, Place input) {
        if (resolve(output).equals(resolve(input))) {
            throw refusal(output.parameter, "names the input file");
        }
    }

    /** Replaces the file in one move. Where the place is a directory, the file goes into it under the given name. */
    void write(Place place, String nameInDirectory, InputStream content) {
        Path target = resolve(place);
        Path file = place.path.endsWith("/") || Files.isDirectory(target, NOFOLLOW_LINKS)
                ? target.resolve(nameInDirectory)
                : target;
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            Files.createDirectories(file.getParent());
            try {
                Files.copy(content, draft);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException unwritable) {
            throw refusal(place.parameter, "names a place that the server cannot write to");
        }
    }

    private Path resolve(Place place) {
        if (root == null || place.bucket.contains("://") || place.path.contains("://")) {
            throw new Refusal(
                    ErrorCode.UNSUPPORTED,
                    "Kindred reads no cloud storage; a bucket is a directory under the operator's KINDRED_STORAGE_DIR"
                            + (root == null ? ", which is not set" : ""));
        }
        Path own;
        try {
            own = root.toRealPath().resolve(place.tenant);
        } catch (IOException unreachable) {
            throw new Refusal(
                    ErrorCode.UNSUPPORTED, "The operator's KINDRED_STORAGE_DIR names no directory on this server");
        }
        Path bucket = within(own, "bucket", place.bucket);
        if (!Files.isDirectory(bucket, NOFOLLOW_LINKS)) {
            throw refusal("bucket", "names no directory in the tenant's storage");
        }
        return within(bucket, place.parameter, place.path);
    }

    /** Follows a name one step at a time, so that even a way out and back in is refused. */
    private static Path within(Path directory, String parameter, String name) {
        Refusal leaves = refusal(parameter, "leads out of its directory");
        try {
            Path relative = directory.getFileSystem().getPath(name);
            if (relative.isAbsolute() || Files.isSymbolicLink(directory)) {
                throw leaves;
            }
            Path reached = directory;
            for (Path step : relative) {
                reached = reached.resolve(step).normalize();
                if (Files.isSymbolicLink(reached)) {
                    reached = reached.toRealPath();
                }
                if (!reached.startsWith(directory)) {
                    throw leaves;
                }
            }
            return reached;
        } catch (InvalidPathException notAPath) {
            throw refusal(parameter, "is not a valid path");
        } catch (IOException danglingLink) {
            throw leaves;
        }
    }

    private static Refusal refusal(String parameter, String fault) {
        return new Refusal(ErrorCode.BAD_PARAMETER, "The parameter '" + parameter + "' " + fault);
    }
}
