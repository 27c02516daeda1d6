package kindred.benchmarks;

import java.sql.Connection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import kindred.benchmarks.baseline.Floor;
import kindred.benchmarks.people.Population;
import kindred.benchmarks.people.Rules;
import kindred.benchmarks.product.Server;
import kindred.benchmarks.product.Tenant;
import org.jspecify.annotations.Nullable;

/** The large load, and the floor beneath it. */
final class Loading {
    private Loading() {}

    static List<Figure> floor(Run run) throws Exception {
        Population people = run.people();
        double tokens = Rules.tokensPerRecord(people);
        try (Connection connection = run.server().connect()) {
            Floor floor = Floor.measure(connection, people, tokens);
            run.floor = floor;
            return List.of(Figure.of(
                    "Floor: COPY of %,d records and %,d tokens".formatted(people.size(), floor.tokens()),
                    "%s; records %.1f s, tokens %.1f s; %,d bytes per record"
                            .formatted(
                                    Figure.rate(people.size(), floor.seconds()),
                                    floor.recordSeconds(),
                                    floor.tokenSeconds(),
                                    floor.bytes() / people.size())));
        }
    }

    static List<Figure> load(Run run) throws Exception {
        Population people = run.people();
        Tenant tenant = Tenant.create(run.server(), "large");
        Optional<MergeProbe> neighbour = run.options.selects(Section.NEIGHBOUR)
                ? Optional.of(Merging.neighbour(run.server()))
                : Optional.empty();
        Load load = run.profiled(Section.LOAD, () -> Load.measure(tenant, people, neighbour));
        run.neighbour = neighbour.orElse(null);
        run.load = load;
        int records = people.size();
        return List.of(
                settled(load, run.floor),
                Figure.of("Load: until posted", Figure.rate(records, load.posted())),
                Figure.of("Load: until search and Kafka have caught up", Figure.rate(records, load.caughtUp())),
                Figure.of("Load: CPU until settled", text(load.cpuSettled())),
                Figure.of("Load: CPU until caught up", text(load.cpuCaughtUp())),
                Figure.of("Load: bytes stored per record", bytes(load)));
    }

    static List<Figure> heap(Run run) throws Exception {
        Server server = run.server();
        return List.of(Figure.heap("the server", server.peakHeap(), 1, server.isAlive() && run.load != null));
    }

    private static Figure settled(Load load, @Nullable Floor floor) {
        int records = load.people().size();
        Figure figure = Figure.of(
                        "Load of %,d records over REST, until matching has settled".formatted(records),
                        "%s; %,d merges, %,d events"
                                .formatted(Figure.rate(records, load.settled()), load.merges(), load.events()))
                .at(load.accuracy());
        String target = "≤ 3 × the floor (aim: 1.5 ×), with every event stored";
        if (floor == null) {
            return figure.unjudged(target);
        }
        double ratio = load.settled() / floor.seconds();
        return figure.beside("floor %.1f s; %.2f ×".formatted(floor.seconds(), ratio))
                .target(target, ratio <= 3 && load.hasEveryEvent());
    }

    private static String text(Server.Cpu cpu) {
        return "server JVM %.1f s, PostgreSQL %.1f s, driver %.1f s".formatted(cpu.jvm(), cpu.postgres(), cpu.driver());
    }

    private static String bytes(Load load) {
        int records = load.people().size();
        return load.bytes().entrySet().stream()
                .filter(table -> table.getValue() >= 5L * records)
                .map(table -> "%s %,d".formatted(table.getKey(), table.getValue() / records))
                .collect(Collectors.joining(
                        ", ", "%,d: ".formatted(load.bytes().values().stream().reduce(0L, Long::sum) / records), ""));
    }
}
