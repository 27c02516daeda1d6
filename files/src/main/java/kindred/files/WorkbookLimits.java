package kindred.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import kindred.model.error.Refusal;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Unpacks a workbook once, keeping nothing, to refuse what would fill the reader's memory. The sizes that a zip file
 * declares may be false, so the bytes are counted.
 */
final class WorkbookLimits {
    private static final long MOST_SHARED_TEXT = 128L << 20;
    private static final long MOST_OTHER_PART = 32L << 20;
    private static final long MOST_PER_ROW = 8L << 20;
    private static final int MOST_PARTS = 10_000;
    private static final int MOST_COLUMN_LETTERS = 3;

    private long left;

    private WorkbookLimits(long allowance) {
        this.left = allowance;
    }

    static void check(Content content) throws IOException {
        WorkbookLimits limits = new WorkbookLimits(content.allowance());
        try (ZipFile zip = ZipFile.builder().setPath(content.path()).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.size() > MOST_PARTS) {
                throw tooLarge();
            }
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    limits.check(part.getName().toLowerCase(Locale.ROOT), in);
                }
            }
        }
    }

    private void check(String name, InputStream part) throws IOException {
        boolean sheet = name.contains("worksheets/") && name.endsWith(".xml");
        long most = sheet ? Long.MAX_VALUE : name.contains("sharedstrings") ? MOST_SHARED_TEXT : MOST_OTHER_PART;
        byte[] buffer = new byte[1 << 16];
        SheetScan scan = new SheetScan();
        long size = 0;
        for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
            size += count;
            left -= count;
            if (left < 0) {
                throw Content.bomb();
            }
            if (size > most || (sheet && !scan.accepts(buffer, count))) {
                throw tooLarge();
            }
        }
    }

    private static Refusal tooLarge() {
        return Faults.file("The workbook holds more than can be read in bounded memory; save the sheet as CSV");
    }

    /** The reader holds one row at a time, with a slot for every column up to the last that the row names. */
    private static final class SheetScan {
        private static final int ROW_TAG = 'r' << 16 | 'o' << 8 | 'w';
        private static final int ADDRESS = 'r' << 16 | '=' << 8 | '"';

        private int recent;
        private long sinceRow;
        private int letters = -1;
        private boolean inTag;

        boolean accepts(byte[] bytes, int count) {
            for (int i = 0; i < count; i++) {
                int c = bytes[i] == '\'' ? '"' : bytes[i] & 0xff;
                recent = recent << 8 | c;
                inTag = c == '<' || (inTag && c != '>');
                if (inTag && (recent & 0xffffff) == ROW_TAG) {
                    sinceRow = 0;
                }
                if (inTag && (recent & 0xffffff) == ADDRESS && recent >>> 24 <= ' ') {
                    letters = 0;
                } else if (letters >= 0 && c != '$') {
                    letters = c >= 'A' ? letters + 1 : -1;
                }
                if (letters > MOST_COLUMN_LETTERS) {
                    return false;
                }
            }
            sinceRow += count;
            return sinceRow <= MOST_PER_ROW;
        }
    }
}
