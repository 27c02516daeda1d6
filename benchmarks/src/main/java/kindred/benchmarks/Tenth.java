package kindred.benchmarks;

import java.util.List;
import kindred.benchmarks.baseline.Duke;
import kindred.benchmarks.people.Population;
import kindred.benchmarks.product.Tenant;
import kindred.learning.Accuracy;

/** A tenth of the records, 100,000 in a full run: loaded into the warm server, and given to Duke. */
final class Tenth {
    private Tenth() {}

    static List<Figure> load(Run run) throws Exception {
        Load tenth = Load.measure(Tenant.create(run.server(), "tenth"), people(run));
        run.tenth = tenth;
        int records = tenth.people().size();
        Figure figure = Figure.of(
                        "Load of %,d records, until matching has settled".formatted(records),
                        Figure.rate(records, tenth.settled()))
                .at(tenth.accuracy());
        Load large = run.load;
        if (large == null) {
            return List.of(figure);
        }
        double ratio = micros(large) / micros(tenth);
        return List.of(
                figure,
                Figure.of("Cost per record of the large load", "%.0f µs".formatted(micros(large)))
                        .beside("%.0f µs at %,d; %.2f ×".formatted(micros(tenth), records, ratio))
                        .target("≤ 1.5 ×", ratio <= 1.5));
    }

    static List<Figure> duke(Run run) {
        Population people = people(run);
        Duke duke = Duke.measure(people);
        Figure own = Figure.of(
                        "Duke on %,d records".formatted(people.size()), Figure.rate(people.size(), duke.seconds()))
                .at(duke.accuracy());
        Load tenth = run.tenth;
        if (tenth == null) {
            return List.of(own);
        }
        double ratio = duke.seconds() / tenth.settled();
        Accuracy accuracy = tenth.accuracy();
        return List.of(
                own,
                Figure.of("That load against Duke", Figure.rate(people.size(), tenth.settled()))
                        .at(accuracy)
                        .beside("Duke %.1f s at F1 %.4f; %.2f × its rate"
                                .formatted(duke.seconds(), duke.accuracy().f1(), ratio))
                        .target(
                                "≥ 3 × Duke's rate, at no lower F1",
                                ratio >= 3 && accuracy.f1() >= duke.accuracy().f1()));
    }

    private static Population people(Run run) {
        return Population.of(run.options.records / 10, Population.SEED);
    }

    private static double micros(Load load) {
        return load.settled() * 1e6 / load.people().size();
    }
}
