package kindred.files.backup;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;

/** Reads what {@link BackupWriter} wrote, in constant memory. Nothing read is proven sound until {@link #finish}. */
public final class BackupReader {
    private static final int LONGEST_MANIFEST = 16 << 20;
    private static final int LONGEST_LINE = 100;

    private final MessageDigest digest = BackupWriter.sha256();
    private final byte[] buffer = new byte[BackupWriter.BUFFER];
    private final InputStream in;
    private final Manifest manifest;
    private int position;
    private int limit;

    /** Reads as far as the manifest. The caller closes the source. */
    public BackupReader(InputStream source) {
        try {
            in = new GZIPInputStream(source, BackupWriter.BUFFER);
        } catch (ZipException | EOFException notGzip) {
            throw foreign();
        } catch (IOException failure) {
            throw unreadable(failure);
        }
        String first = new String(line(LONGEST_LINE).orElseThrow(BackupReader::foreign), US_ASCII);
        if (!first.matches(BackupWriter.SIGNATURE + "[1-9]\\d{0,5}")) {
            throw foreign();
        }
        int format = Integer.parseInt(first.substring(BackupWriter.SIGNATURE.length()));
        if (format > BackupWriter.FORMAT) {
            throw tooNew("file format", format, BackupWriter.FORMAT);
        }
        manifest = Manifest.of(json(line(LONGEST_MANIFEST).orElseThrow(() -> damaged("its manifest has no end"))));
    }

    /** Reads a whole backup, and refuses it unless it is complete and unchanged. */
    public static Manifest verify(InputStream source) {
        BackupReader reader = new BackupReader(source);
        Manifest manifest = reader.manifest();
        int tables = manifest.control().columnsByTable().size()
                + manifest.data().columnsByTable().size();
        for (int i = 0; i < tables; i++) {
            reader.table(rows -> {});
        }
        reader.finish();
        return manifest;
    }

    public static Refusal damaged(String how) {
        return new Refusal(ErrorCode.BAD_BACKUP, "The backup is damaged: " + how);
    }

    public static Refusal tooNew(String what, int found, int known) {
        return new Refusal(
                ErrorCode.BACKUP_TOO_NEW,
                "The backup was made by a newer release of Kindred: its " + what + " has version " + found
                        + ", and this release reads up to " + known + ". Upgrade first");
    }

    public Manifest manifest() {
        return manifest;
    }

    /** Hands over the next table's rows in pieces, which may end anywhere. */
    public void table(Consumer<byte[]> sink) {
        boolean lineStart = true;
        while (true) {
            fill(3);
            int at = position;
            // A row never begins like the line that ends the table: COPY doubles a backslash that is data.
            while (at < limit - 2 && !(lineStart && buffer[at] == '\\' && buffer[at + 1] == '.')) {
                lineStart = buffer[at++] == '\n';
            }
            boolean ended = at < limit - 2;
            if (at > position) {
                sink.accept(take(at - position));
            }
            if (ended) {
                take(3);
                return;
            }
        }
    }

    /** After the last table. */
    public void finish() {
        String expected = BackupWriter.seal(digest);
        if (line(LONGEST_LINE)
                .filter(found -> expected.equals(new String(found, US_ASCII)))
                .isEmpty()) {
            throw damaged("its checksum does not fit its content");
        }
        if (position < limit || more()) {
            throw damaged("it goes on after its checksum");
        }
    }

    private Optional<byte[]> line(int longest) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        while (line.size() <= longest) {
            fill(1);
            int at = position;
            while (at < limit && buffer[at] != '\n') {
                at++;
            }
            line.writeBytes(take(at - position));
            if (at < limit) {
                take(1);
                return Optional.of(line.toByteArray());
            }
        }
        return Optional.empty();
    }

    private byte[] take(int count) {
        byte[] bytes = Arrays.copyOfRange(buffer, position, position + count);
        position += count;
        digest.update(bytes);
        return bytes;
    }

    private void fill(int least) {
        while (limit - position < least) {
            if (!more()) {
                throw cutOff();
            }
        }
    }

    private boolean more() {
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        position = 0;
        try {
            int count = in.read(buffer, limit, buffer.length - limit);
            limit += Math.max(0, count);
            return count >= 0;
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    private static JsonNode json(byte[] line) {
        try {
            return Json.read(line);
        } catch (Refusal notJson) {
            throw damaged("its manifest is unreadable");
        }
    }

    private static Refusal unreadable(IOException failure) {
        return failure instanceof ZipException ? damaged("it cannot be unpacked") : cutOff();
    }

    private static Refusal cutOff() {
        return new Refusal(ErrorCode.BAD_BACKUP, "The backup is incomplete: it breaks off before its checksum");
    }

    private static Refusal foreign() {
        return new Refusal(ErrorCode.BAD_BACKUP, "This is not a file that 'kindred backup' wrote");
    }
}
