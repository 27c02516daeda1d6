package kindred.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import kindred.model.error.Refusal;
import org.apache.commons.io.input.BoundedInputStream;

/** A file's bytes, unpacked if it is gzipped. */
record Content(Path path) {
    private static final long MOST_UNPACKED = 4L << 30;
    private static final long ALWAYS_ALLOWED = 32L << 20;
    private static final int MOST_PACKING = 200;

    InputStream open() throws IOException {
        InputStream file = new BufferedInputStream(Files.newInputStream(path));
        try {
            file.mark(2);
            boolean gzip = file.read() == 0x1f && file.read() == 0x8b;
            file.reset();
            return gzip
                    ? BoundedInputStream.builder()
                            .setInputStream(new GZIPInputStream(file, 1 << 16))
                            .setMaxCount(allowance())
                            .setOnMaxCount((most, count) -> {
                                throw bomb();
                            })
                            .get()
                    : file;
        } catch (IOException failure) {
            file.close();
            throw failure;
        }
    }

    byte[] head(int bytes) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(bytes);
        }
    }

    /** How many bytes the file may unpack to. */
    long allowance() throws IOException {
        return Math.min(MOST_UNPACKED, Math.max(ALWAYS_ALLOWED, MOST_PACKING * Files.size(path)));
    }

    static Refusal bomb() {
        return Faults.file("The file unpacks to more than " + MOST_PACKING
                + " times its size, or to more than 4 GB; save it as plain CSV");
    }
}
