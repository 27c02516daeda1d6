package kindred.cli.files;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kindred.files.Faults;
import kindred.files.dedupe.Dataset;
import kindred.model.error.Refusal;
import kindred.model.json.Json;

/** The files that one command reads and writes. No output may be an input or another output. */
final class LocalFiles implements AutoCloseable {
    /** Writes a file's content. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final List<Path> inputs = new ArrayList<>();
    private final List<Path> outputs = new ArrayList<>();
    private final List<Path> temporary = new ArrayList<>();

    /** A pipe is copied, since a file is read more than once. */
    Dataset.Source input(Path file) {
        if (!Files.exists(file) || Files.isDirectory(file) || !Files.isReadable(file)) {
            throw Faults.file("Cannot read " + file + ": "
                    + (Files.isDirectory(file)
                            ? "it is a directory"
                            : Files.exists(file) ? "permission denied" : "there is no such file"));
        }
        inputs.add(file);
        if (Files.isRegularFile(file)) {
            return new Dataset.Source(file, file);
        }
        try (InputStream in = new FileInputStream(file.toFile())) {
            Path copy = temporary(Files.createTempFile("kindred", null));
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return new Dataset.Source(file, copy);
        } catch (IOException failure) {
            throw failed("read", file, failure);
        }
    }

    JsonNode json(Path file) {
        Path readable = input(file).readable();
        try {
            return Json.read(Files.readAllBytes(readable));
        } catch (Refusal invalid) {
            throw Faults.file(invalid.detail().replace("The body", file.toString()));
        } catch (IOException failure) {
            throw failed("read", file, failure);
        }
    }

    /** Refuses now, after all inputs are known and before the work, what could not be written later. */
    void expect(String option, Path file) {
        try {
            Path target = target(file);
            for (Path input : inputs) {
                if (Files.isRegularFile(file) && Files.isSameFile(input, file)) {
                    throw Faults.option(option + " names the input " + input + ", which is never overwritten");
                }
            }
            if (outputs.contains(target)) {
                throw Faults.option(option + " names " + file + ", which another option already writes");
            }
            outputs.add(target);
            if (Files.isDirectory(file)) {
                throw Faults.option("Cannot write " + file + ": it is a directory");
            }
            if (!isDevice(file)) {
                Files.delete(Files.createFile(draft(target)));
            }
        } catch (IOException failure) {
            throw failed("write", file, failure);
        }
    }

    /** The file appears whole or not at all. */
    void write(Path file, Content content) {
        write(file, content, false);
    }

    /** The same for a file that only its owner may read, and that is on the disk before it replaces another. */
    void writeToKeep(Path file, Content content) {
        write(file, content, true);
    }

    private void write(Path file, Content content, boolean toKeep) {
        try {
            Path target = target(file);
            Path written = isDevice(file) ? file : temporary(draft(target));
            if (toKeep && !isDevice(file)) {
                Files.createFile(
                        written, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            }
            try (FileOutputStream stream = new FileOutputStream(written.toFile(), isDevice(file));
                    OutputStream out = new BufferedOutputStream(stream, 1 << 16)) {
                if (!isDevice(file)
                        && Files.exists(target)
                        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(written, Files.getPosixFilePermissions(target));
                }
                content.writeTo(out);
                if (toKeep && !isDevice(file)) {
                    out.flush();
                    stream.getFD().sync();
                }
            }
            if (!isDevice(file)) {
                Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException failure) {
            throw failed("write", file, failure);
        } catch (UncheckedIOException failure) {
            throw failed("write", file, Objects.requireNonNull(failure.getCause()));
        }
    }

    @Override
    public void close() {
        temporary.forEach(file -> file.toFile().delete());
    }

    static Refusal failed(String verb, Path file, IOException failure) {
        String cause = failure instanceof AccessDeniedException
                ? "permission denied"
                : failure instanceof FileSystemException fault
                        ? Objects.toString(fault.getReason(), "there is no such file or directory")
                        : failure.getMessage();
        return Faults.file("Cannot " + verb + " " + file + ": " + cause);
    }

    private Path temporary(Path file) {
        file.toFile().deleteOnExit();
        temporary.add(file);
        return file;
    }

    private static boolean isDevice(Path file) {
        return file.startsWith("/dev/stdout")
                || file.startsWith("/dev/fd")
                || (Files.exists(file) && !Files.isRegularFile(file));
    }

    private static Path target(Path file) throws IOException {
        if (isDevice(file)) {
            return file;
        }
        return Files.exists(file)
                ? file.toRealPath()
                : Objects.requireNonNull(file.toAbsolutePath().getParent())
                        .toRealPath()
                        .resolve(file.getFileName());
    }

    private static Path draft(Path target) {
        return target.resolveSibling(".kindred-" + ProcessHandle.current().pid() + ".part");
    }
}
