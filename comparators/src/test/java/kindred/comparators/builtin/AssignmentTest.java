package kindred.comparators.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AssignmentTest {
    @Test
    void findsTheBestOfAllPermutations() {
        Random random = new Random(8);
        for (int i = 0; i < 2_000; i++) {
            double[][] scores = new double[random.nextInt(7)][];
            Arrays.setAll(
                    scores,
                    row -> random.doubles(scores.length)
                            .map(score -> score < 0.4 ? 0 : score)
                            .toArray());
            assertThat(Assignment.bestTotal(scores)).isCloseTo(byTrial(scores, 0, 0), within(1e-9));
        }
    }

    private static double byTrial(double[][] scores, int row, int usedColumns) {
        return IntStream.range(0, scores.length)
                .filter(column -> (usedColumns & (1 << column)) == 0)
                .mapToDouble(column -> scores[row][column] + byTrial(scores, row + 1, usedColumns | (1 << column)))
                .max()
                .orElse(0);
    }
}
