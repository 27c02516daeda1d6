package kindred.learning;

import java.util.Arrays;
import java.util.List;

/** The phrases whose holders have changed of late. It may take an untouched one for touched, but seldom. */
final class Touched {
    private static final int BITS = 14;

    private final long[] words = new long[1 << BITS];

    void add(long[] hashes) {
        for (long hash : hashes) {
            words[word(hash)] |= mark(hash);
        }
    }

    boolean any(List<long[]> lists) {
        for (long[] hashes : lists) {
            for (long hash : hashes) {
                if ((words[word(hash)] & mark(hash)) == mark(hash)) {
                    return true;
                }
            }
        }
        return false;
    }

    void clear() {
        Arrays.fill(words, 0);
    }

    private static int word(long hash) {
        return (int) (hash >>> (Long.SIZE - BITS));
    }

    private static long mark(long hash) {
        return (1L << hash) | (1L << (hash >>> 6)) | (1L << (hash >>> 12));
    }
}
