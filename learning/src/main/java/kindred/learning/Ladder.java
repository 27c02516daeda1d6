package kindred.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kindred.model.rule.Probabilistic;
import kindred.model.rule.Probabilistic.Test;

/**
 * The levels on which a kind of value is compared, with what is expected of each before any data is seen. The
 * expectations start the fit, and carry it where a table is too small to speak for itself.
 */
enum Ladder {
    GIVEN_NAME("exact 76 5e-3, nickname 5 3e-3, edits:1 6 1e-3, initials 2 1e-3, prefix 1 1e-3, contained:0.9 1 1e-3,"
            + " swapped 1 1e-4, edits:2 2 4e-3, sound 1 4e-3, else 5"),
    FAMILY_NAME("exact 80 1e-3, edits:1 7 3e-4, swapped 1 1e-4, contained:0.9 1 1e-4, edits:2 2 2e-3, prefix 1 5e-4,"
            + " sound 1 2e-3, initials 0.3 1e-3, else 7"),
    COMPANY("exact 50 1e-5, edits:1 5 2e-5, words:0.85 10 2e-5, contained:0.9 12 3e-4, edits:3 3 3e-4,"
            + " initials 1 1e-4, words:0.6 6 1e-3, words:0.4 4 5e-3, words:0.2 3 2e-2, else 6"),
    TEXT("exact 65 1e-3, edits:1 7 2e-4, swapped 1 1e-4, edits:2 3 5e-4, words:0.8 3 2e-4, contained:0.9 4 1e-3,"
            + " words:0.5 3 5e-3, words:0.25 2 2e-2, else 12"),
    STREET("exact 76 1e-3, edits:1 6 2e-4, swapped 1 1e-4, edits:2 2 5e-4, prefix 3 5e-4, sameStart:4 2 3e-3, else 10"),
    POSTCODE("exact 78 1e-3, prefix 1 1e-4, edits:1 6 5e-3, sameStart:4 2 2e-3, sameStart:3 2 5e-3,"
            + " edits:2 1 3e-2, sameStart:2 2 2e-2, else 8"),
    DATE(
            "exact 82 1e-4, dayMonth 2 5e-5, edits:1 8 2e-3, edits:2 2 3e-2, sameStart:4 2 1e-2, sameEnd:4 0.5 2e-3, else 3.5"),
    PHONE("exact 74 1e-6, edits:1 6 2e-5, sameEnd:7 3 1e-6, edits:2 1 3e-4, else 16"),
    EMAIL("exact 72 1e-7, edits:1 6 1e-6, edits:2 1 2e-5, words:0.6 5 1e-4, else 16"),
    IDENTIFIER("exact 88 1e-7, edits:1 6 1e-5, edits:2 2 3e-4, else 4"),
    NUMBER("exact 85 1e-2, edits:1 5 2e-2, else 10"),
    CATEGORY("exact 92 0.2, else 8");

    /** A level with its share among matching pairs and among others. */
    record Rung(Test test, double parameter, double m, double u) {}

    private final String text;

    Ladder(String text) {
        this.text = text;
    }

    List<Rung> rungs(boolean swaps) {
        List<Rung> rungs = new ArrayList<>();
        double rest = 1;
        for (String entry : text.split(", ", -1)) {
            String[] fields = entry.split(" ", -1);
            String[] name = fields[0].split(":", -1);
            Test test = Arrays.stream(Test.values())
                    .filter(known -> Probabilistic.spelling(known).equals(name[0]))
                    .findFirst()
                    .orElseThrow();
            if (test != Test.SWAPPED || swaps) {
                double u = test == Test.ELSE ? rest : Double.parseDouble(fields[2]);
                rest -= u;
                double parameter = name.length == 1 ? 0 : Double.parseDouble(name[1]);
                rungs.add(new Rung(test, parameter, Double.parseDouble(fields[1]) / 100, u));
            }
        }
        return rungs;
    }

    boolean has(Test test) {
        return rungs(true).stream().anyMatch(rung -> rung.test() == test);
    }
}
