package kindred.learning;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A public data set with its true clusters. It is no part of the project, and a test that lacks it is skipped. */
public record Labelled(Table table, List<String> truth) {
    public static Labelled read(String name) throws IOException {
        String given = System.getenv("KINDRED_TEST_DATA");
        Path data =
                given != null ? Path.of(given) : Path.of(System.getProperty("kindred.root", ".."), "../shared/data");
        assumeTrue(Files.exists(data.resolve(name)), "needs " + name + " under KINDRED_TEST_DATA");
        Map<String, String> clusters = new HashMap<>();
        lines(data.resolve(name).resolve("truth.csv")).forEach(cells -> clusters.put(cells.get(0), cells.get(1)));
        List<List<String>> lines = lines(data.resolve(name).resolve("records.csv"));
        List<@Nullable String[]> rows = new ArrayList<>();
        List<String> truth = new ArrayList<>();
        for (List<String> cells : lines.subList(1, lines.size())) {
            truth.add(requireNonNull(clusters.get(cells.get(0))));
            rows.add(cells.subList(1, cells.size()).toArray(String[]::new));
        }
        return new Labelled(new Table(lines.get(0).subList(1, lines.get(0).size()), rows), truth);
    }

    public Accuracy deduplicated(ObjectNode configuration) {
        return Accuracy.of(
                Deduplication.run(table, configuration, Progress.NONE).labels(), truth);
    }

    /** These files have no line breaks inside cells. */
    private static List<List<String>> lines(Path file) throws IOException {
        List<List<String>> lines = new ArrayList<>();
        for (String line : Files.readAllLines(file)) {
            List<String> cells = new ArrayList<>();
            StringBuilder cell = new StringBuilder();
            boolean quoted = false;
            for (int i = 0; i <= line.length(); i++) {
                if (i == line.length() || (line.charAt(i) == ',' && !quoted)) {
                    cells.add(cell.toString());
                    cell.setLength(0);
                } else if (line.charAt(i) == '"') {
                    quoted = !quoted;
                    cell.append(quoted && i > 0 && line.charAt(i - 1) == '"' ? "\"" : "");
                } else {
                    cell.append(line.charAt(i));
                }
            }
            lines.add(cells);
        }
        return lines;
    }
}
