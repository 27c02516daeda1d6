package kindred.pipeline.task.external;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import kindred.pipeline.task.PieceStream;

/** Gives a text file as UTF-8 without a byte order mark. */
final class Utf8 {
    private static final int PIECE_CHARS = 16 * 1024;

    private Utf8() {}

    /** A byte order mark overrules the default. UTF-8 is passed on unchecked, so that a bad byte fails only its line. */
    static InputStream of(InputStream file, Charset encoding) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(file, 3);
        byte[] start = bytes.readNBytes(3);
        String mark = HexFormat.of().formatHex(start);
        if (mark.equals("efbbbf")) {
            return bytes;
        }
        bytes.unread(start);
        boolean wide = (mark.startsWith("fffe") || mark.startsWith("feff"))
                && !encoding.name().contains("32");
        if (!wide && encoding.equals(UTF_8)) {
            return bytes;
        }
        Reader text = new BufferedReader(new InputStreamReader(bytes, wide ? UTF_16 : encoding));
        return new PieceStream(0, offset -> piece(text));
    }

    private static byte[] piece(Reader text) {
        try {
            char[] chars = new char[PIECE_CHARS + 1];
            int count = Math.max(0, text.read(chars, 0, PIECE_CHARS));
            if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
                count += Math.max(0, text.read(chars, count, 1));
            }
            return new String(chars, 0, count).getBytes(UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
