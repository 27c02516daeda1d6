package kindred.cli.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.files.Faults;
import kindred.files.Format;
import kindred.files.ReadOptions;
import kindred.files.dedupe.ClusteredRows;
import kindred.files.dedupe.Dataset;
import kindred.files.dedupe.GoldenRows;
import kindred.files.dedupe.Report;
import kindred.files.dedupe.Result;
import kindred.learning.Progress;
import kindred.model.json.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Deduplicates a file in this process. */
@Command(name = "dedupe", description = "Find the duplicates in a file, with no server and no rules to write.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class DedupeCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "CSV, TSV, XLSX or JSON Lines.")
    Path file;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The rows with cluster_id added: .csv, .tsv, .xlsx or .jsonl.")
    Path out;

    @Option(
            names = "--id",
            paramLabel = "COLUMN",
            description = "The column that numbers the rows; it is not compared.")
    @Nullable
    String id;

    @Option(names = "--report", paramLabel = "FILE", description = "Write an HTML page on what was learned and found.")
    @Nullable
    Path report;

    @Option(names = "--golden", paramLabel = "FILE", description = "Write one row per entity.")
    @Nullable
    Path golden;

    @Option(names = "--save-config", paramLabel = "FILE", description = "Write the configuration, ready to PUT.")
    @Nullable
    Path saveConfig;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "Run this configuration's rules instead of learning.")
    @Nullable
    Path config;

    @Option(
            names = "--entity-type",
            paramLabel = "TYPE",
            description = "The type of --config that the rows are (default: detected).")
    @Nullable
    String entityType;

    @Option(names = "--link", paramLabel = "OTHER", description = "Match the rows of FILE with those of OTHER.")
    @Nullable
    Path link;

    @Mixin
    ReadingOptions reading;

    private record Output(String option, Path file, Writing writing) {}

    private interface Writing {
        void write(Result result, OutputStream out) throws IOException;
    }

    @Override
    public void run() {
        long start = System.nanoTime();
        if (entityType != null && config == null) {
            throw Faults.option("--entity-type names a type of --config, which is not given");
        }
        List<Output> outputs = outputs();
        Result result;
        try (LocalFiles files = new LocalFiles();
                ProgressBar bar = new ProgressBar(spec.commandLine().getErr())) {
            List<Dataset.Source> sources = Stream.concat(Stream.of(file), Stream.ofNullable(link))
                    .map(files::input)
                    .toList();
            ObjectNode rules = config == null ? null : rules(files.json(config));
            ReadOptions options = ReadOptions.parse(reading.given());
            outputs.forEach(output -> files.expect(output.option, output.file));

            bar.at("Reading", 0);
            Dataset data = Dataset.read(sources, options, id, Format.of(out) == Format.JSON_LINES);
            Progress progress = (stage, done) -> bar.at(stage, 0.05 + 0.9 * done);
            result =
                    rules == null ? Result.learning(data, progress) : Result.byRules(data, rules, entityType, progress);
            bar.at("Writing", 0.95);
            outputs.forEach(output -> files.write(output.file, stream -> output.writing.write(result, stream)));
            bar.at("Done", 1);
        } catch (OutOfMemoryError full) {
            throw Faults.file(
                    "The file needs more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory that Java may use; allow more, as with KINDRED_JAVA_OPTS=-Xmx8g");
        }
        result.notes().forEach(note -> spec.commandLine().getErr().println("Note: " + note));
        boolean piped = outputs.stream().anyMatch(output -> output.file.startsWith("/dev/stdout"));
        PrintWriter summary =
                piped ? spec.commandLine().getErr() : spec.commandLine().getOut();
        result.summary().forEach(summary::println);
        summary.printf(
                Locale.ROOT,
                "Wrote %s in %.1f s%n",
                outputs.stream().map(output -> output.file.toString()).collect(Collectors.joining(", ")),
                (System.nanoTime() - start) / 1e9);
    }

    private List<Output> outputs() {
        List<Output> outputs = new ArrayList<>();
        Format format = Format.of(out);
        outputs.add(new Output("--out", out, (result, stream) -> ClusteredRows.write(result, format, stream)));
        if (golden != null) {
            Format goldenFormat = Format.of(golden);
            outputs.add(
                    new Output("--golden", golden, (result, stream) -> GoldenRows.write(result, goldenFormat, stream)));
        }
        if (saveConfig != null) {
            outputs.add(new Output(
                    "--save-config",
                    saveConfig,
                    (result, stream) -> stream.write(
                            Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(result.configuration()))));
        }
        if (report != null) {
            outputs.add(new Output("--report", report, Report::write));
        }
        return outputs;
    }

    private static ObjectNode rules(JsonNode json) {
        if (!(json instanceof ObjectNode object)) {
            throw Faults.file("--config must name a business configuration, which is a JSON object");
        }
        return object;
    }
}
