package kindred.pipeline.task;

import java.io.InputStream;
import java.util.Objects;
import java.util.function.LongFunction;

/** Reads a file, holding one piece of it at a time. An empty piece is its end. */
public final class PieceStream extends InputStream {
    private final LongFunction<byte[]> pieceAt;
    private long next;
    private byte[] piece = new byte[0];
    private int position;

    public PieceStream(long offset, LongFunction<byte[]> pieceAt) {
        this.next = offset;
        this.pieceAt = pieceAt;
    }

    @Override
    public int read() {
        return fill() ? piece[position++] & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, target.length);
        if (length == 0) {
            return 0;
        }
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, piece.length - position);
        System.arraycopy(piece, position, target, offset, count);
        position += count;
        return count;
    }

    private boolean fill() {
        if (position == piece.length) {
            piece = pieceAt.apply(next);
            next += piece.length;
            position = 0;
        }
        return position < piece.length;
    }
}
