package kindred.engine.probabilistic;

/** Between ratios, their binary logarithms, and probabilities. */
public final class Bits {
    private static final double LN_2 = Math.log(2);

    private Bits() {}

    public static double of(double ratio) {
        return Math.log(ratio) / LN_2;
    }

    public static double ratio(double bits) {
        return Math.exp(bits * LN_2);
    }

    public static double odds(double probability) {
        return of(probability / (1 - probability));
    }

    public static double probability(double odds) {
        return 1 / (1 + ratio(-odds));
    }
}
