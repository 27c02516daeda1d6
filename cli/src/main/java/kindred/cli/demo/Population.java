package kindred.cli.demo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The example's records, the same on every run and machine.
 *
 * @param subjects the records of each invented person and company: the truth, which the server is never told
 */
record Population(List<List<DemoRecord>> subjects) {
    private static final long SEED = 1851;

    static Population invent() {
        Dice dice = new Dice(SEED);
        List<List<DemoRecord>> subjects = new ArrayList<>(new People(dice).invent(1200));
        subjects.addAll(new Companies(dice).invent(300));
        return new Population(subjects);
    }

    /** One source after another, as they would arrive. */
    List<DemoRecord> records() {
        return subjects.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(DemoRecord::source))
                .toList();
    }
}
