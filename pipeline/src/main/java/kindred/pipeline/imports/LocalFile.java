package kindred.pipeline.imports;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.codec.digest.DigestUtils;

/** A file of this replica's, which only its account can read and which goes when it is closed. */
public record LocalFile(Path path) implements AutoCloseable {
    public static LocalFile empty() throws IOException {
        return new LocalFile(Files.createTempFile("kindred-import", null));
    }

    /** Closes the stream. */
    public static LocalFile of(InputStream content) throws IOException {
        LocalFile file = empty();
        try (content;
                OutputStream out = file.write()) {
            content.transferTo(out);
            return file;
        } catch (IOException | RuntimeException failure) {
            file.close();
            throw failure;
        }
    }

    public OutputStream write() throws IOException {
        return new BufferedOutputStream(Files.newOutputStream(path), 1 << 16);
    }

    String digest() throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return DigestUtils.sha256Hex(in);
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
    }
}
