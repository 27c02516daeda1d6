package kindred.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import kindred.benchmarks.people.Population;
import kindred.benchmarks.people.Rules;
import kindred.model.json.Json;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * The command behind {@code benchmarks/run}, which builds first. Once it has built, a run needs no Maven; from the
 * checkout's root:
 *
 * <pre>
 * java -Xmx4g -XX:+UseSerialGC -Dfile.encoding=UTF-8 \
 *     -cp "benchmarks/target/classes:$(cat benchmarks/target/classpath.txt)" \
 *     kindred.benchmarks.Benchmarks --records 20000 --only floor,load --app path/to/quarkus-run.jar
 * </pre>
 */
@Command(
        name = "benchmarks/run",
        sortOptions = false,
        description = "Measures the packaged product beside its baselines. Exits with 1 if a target is missed.")
public final class Benchmarks implements Callable<Integer> {
    @Mixin
    final Options options = new Options();

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        System.exit(new CommandLine(new Benchmarks()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        if (options.records < 1_000) {
            System.err.println("--records must be at least 1000");
            return 2;
        }
        if (options.generate) {
            generate(Files.createDirectories(options.out()));
            return 0;
        }
        if (!Files.isRegularFile(options.app())) {
            System.err.println("There is no packaged application at " + options.app());
            return 2;
        }
        return measure() ? 0 : 1;
    }

    private void generate(Path directory) throws IOException {
        Population people = Population.of(options.records, Population.SEED);
        people.writeRecords(directory.resolve("records.csv"));
        people.writeTruth(directory.resolve("truth.csv"));
        Files.write(directory.resolve("configuration.json"), Json.write(Rules.configuration()));
        System.out.println("Wrote records.csv, truth.csv and configuration.json to " + directory);
    }

    private boolean measure() throws IOException {
        Path results = options.out().resolve("results.md");
        String machine = machine();
        Report report = new Report(results, machine);
        System.out.println(machine);
        Stopwatch watch = new Stopwatch();
        try (Run run = new Run(options)) {
            for (Section section : Section.values()) {
                if (options.selects(section)) {
                    System.out.printf("%n== %s (at %.0f s)%n", section, watch.seconds());
                    for (Figure figure : figures(section, run)) {
                        report.add(figure);
                    }
                }
            }
        }
        System.out.printf("%nDone in %.0f s; the table is in %s%n", watch.seconds(), results);
        return report.isGood();
    }

    private static List<Figure> figures(Section section, Run run) {
        try {
            return section.measure(run);
        } catch (Exception | LinkageError failure) {
            return List.of(Figure.failed(section.toString(), failure));
        }
    }

    private String machine() {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        return "%,d records; %d cores (%s), %d GB of memory, Java %s; load average %.1f at the start"
                .formatted(
                        options.records,
                        system.getAvailableProcessors(),
                        system.getArch(),
                        system.getTotalMemorySize() >> 30,
                        System.getProperty("java.version"),
                        system.getSystemLoadAverage());
    }
}
