package kindred.benchmarks;

import java.util.List;
import kindred.learning.Accuracy;

/** One line of the report. Empty texts are parts that it does not have. */
record Figure(String work, String measured, String accuracy, String baseline, String target, String result) {
    static Figure of(String work, String measured) {
        return new Figure(work, measured, "", "", "", "");
    }

    static Figure failed(String section, Throwable cause) {
        return new Figure(section, String.valueOf(cause), "", "", "", "FAILED");
    }

    /** The product's JVM exits when it runs out of memory, so one that has finished its work had enough. */
    static Figure heap(String process, int megabytes, int limit, boolean finished) {
        return of("Heap of " + process, "at most %,d MB after a collection".formatted(megabytes))
                .target("does its work with -Xmx" + limit + "g", finished);
    }

    Figure at(Accuracy reached) {
        return checked(text(reached));
    }

    Figure checked(String rightness) {
        return new Figure(work, measured, rightness, baseline, target, result);
    }

    Figure beside(String other) {
        return new Figure(work, measured, accuracy, other, target, result);
    }

    Figure target(String wanted, boolean met) {
        return new Figure(work, measured, accuracy, baseline, wanted, met ? "met" : "MISSED");
    }

    /** The section that measures the baseline has not run. */
    Figure unjudged(String wanted) {
        return new Figure(work, measured, accuracy, baseline, wanted, "no baseline");
    }

    boolean isBad() {
        return result.equals("MISSED") || result.equals("FAILED");
    }

    List<String> cells() {
        return List.of(work, measured, accuracy, baseline, target, result);
    }

    private static String text(Accuracy accuracy) {
        return "P %.4f, R %.4f, F1 %.4f".formatted(accuracy.precision(), accuracy.recall(), accuracy.f1());
    }

    static String rate(int records, double seconds) {
        return "%.1f s (%,.0f records/s)".formatted(seconds, records / seconds);
    }
}
