package kindred.files.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.junit.jupiter.api.Test;

class BackupFormatTest {
    private static final int GZIP_HEADER = 10;
    private static final Manifest MANIFEST = new Manifest(
            "acme",
            1_700_000_000_000L,
            "{\n\"tenantName\":\"Ünï\"}",
            new Manifest.Part(3, Map.of("client", List.of("id", "name")), Map.of()),
            new Manifest.Part(6, Map.of("record", List.of("body")), Map.of("object_id", 99_000_000_000_001L)));

    @Test
    void rowsComeBackAsTheyWereWhereverTheyFallInTheBuffer() {
        for (int padding = BackupWriter.BUFFER - 300; padding < BackupWriter.BUFFER + 5; padding++) {
            String rows = "x".repeat(padding) + "\\\\.\n\\\\.\n\\N\n\nsha256 0\n.\n";
            BackupReader reader = new BackupReader(new ByteArrayInputStream(backup(rows, "")));

            assertThat(reader.manifest()).isEqualTo(MANIFEST);
            assertThat(table(reader)).isEqualTo(rows);
            assertThat(table(reader)).isEmpty();
            reader.finish();
        }
    }

    @Test
    void aFileThatIsCutOffAnywhereIsRefused() {
        byte[] whole = backup("a\tAnn\n", "{}\n");
        assertThat(BackupReader.verify(new ByteArrayInputStream(whole))).isEqualTo(MANIFEST);
        for (int length = 0; length < whole.length; length++) {
            assertRefused(Arrays.copyOf(whole, length), ErrorCode.BAD_BACKUP, "");
        }
    }

    @Test
    void aChangeOfAnyByteIsRefused() {
        byte[] whole = backup("a\tAnn\n", "{}\n");
        for (int at = GZIP_HEADER; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= (byte) 0xff;
            assertThatThrownBy(() -> BackupReader.verify(new ByteArrayInputStream(changed)))
                    .isInstanceOf(Refusal.class);
        }
    }

    @Test
    void soIsAnEditUnderSoundCompression() throws IOException {
        assertRefused(edited(text -> text.replace("Ann", "Bob")), ErrorCode.BAD_BACKUP, "checksum does not fit");
        assertRefused(edited(text -> text.replace("acme", "apex")), ErrorCode.BAD_BACKUP, "checksum does not fit");
        assertRefused(edited(text -> text + "more\n"), ErrorCode.BAD_BACKUP, "goes on after");
        assertRefused(edited(text -> text.substring(0, text.indexOf("sha256"))), ErrorCode.BAD_BACKUP, "incomplete");
        assertRefused(edited(text -> text.replace("\"data\"", "\"date\"")), ErrorCode.BAD_BACKUP, "manifest");
        assertRefused(edited(text -> "id,name\n"), ErrorCode.BAD_BACKUP, "not a file that");
        assertRefused(edited(text -> text.replace("backup 1", "backup 2")), ErrorCode.BACKUP_TOO_NEW, "version 2");
    }

    @Test
    void aWriterThatDoesNotFinishLeavesNoBackup() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        BackupWriter writer = new BackupWriter(out, MANIFEST);
        writer.table(rows -> {});
        writer.table(rows -> {});
        assertRefused(out.toByteArray(), ErrorCode.BAD_BACKUP, "incomplete");
    }

    private static void assertRefused(byte[] file, ErrorCode code, String words) {
        assertThatThrownBy(() -> BackupReader.verify(new ByteArrayInputStream(file)))
                .isInstanceOfSatisfying(Refusal.class, refusal -> {
                    assertThat(refusal.code()).isEqualTo(code);
                    assertThat(refusal.detail()).contains(words);
                });
    }

    private static byte[] edited(UnaryOperator<String> edit) throws IOException {
        byte[] plain = new GZIPInputStream(new ByteArrayInputStream(backup("a\tAnn\n", "{}\n"))).readAllBytes();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(out)) {
            gzip.write(edit.apply(new String(plain, UTF_8)).getBytes(UTF_8));
        }
        return out.toByteArray();
    }

    private static byte[] backup(String first, String second) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        BackupWriter writer = new BackupWriter(out, MANIFEST);
        writer.table(rows -> rows.accept(first.getBytes(UTF_8)));
        writer.table(rows -> rows.accept(second.getBytes(UTF_8)));
        writer.finish();
        return out.toByteArray();
    }

    private static String table(BackupReader reader) {
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        reader.table(rows::writeBytes);
        return rows.toString(UTF_8);
    }
}
