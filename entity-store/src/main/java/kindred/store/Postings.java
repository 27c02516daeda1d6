package kindred.store;

import java.util.Arrays;

/** Rows of the token index, each a hash and an entity's number, in the order in which they were added. */
final class Postings {
    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;
    private static final int WORTH_ORDERING = 64;

    private long[] pairs = new long[32];
    private int size;

    void add(long hash, long entity) {
        if (2 * size == pairs.length) {
            pairs = Arrays.copyOf(pairs, 2 * pairs.length);
        }
        pairs[2 * size] = hash;
        pairs[2 * size + 1] = entity;
        size++;
    }

    int size() {
        return size;
    }

    long hash(int place) {
        return pairs[2 * place];
    }

    long entity(int place) {
        return pairs[2 * place + 1];
    }

    long[] hashes() {
        long[] hashes = new long[size];
        Arrays.setAll(hashes, this::hash);
        return hashes;
    }

    long[] entities() {
        long[] entities = new long[size];
        Arrays.setAll(entities, this::entity);
        return entities;
    }

    /** Orders many rows by the first 22 bits of their hashes, which is enough to visit an index's pages in turn. */
    void groupByPage() {
        if (size >= WORTH_ORDERING) {
            long[] spare = new long[2 * size];
            distribute(pairs, spare, Long.SIZE - 2 * DIGIT_BITS);
            distribute(spare, pairs, Long.SIZE - DIGIT_BITS);
        }
    }

    private void distribute(long[] from, long[] to, int shift) {
        int[] next = new int[DIGITS + 1];
        for (int i = 0; i < 2 * size; i += 2) {
            next[digit(from[i], shift) + 1] += 2;
        }
        for (int digit = 0; digit < DIGITS; digit++) {
            next[digit + 1] += next[digit];
        }
        for (int i = 0; i < 2 * size; i += 2) {
            int digit = digit(from[i], shift);
            to[next[digit]++] = from[i];
            to[next[digit]++] = from[i + 1];
        }
    }

    private static int digit(long hash, int shift) {
        return (int) ((hash ^ Long.MIN_VALUE) >>> shift) & (DIGITS - 1);
    }
}
