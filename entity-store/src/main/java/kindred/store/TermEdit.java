package kindred.store;

import java.util.Arrays;
import java.util.BitSet;
import kindred.model.entity.ObjectId;
import org.jspecify.annotations.Nullable;

/** What changes in one row of {@code search_term}. Equal to, and ordered like, the row's key and block. */
final class TermEdit implements Comparable<TermEdit> {
    final byte[] key;
    final long block;

    @Nullable
    String text;

    byte @Nullable [] stored;

    private final int hash;

    /** The key's first eight bytes, which settle most comparisons without a look at it. */
    private final long start;

    /** The offset of each member that joins, and the complement of each that leaves. */
    private int[] moves = new int[1];

    private int count;

    TermEdit(byte[] key, long block) {
        this.key = key;
        this.block = block;
        long mixed = block;
        for (byte part : key) {
            mixed = (mixed ^ part) * 0x100000001b3L;
        }
        this.hash = Long.hashCode(mixed);
        long first = 0;
        for (int i = 0; i < Long.BYTES; i++) {
            first = (first << Byte.SIZE) | (i < key.length ? Byte.toUnsignedInt(key[i]) : 0);
        }
        this.start = first;
    }

    /** False if the member is the one that joined last. */
    boolean join(ObjectId member) {
        return move(IdSet.offset(member));
    }

    void leave(ObjectId member) {
        move(~IdSet.offset(member));
    }

    /** The row's members after the edit, in their stored form. */
    byte[] members() {
        if (stored == null && count == 1 && moves[0] >= 0) {
            return IdSet.pack(moves[0]);
        }
        BitSet bits = stored == null ? new BitSet() : IdSet.unpack(stored);
        for (int i = count - 1; i >= 0; i--) {
            bits.set(moves[i] < 0 ? ~moves[i] : moves[i], moves[i] >= 0);
        }
        return IdSet.pack(bits);
    }

    @Override
    public int compareTo(TermEdit other) {
        if (start != other.start) {
            return Long.compareUnsigned(start, other.start);
        }
        int order = Arrays.compareUnsigned(key, other.key);
        return order != 0 ? order : Long.compare(block, other.block);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof TermEdit other && block == other.block && Arrays.equals(key, other.key);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    private boolean move(int move) {
        if (count > 0 && moves[count - 1] == move) {
            return false;
        }
        if (count == moves.length) {
            moves = Arrays.copyOf(moves, 4 * count);
        }
        moves[count++] = move;
        return true;
    }
}
