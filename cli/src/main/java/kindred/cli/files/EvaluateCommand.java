package kindred.cli.files;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import kindred.files.dedupe.Evaluation;
import kindred.learning.Accuracy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints pairwise precision, recall and F1. */
@Command(name = "evaluate", description = "Score a result of dedupe against the true clusters.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class EvaluateCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "RESULT", description = "A file with an id and a cluster for each row.")
    Path result;

    @Parameters(index = "1", paramLabel = "TRUTH", description = "The same, with the true clusters.")
    Path truth;

    @Option(
            names = "--id",
            paramLabel = "COLUMN",
            description = "Pairs the rows (default: id, or the first shared column).")
    @Nullable
    String id;

    @Option(
            names = "--result-column",
            paramLabel = "COLUMN",
            description = "The result's clusters (default: cluster_id).")
    @Nullable
    String resultColumn;

    @Option(
            names = "--truth-column",
            paramLabel = "COLUMN",
            description = "The true clusters (default: cluster_id or cluster).")
    @Nullable
    String truthColumn;

    @Override
    public void run() {
        try (LocalFiles files = new LocalFiles()) {
            Evaluation evaluation =
                    Evaluation.of(files.input(result), files.input(truth), id, resultColumn, truthColumn);
            Accuracy accuracy = evaluation.accuracy();
            PrintWriter out = spec.commandLine().getOut();
            out.printf(
                    Locale.ROOT,
                    "Precision  %.4f%nRecall     %.4f%nF1         %.4f%n",
                    accuracy.precision(),
                    accuracy.recall(),
                    accuracy.f1());
            out.printf(
                    Locale.ROOT,
                    "Pairs      %,d found, %,d true, %,d both, among %,d rows%n",
                    accuracy.foundPairs(),
                    accuracy.truePairs(),
                    accuracy.correctPairs(),
                    evaluation.rows());
            if (evaluation.missing() > 0) {
                out.printf(
                        Locale.ROOT,
                        "Rows that the result lacks, each counted as a cluster of its own: %,d%n",
                        evaluation.missing());
            }
            if (evaluation.unknown() > 0) {
                out.printf(Locale.ROOT, "Rows that the truth lacks, not scored: %,d%n", evaluation.unknown());
            }
        }
    }
}
