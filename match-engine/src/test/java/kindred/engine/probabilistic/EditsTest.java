package kindred.engine.probabilistic;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;

class EditsTest {
    @Property(seed = "7", tries = 3000)
    void agreesWithTheFullTable(
            @ForAll @CharRange(from = 'a', to = 'd') @StringLength(max = 7) String a,
            @ForAll @CharRange(from = 'a', to = 'd') @StringLength(max = 7) String b,
            @ForAll @IntRange(max = 3) int limit) {
        int distance = distance(a, b);
        assertThat(Edits.within(a, b, limit)).isEqualTo(distance <= limit);
        assertThat(Edits.within("x" + a + "y", 1, a.length() + 1, "yy" + b + "y", 2, b.length() + 2, limit))
                .isEqualTo(distance <= limit);
        assertThat(Edits.lost(Edits.letters(a), Edits.letters(b))).isLessThanOrEqualTo(distance);
        assertThat(Edits.lost(Edits.neighbours(a), Edits.neighbours(b))).isLessThanOrEqualTo(2 * distance);
    }

    private static int distance(String a, String b) {
        int[][] table = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                int best = i + j;
                if (i > 0 && j > 0) {
                    int replaced = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                    best = Math.min(replaced, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
                }
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    best = Math.min(best, table[i - 2][j - 2] + 1);
                }
                table[i][j] = best;
            }
        }
        return table[a.length()][b.length()];
    }
}
