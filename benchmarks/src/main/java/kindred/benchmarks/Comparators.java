package kindred.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import kindred.model.json.Json;

/** Runs {@link ComparatorBenchmark} under JMH, whose harness is generated now so that the linters never see it. */
final class Comparators {
    private static final String BENCHMARK = ComparatorBenchmark.class.getName();

    private Comparators() {}

    static List<Figure> measure(Run run) throws IOException, InterruptedException {
        String classes = System.getProperty("java.class.path");
        String harness = Files.createDirectories(run.scratch("jmh")).toString();
        String[] javac = {
            "-cp", classes, "-d", harness, "-processor", "org.openjdk.jmh.generators.BenchmarkProcessor", BENCHMARK
        };
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, javac) != 0) {
            throw new IOException("JMH's harness could not be generated");
        }
        Path results = run.scratch("jmh.json");
        Path log = run.options.out().resolve("jmh.log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                harness + File.pathSeparator + classes,
                "org.openjdk.jmh.Main",
                "-rff",
                results.toString()));
        command.addAll(List.of("-rf json -foe true -bm avgt -tu ns -f 1 -wi 3 -w 400ms -i 3 -r 400ms".split(" ")));
        Process jmh = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (jmh.waitFor() != 0) {
            throw new IOException("JMH failed; see " + log);
        }
        return Json.read(Files.readAllBytes(results))
                .valueStream()
                .collect(Collectors.groupingBy(
                        result -> result.at("/params/name").asText(),
                        TreeMap::new,
                        Collectors.toMap(
                                result -> result.path("benchmark").asText().substring(BENCHMARK.length() + 1),
                                result -> result.at("/primaryMetric/score").asDouble())))
                .entrySet()
                .stream()
                .map(entry -> figure(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static Figure figure(String name, Map<String, Double> nanos) {
        double own = requireNonNull(nanos.get("kindred"));
        double library = requireNonNull(nanos.get("commonsText"));
        ComparatorBenchmark benchmark = new ComparatorBenchmark();
        benchmark.name = name;
        benchmark.prepare();
        return Figure.of(name + ", one pair", "%.0f ns".formatted(own))
                .checked("the same answer on %,d of %,d pairs"
                        .formatted(benchmark.agreements(), ComparatorBenchmark.PAIRS))
                .beside("Commons Text %.0f ns; %.2f ×".formatted(library, own / library));
    }
}
