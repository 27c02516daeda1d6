package kindred.benchmarks;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import kindred.benchmarks.baseline.DuckDb;
import kindred.benchmarks.people.Population;
import kindred.benchmarks.product.Usage;
import kindred.learning.Accuracy;

/** {@code kindred dedupe} from file to file, and DuckDB beside it. */
final class Deduplicating {
    private static final int LONGEST_MINUTES = 30;

    private Deduplicating() {}

    static List<Figure> duckDb(Run run) throws IOException, SQLException {
        // Its time can vary twofold on one machine, and a slow baseline would flatter dedupe.
        DuckDb first = DuckDb.measure(run.file(), run.people());
        DuckDb second = DuckDb.measure(run.file(), run.people());
        DuckDb duckDb = first.seconds() < second.seconds() ? first : second;
        run.duckDb = duckDb;
        return List.of(Figure.of(
                        "DuckDB: blocking and scoring %,d pairs".formatted(duckDb.pairs()),
                        Figure.rate(run.people().size(), duckDb.seconds()))
                .at(duckDb.accuracy()));
    }

    private record Time(double seconds, double cpu) {}

    private static Time once(Run run, Path clustered, Path log) throws IOException, InterruptedException {
        List<String> arguments = List.of("dedupe", run.file().toString(), "--id", "id", "--out", clustered.toString());
        List<String> java = new ArrayList<>(List.of("-Xmx2g", "-Xlog:gc:file=dedupe-gc.log::filecount=0"));
        if (run.options.jfr) {
            java.add("-XX:StartFlightRecording=settings=profile,filename=dedupe.jfr");
        }
        System.gc();
        double cpuBefore = Usage.cpuOfEndedChildren();
        Stopwatch watch = new Stopwatch();
        Process process = run.launcher().start(java, arguments, log);
        if (!process.waitFor(LONGEST_MINUTES, TimeUnit.MINUTES) || process.exitValue() != 0) {
            process.destroyForcibly();
            throw new IOException("kindred dedupe failed or took too long; see " + log);
        }
        return new Time(watch.seconds(), Usage.cpuOfEndedChildren() - cpuBefore);
    }

    static List<Figure> dedupe(Run run) throws IOException, InterruptedException {
        Path clustered = run.scratch("clustered.csv");
        Path log = run.options.out().resolve("dedupe.log");
        // The quicker of two, as for DuckDB. Each has a new JVM.
        Time time = Collections.min(
                List.of(once(run, clustered, log), once(run, clustered, log)),
                Comparator.comparingDouble(Time::seconds));
        double seconds = time.seconds;
        Population people = run.people();
        Accuracy accuracy = people.accuracy(clusters(clustered, people));
        Figure figure = Figure.of(
                        "kindred dedupe of %,d records, file to file".formatted(people.size()),
                        "%s; CPU %.1f s".formatted(Figure.rate(people.size(), seconds), time.cpu))
                .at(accuracy);
        String target = "≤ DuckDB, at F1 ≥ 0.99";
        DuckDb duckDb = run.duckDb;
        return List.of(
                duckDb == null
                        ? figure.unjudged(target)
                        : figure.beside("DuckDB %.1f s; %.2f ×".formatted(duckDb.seconds(), seconds / duckDb.seconds()))
                                .target(target, seconds <= duckDb.seconds() && accuracy.f1() >= 0.99),
                Figure.heap("dedupe", Usage.peakHeap(log.resolveSibling("dedupe-gc.log")), 2, true));
    }

    private static List<String> clusters(Path file, Population people) throws IOException {
        Map<String, String> byId = new HashMap<>();
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(file)) {
            csv.forEach(row -> byId.put(row.getField("id"), row.getField("cluster_id")));
        }
        return people.rows().stream()
                .map(row -> requireNonNull(byId.get(row.id()), "A row is missing from the output"))
                .toList();
    }
}
