package kindred.comparators.builtin;

/** Compares computed scores with configured thresholds. */
final class Scores {
    private static final double ROUNDING = 1e-9;

    private Scores() {}

    /** Inclusive, also where binary rounding leaves the score a hair short. */
    static boolean reaches(double score, double threshold) {
        return score >= threshold - ROUNDING;
    }
}
