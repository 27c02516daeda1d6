package kindred.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Prints figures as they come, and keeps a Markdown table of all of them up to date. */
final class Report {
    private static final List<String> COLUMNS = List.of("Work", "Measured", "Accuracy", "Baseline", "Target", "Result");

    private final Path file;
    private final String heading;
    private final List<Figure> figures = new ArrayList<>();

    Report(Path file, String heading) {
        this.file = file;
        this.heading = heading;
    }

    static void progress(String message) {
        System.err.println("  … " + message);
    }

    void add(Figure figure) throws IOException {
        figures.add(figure);
        System.out.println(figure.work() + ": " + figure.measured());
        for (int column = 2; column < COLUMNS.size(); column++) {
            String cell = figure.cells().get(column);
            if (!cell.isEmpty()) {
                System.out.printf("    %-9s %s%n", COLUMNS.get(column), cell);
            }
        }
        Files.writeString(
                file,
                heading + "\n\n" + line(COLUMNS) + "|---".repeat(COLUMNS.size()) + "|\n"
                        + figures.stream().map(row -> line(row.cells())).collect(Collectors.joining()));
    }

    boolean isGood() {
        return figures.stream().noneMatch(Figure::isBad);
    }

    private static String line(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.replace("|", "\\|").replaceAll("\\R", " "))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
