package kindred.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a text file's bytes become characters. */
record Encoding(Charset charset, int markBytes) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final List<Charset> MARKED =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    /** Reads the whole file, since its first odd byte may come last. */
    static Encoding of(Content content, @Nullable Charset given, List<String> notes) throws IOException {
        byte[] head = content.head(4096);
        Encoding stated = marked(head)
                .or(() -> Optional.ofNullable(given).map(charset -> new Encoding(charset, 0)))
                .or(() -> wide(head))
                .orElse(null);
        Encoding tried = stated == null ? new Encoding(UTF_8, 0) : stated;
        try (Decoder decoder = tried.decoder(content)) {
            decoder.transferTo(Writer.nullWriter());
            if (decoder.strays() == 0) {
                return tried;
            }
            String complaint = "Line " + decoder.firstStrayLine() + " is not " + tried.charset.name();
            if (given != null || !tried.charset.equals(UTF_8)) {
                throw Faults.file(complaint + "; the file is damaged, or needs another " + Faults.named("encoding"));
            }
            // Western accents stand alone among plain letters. Other scripts come in runs of high bytes.
            if (decoder.straysInRuns() > 3 && decoder.straysInRuns() * 2 > decoder.strays()) {
                throw Faults.file(
                        complaint + ", and the file does not look like Windows-1252 either; name its encoding with "
                                + Faults.named("encoding") + ", such as windows-1251, GBK or Shift_JIS");
            }
            boolean mixed = stated != null || decoder.beyondAscii() * 10 > decoder.strays();
            notes.add(complaint + ", so " + (mixed ? "such bytes were" : "the file was") + " read as Windows-1252; "
                    + Faults.named("encoding") + " names another encoding");
            return mixed ? tried : new Encoding(WESTERN, 0);
        }
    }

    Reader open(Content content) throws IOException {
        return decoder(content);
    }

    private Decoder decoder(Content content) throws IOException {
        InputStream in = content.open();
        in.skipNBytes(markBytes);
        return new Decoder(in, charset, WESTERN);
    }

    private static Optional<Encoding> marked(byte[] head) {
        String bytes = new String(head, ISO_8859_1);
        return MARKED.stream()
                .filter(charset -> bytes.startsWith(new String("\uFEFF".getBytes(charset), ISO_8859_1)))
                .findFirst()
                .map(charset -> new Encoding(charset, "\uFEFF".getBytes(charset).length));
    }

    /** UTF-16 without a mark has a zero in every other byte. Zeros all over are no text at all. */
    private static Optional<Encoding> wide(byte[] head) {
        int[] zeros = new int[2];
        int controls = 0;
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
            controls += head[i] > 0 && head[i] < '\t' ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > head.length / 16 + 1 + 20 * Math.min(zeros[0], zeros[1])) {
            return Optional.of(new Encoding(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE, 0));
        }
        if (controls > 8 && zeros[0] + zeros[1] > 2) {
            throw RowFile.unknownFormat();
        }
        return Optional.empty();
    }
}
