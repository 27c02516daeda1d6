package kindred.comparators.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.junit.jupiter.api.Test;

class EditDistanceTest {
    @Test
    void agreesWithCommonsTextUnderEveryLimit() {
        Random random = new Random(7);
        for (int i = 0; i < 20_000; i++) {
            // Lengths around 64 and letters around the end of Latin-1, where the method changes.
            int least = i % 40 == 0 ? 58 : 0;
            int letter = i % 3 == 0 ? 254 : 'a';
            int[] a =
                    random.ints(least + random.nextInt(12), letter, letter + 3).toArray();
            int[] b =
                    random.ints(least + random.nextInt(12), letter, letter + 3).toArray();
            String first = inAscii(a, letter);
            String second = inAscii(b, letter);
            check(
                    EditDistance.LEVENSHTEIN,
                    a,
                    b,
                    LevenshteinDistance.getDefaultInstance().apply(first, second));
            check(EditDistance.WITH_SWAPS, a, b, new DamerauLevenshteinDistance().apply(first, second));
        }
    }

    @Test
    void inLongTextsOnlyLargeDistancesAreOverstated() {
        assertThat(distanceAfterReplacing(10_240, 195)).isEqualTo(195);
        assertThat(distanceAfterReplacing(10_240, 196)).isEqualTo(10_240);
        assertThat(distanceAfterReplacing(1_400, 1_300)).isEqualTo(1_300);
    }

    /** The library's Damerau-Levenshtein distance finds no two characters beyond ASCII equal. */
    private static String inAscii(int[] text, int firstLetter) {
        return new String(Arrays.stream(text).map(c -> c - firstLetter + 'a').toArray(), 0, text.length);
    }

    private static int distanceAfterReplacing(int length, int replaced) {
        int[] text = IntStream.range(0, length).toArray();
        int[] edited = text.clone();
        Arrays.fill(edited, 0, replaced - 1, -1);
        edited[length - 1] = -1;
        return EditDistance.WITH_SWAPS.between(text, edited);
    }

    private static void check(EditDistance measure, int[] a, int[] b, int expected) {
        assertThat(measure.between(a, b)).isEqualTo(expected);
        for (int limit = 0; limit <= 6; limit++) {
            assertThat(measure.within(a, b, limit)).isEqualTo(expected <= limit);
        }
    }
}
