package kindred.pipeline.task.export;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import kindred.pipeline.task.Chunk;

/**
 * A result that many chunks write as one gzip member (RFC 1952); some readers stop after the first of several. Each
 * addition is deflated by itself up to a byte boundary, and the checksum so far travels in the checkpoint.
 */
final class GzipFile {
    private static final String MEDIA_TYPE = "application/gzip";
    private static final String SIZE = "gzip.size";
    private static final String CRC = "gzip.crc";
    private static final byte[] HEADER = {0x1f, (byte) 0x8b, Deflater.DEFLATED, 0, 0, 0, 0, 0, 0, (byte) 0xff};
    private static final short LAST_EMPTY_BLOCK = 3;
    private static final int POLYNOMIAL = 0xedb88320;

    private final Chunk chunk;
    private final String name;

    /** A task writes one such file at a time. */
    GzipFile(Chunk chunk, String name) {
        this.chunk = chunk;
        this.name = name;
    }

    /** Before compression. */
    long size() {
        return chunk.checkpoint().number(SIZE);
    }

    void append(byte[] bytes) {
        if (bytes.length == 0) {
            return;
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (size() == 0) {
            out.writeBytes(HEADER);
        }
        deflate(bytes, out);
        chunk.appendResult(name, MEDIA_TYPE, out.toByteArray());
        CRC32 crc = new CRC32();
        crc.update(bytes);
        chunk.checkpoint().set(CRC, shift((int) chunk.checkpoint().number(CRC), bytes.length) ^ (int) crc.getValue());
        chunk.checkpoint().add(SIZE, bytes.length);
    }

    void finish() {
        if (size() == 0) {
            chunk.appendResult(name, MEDIA_TYPE, HEADER);
        }
        chunk.appendResult(
                name,
                MEDIA_TYPE,
                ByteBuffer.allocate(10)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putShort(LAST_EMPTY_BLOCK)
                        .putInt((int) chunk.checkpoint().number(CRC))
                        .putInt((int) size())
                        .array());
        chunk.checkpoint().set(CRC, 0);
        chunk.checkpoint().set(SIZE, 0);
    }

    private static void deflate(byte[] bytes, ByteArrayOutputStream out) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        try {
            deflater.setInput(bytes);
            byte[] buffer = new byte[64 * 1024];
            int count;
            do {
                count = deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
                out.write(buffer, 0, count);
            } while (count == buffer.length);
        } finally {
            deflater.end();
        }
    }

    /** A checksum's share in that of a text with so many more bytes: the product with x to the power of their bits. */
    private static int shift(int crc, int bytes) {
        int product = crc;
        int power = Integer.MIN_VALUE >>> Byte.SIZE;
        for (int left = bytes; left > 0; left >>= 1, power = multiply(power, power)) {
            product = (left & 1) == 0 ? product : multiply(product, power);
        }
        return product;
    }

    /** Modulo the CRC's polynomial; the highest bit is the constant term. */
    private static int multiply(int one, int other) {
        int product = 0;
        int term = other;
        for (int bits = one; bits != 0; bits <<= 1) {
            product ^= bits < 0 ? term : 0;
            term = (term >>> 1) ^ ((term & 1) == 0 ? 0 : POLYNOMIAL);
        }
        return product;
    }
}
