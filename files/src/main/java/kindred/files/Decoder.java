package kindred.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Decodes text. A stray byte, which the encoding does not allow, is read in a second encoding and counted. */
final class Decoder extends Reader {
    private final InputStream in;
    private final CharsetDecoder decoder;
    private final Charset fallback;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
    private boolean ended;
    private long line = 1;
    private long firstStrayLine;
    private long strays;
    private long straysInRuns;
    private long beyondAscii;
    private char previous;

    Decoder(InputStream in, Charset charset, Charset fallback) {
        this.in = in;
        this.decoder = charset.newDecoder();
        this.fallback = fallback;
    }

    long strays() {
        return strays;
    }

    /** The strays that follow another character beyond ASCII. */
    long straysInRuns() {
        return straysInRuns;
    }

    long firstStrayLine() {
        return firstStrayLine;
    }

    /** The characters beyond ASCII that were properly encoded. */
    long beyondAscii() {
        return beyondAscii;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            fill();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    private void fill() throws IOException {
        if (!ended && bytes.remaining() < 16) {
            bytes.compact();
            int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = read < 0;
            bytes.position(bytes.position() + Math.max(0, read)).flip();
        }
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, ended);
        count(chars.array(), chars.position());
        if (result.isError() && chars.hasRemaining()) {
            firstStrayLine = strays++ == 0 ? line : firstStrayLine;
            straysInRuns += previous > 0x7f ? 1 : 0;
            previous = new String(new byte[] {bytes.get()}, fallback).charAt(0);
            chars.put(previous);
        }
        chars.flip();
    }

    private void count(char[] decoded, int length) {
        char last = previous;
        for (int i = 0; i < length; i++) {
            char c = decoded[i];
            if (c > 0x7f) {
                beyondAscii++;
            } else if (c == '\r' || (c == '\n' && last != '\r')) {
                line++;
            }
            last = c;
        }
        previous = last;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
