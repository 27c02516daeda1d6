package kindred.benchmarks.people;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Chooses among ranked things by the Zipf-Mandelbrot law: the chance of rank r follows 1 / (r + shift)^exponent. */
final class Skewed<T> {
    private final List<T> ranked;
    private final double[] cumulative;

    Skewed(List<T> ranked, double shift, double exponent) {
        this.ranked = ranked;
        cumulative = new double[ranked.size()];
        double sum = 0;
        for (int rank = 0; rank < cumulative.length; rank++) {
            sum += StrictMath.pow(rank + 1 + shift, -exponent);
            cumulative[rank] = sum;
        }
    }

    T pick(Random random) {
        int at = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
        return ranked.get(at < 0 ? -at - 1 : at);
    }
}
