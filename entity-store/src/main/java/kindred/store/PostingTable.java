package kindred.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kindred.model.entity.ObjectId;

/**
 * A set of postings in twelve bytes each. The first bits of a hash choose a segment, which is a sorted array; since
 * hashes are spread evenly, a posting's place in it can be guessed. Not thread-safe.
 */
final class PostingTable {
    /** The segment stands for so many bits of the hash at least, and an entity's number has no more than 48. */
    static final int LEAST_BITS = 16;

    private static final int WIDTH = 3;
    private static final int AHEAD = 32;
    private static final int NEAR = 5;
    private static final int ARRAY_HEADER = 16;
    private static final int[] EMPTY = {};
    private static final long LOW_HALF = 0xffffffffL;

    private final int bits;

    /** Each posting is an unsigned number of 96 bits: the last 48 of the hash, then the entity. */
    private final int[][] segments;

    private final int[] sizes;
    private long bytes;

    @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the reads.
    private int seenAhead;

    PostingTable(int bits) {
        this.bits = bits;
        this.segments = new int[1 << bits][];
        this.sizes = new int[segments.length];
        this.bytes = (long) segments.length * (Long.BYTES + Integer.BYTES);
        Arrays.fill(segments, EMPTY);
    }

    long bytes() {
        return bytes;
    }

    /**
     * To be called with each place of the array in turn, before that hash is used. It has the processor fetch the
     * postings of several hashes together, where it would otherwise wait for one after another.
     */
    void lookAhead(long[] hashes, int place) {
        if (place % AHEAD == 0) {
            int sum = 0;
            for (int i = place; i < Math.min(hashes.length, place + AHEAD); i++) {
                int segment = segment(hashes[i]);
                int size = sizes[segment];
                if (size > 0) {
                    int guess = guess(hashes[i], size);
                    int[] rows = segments[segment];
                    sum += rows[WIDTH * Math.max(0, guess - NEAR)]
                            + rows[WIDTH * guess]
                            + rows[WIDTH * Math.min(size - 1, guess + NEAR)];
                }
            }
            seenAhead = sum;
        }
    }

    /** Does nothing if it is there. */
    void add(long hash, long entity) {
        int segment = segment(hash);
        int place = place(segment, hash, entity);
        if (holds(segment, place, hash, entity)) {
            return;
        }
        int size = sizes[segment];
        int[] rows = segments[segment];
        if (WIDTH * size == rows.length) {
            rows = Arrays.copyOf(rows, WIDTH * (size + size / 4 + 8));
            replace(segment, rows);
        }
        System.arraycopy(rows, WIDTH * place, rows, WIDTH * (place + 1), WIDTH * (size - place));
        long head = head(hash, entity);
        rows[WIDTH * place] = (int) (head >>> Integer.SIZE);
        rows[WIDTH * place + 1] = (int) head;
        rows[WIDTH * place + 2] = (int) entity;
        sizes[segment]++;
    }

    /** Does nothing if it is not there. */
    void remove(long hash, long entity) {
        int segment = segment(hash);
        int place = place(segment, hash, entity);
        if (holds(segment, place, hash, entity)) {
            int[] rows = segments[segment];
            System.arraycopy(rows, WIDTH * (place + 1), rows, WIDTH * place, WIDTH * (--sizes[segment] - place));
        }
    }

    /** The lowest {@code limit + 1} at most. An empty list is immutable. */
    List<ObjectId> holders(long hash, int limit) {
        int segment = segment(hash);
        int[] rows = segments[segment];
        int first = place(segment, hash, 0);
        int end = first;
        while (end < sizes[segment] && end - first <= limit && (head(rows, end) & ~0xffffL) == head(hash, 0)) {
            end++;
        }
        if (end == first) {
            return List.of();
        }
        List<ObjectId> holders = new ArrayList<>(end - first);
        for (int place = first; place < end; place++) {
            holders.add(
                    new ObjectId((head(rows, place) & 0xffffL) << Integer.SIZE | (rows[WIDTH * place + 2] & LOW_HALF)));
        }
        return holders;
    }

    /**
     * Forgets the highest hashes until at most so many bytes are in use, or nothing is left.
     *
     * @param highest no posting has a higher hash
     * @return the hash from which on nothing is held any more
     */
    long shrink(long mostBytes, long highest) {
        int segment = segment(highest) + 1;
        do {
            replace(--segment, EMPTY);
            sizes[segment] = 0;
        } while (bytes > mostBytes && segment > 0);
        return ((long) segment << (Long.SIZE - bits)) ^ Long.MIN_VALUE;
    }

    private void replace(int segment, int[] rows) {
        bytes += bytes(rows) - bytes(segments[segment]);
        segments[segment] = rows;
    }

    private static long bytes(int[] rows) {
        return rows.length == 0 ? 0 : ARRAY_HEADER + (long) Integer.BYTES * rows.length;
    }

    private int segment(long hash) {
        return (int) ((hash ^ Long.MIN_VALUE) >>> (Long.SIZE - bits));
    }

    private boolean holds(int segment, int place, long hash, long entity) {
        return place < sizes[segment] && compare(segments[segment], place, head(hash, entity), (int) entity) == 0;
    }

    /** Of the first posting that is not lower. Steps double from the guess, so a crowded hash costs no long walk. */
    private int place(int segment, long hash, long entity) {
        int[] rows = segments[segment];
        long head = head(hash, entity);
        int low = 0;
        int high = sizes[segment];
        int probe = guess(hash, high);
        for (int step = 2; low < high; step = Math.min(2 * step, high)) {
            if (compare(rows, probe, head, (int) entity) < 0) {
                low = probe + 1;
                probe = Math.min(probe + step, (low + high) >>> 1);
            } else {
                high = probe;
                probe = Math.max(probe - step, (low + high) >>> 1);
            }
        }
        return low;
    }

    private int guess(long hash, int size) {
        long share = (hash << bits) >>> Integer.SIZE;
        return (int) ((share * size) >>> Integer.SIZE);
    }

    private static int compare(int[] rows, int place, long head, int tail) {
        int order = Long.compareUnsigned(head(rows, place), head);
        return order != 0 ? order : Integer.compareUnsigned(rows[WIDTH * place + 2], tail);
    }

    private static long head(long hash, long entity) {
        return hash << LEAST_BITS | entity >>> Integer.SIZE;
    }

    private static long head(int[] rows, int place) {
        return (long) rows[WIDTH * place] << Integer.SIZE | (rows[WIDTH * place + 1] & LOW_HALF);
    }
}
