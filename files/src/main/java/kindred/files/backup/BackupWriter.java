package kindred.files.backup;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import kindred.model.json.Json;

/**
 * Writes a backup, which is gzip of these lines:
 *
 * <pre>
 * kindred-backup 1
 * the manifest, as JSON
 * for each table of the manifest: its rows in PostgreSQL's COPY text format, and then \.
 * sha256 of all the above, in hex
 * </pre>
 *
 * <p>Only {@link #finish} writes the last line, so what a failure leaves behind is never taken for a backup.
 */
public final class BackupWriter {
    static final String SIGNATURE = "kindred-backup ";
    static final int FORMAT = 1;
    static final int BUFFER = 1 << 16;

    private static final class Gzip extends GZIPOutputStream {
        Gzip(OutputStream target) throws IOException {
            super(target, BUFFER);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }

    private final MessageDigest digest = sha256();
    private final Gzip gzip;
    private final OutputStream out;

    public BackupWriter(OutputStream target, Manifest manifest) {
        try {
            gzip = new Gzip(target);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        out = new BufferedOutputStream(new DigestOutputStream(gzip, digest), BUFFER);
        write((SIGNATURE + FORMAT + "\n").getBytes(US_ASCII));
        write(Json.write(manifest.toJson()));
        write(new byte[] {'\n'});
    }

    /** Adds the next table. The source hands over whole rows. */
    public void table(Consumer<Consumer<byte[]>> source) {
        source.accept(this::write);
        write(new byte[] {'\\', '.', '\n'});
    }

    /** Seals the backup, and closes the target. */
    public void finish() {
        try {
            out.flush();
            gzip.write(seal(digest).getBytes(US_ASCII));
            gzip.write('\n');
            gzip.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static String seal(MessageDigest digest) {
        return "sha256 " + HexFormat.of().formatHex(digest.digest());
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private void write(byte[] bytes) {
        try {
            out.write(bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
