package kindred.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The key of a phrase in the token index, worked out piece by piece. It is stored, so it must never change: 64-bit
 * FNV-1a over the UTF-16 units of the type's name, a zero and the phrase, finished with MurmurHash3's mixer.
 */
final class PhraseHash {
    private static final long FNV_BASIS = 0xcbf29ce484222325L;
    private static final long FNV_PRIME = 0x100000001b3L;

    private PhraseHash() {}

    /** The state in which all phrases of an entity type start. */
    static long start(String type) {
        return absorb(FNV_BASIS, type) * FNV_PRIME;
    }

    static long of(long start, String phrase) {
        return finish(absorb(start, phrase));
    }

    /** As for the tokens joined by colons. */
    static long of(long start, @Nullable String[] tokens) {
        long hash = start;
        boolean begun = false;
        for (String token : tokens) {
            if (token != null) {
                hash = absorb(begun ? (hash ^ ':') * FNV_PRIME : hash, token);
                begun |= !token.isEmpty();
            }
        }
        return finish(hash);
    }

    /** Sorts the first {@code count} hashes, and returns them without repeats. */
    static long[] distinct(long[] hashes, int count) {
        Arrays.sort(hashes, 0, count);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (i == 0 || hashes[i] != hashes[i - 1]) {
                hashes[kept++] = hashes[i];
            }
        }
        return kept == hashes.length ? hashes : Arrays.copyOf(hashes, kept);
    }

    private static long absorb(long start, String text) {
        long hash = start;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * FNV_PRIME;
        }
        return hash;
    }

    private static long finish(long absorbed) {
        long hash = (absorbed ^ (absorbed >>> 33)) * 0xff51afd7ed558ccdL;
        hash = (hash ^ (hash >>> 33)) * 0xc4ceb9fe1a85ec53L;
        return hash ^ (hash >>> 33);
    }
}
