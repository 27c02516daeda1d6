package kindred.files.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.commons.codec.digest.MurmurHash3;

/** A positive number for each of millions of texts, in 12 bytes a slot. A text is known only by a hash of 64 bits. */
final class Tally {
    private long[] hashes = new long[1024];
    private int[] numbers = new int[1024];
    private int size;

    /** 0 for a text that was never put. */
    int get(String text) {
        return numbers[slot(hash(text))];
    }

    void put(String text, int number) {
        put(hash(text), number);
        if (size * 4L > hashes.length * 3L) {
            long[] oldHashes = hashes;
            int[] oldNumbers = numbers;
            hashes = new long[2 * oldHashes.length];
            numbers = new int[hashes.length];
            size = 0;
            for (int i = 0; i < oldHashes.length; i++) {
                if (oldNumbers[i] != 0) {
                    put(oldHashes[i], oldNumbers[i]);
                }
            }
        }
    }

    private void put(long hash, int number) {
        int slot = slot(hash);
        size += numbers[slot] == 0 ? 1 : 0;
        hashes[slot] = hash;
        numbers[slot] = number;
    }

    private int slot(long hash) {
        int slot = (int) hash & (hashes.length - 1);
        while (numbers[slot] != 0 && hashes[slot] != hash) {
            slot = (slot + 1) & (hashes.length - 1);
        }
        return slot;
    }

    private static long hash(String text) {
        return MurmurHash3.hash128x64(text.getBytes(UTF_8))[0];
    }
}
