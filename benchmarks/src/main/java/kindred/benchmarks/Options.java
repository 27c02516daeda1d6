package kindred.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The command line. */
final class Options {
    @Option(names = "--records", paramLabel = "N", description = "Records in the large tenant and file (1000000).")
    int records = 1_000_000;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "SECTION",
            description = "Run these sections, and the load if they need it: ${COMPLETION-CANDIDATES}.")
    List<Section> only = new ArrayList<>();

    @Option(names = "--jfr", description = "Profile the product: one recording for each section.")
    boolean jfr;

    @Option(names = "--app", paramLabel = "JAR", description = "A packaged quarkus-run.jar (the checkout's).")
    @Nullable
    Path app;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "For results, logs and data (benchmarks/target/results).")
    @Nullable
    Path out;

    @Option(names = "--keep", description = "Keep the server's data directory and the files.")
    boolean keep;

    @Option(
            names = "--generate",
            description = "Measure nothing: write records.csv, truth.csv and configuration.json to --out.")
    boolean generate;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    Path checkout() {
        return Path.of(System.getProperty("kindred.root", "")).toAbsolutePath();
    }

    Path app() {
        return app != null ? app : checkout().resolve("api/target/quarkus-app/quarkus-run.jar");
    }

    Path out() {
        return out != null ? out.toAbsolutePath() : checkout().resolve("benchmarks/target/results");
    }

    boolean selects(Section section) {
        return only.isEmpty()
                || only.contains(section)
                || (section == Section.LOAD && only.stream().anyMatch(Section::needsLoad));
    }
}
