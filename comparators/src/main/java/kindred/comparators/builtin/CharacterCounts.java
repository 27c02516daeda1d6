package kindred.comparators.builtin;

import java.util.Arrays;
import java.util.List;

/** How often each of 0 to 9 and a to z occurs in some words. */
final class CharacterCounts {
    private final int[] counts = new int[Character.MAX_RADIX];
    private final int total;

    CharacterCounts(List<String> words) {
        for (String word : words) {
            word.chars()
                    .filter(c -> c <= 'z')
                    .map(c -> Character.digit(c, Character.MAX_RADIX))
                    .filter(index -> index >= 0)
                    .forEach(index -> counts[index]++);
        }
        total = Arrays.stream(counts).sum();
    }

    int largerTotal(CharacterCounts other) {
        return Math.max(total, other.total);
    }

    int overlap(CharacterCounts other) {
        int overlap = 0;
        for (int i = 0; i < counts.length; i++) {
            overlap += Math.min(counts[i], other.counts[i]);
        }
        return overlap;
    }
}
