package kindred.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @Test
    void aMissOrAFailureSpoilsTheRunAndStaysInItsCell(@TempDir Path directory) throws IOException {
        Path file = directory.resolve("results.md");
        Report report = new Report(file, "A machine");
        report.add(Figure.of("Load", "9 s").beside("floor 4 s").target("≤ 3 ×", true));
        assertThat(report.isGood()).isTrue();
        report.add(Figure.of("Odd", "a|b\nc").target("≤ 1", false));
        assertThat(report.isGood()).isFalse();
        assertThat(Figure.failed("reads", new IOException()).isBad()).isTrue();
        assertThat(Files.readAllLines(file))
                .endsWith("| Load | 9 s |  | floor 4 s | ≤ 3 × | met |", "| Odd | a\\|b c |  |  | ≤ 1 | MISSED |");
    }

    @Test
    void answersThatNeverCameCountAsTheSlowest() {
        Latencies latencies = new Latencies(IntStream.rangeClosed(1, 100)
                .mapToObj(millis -> millis <= 2 ? Double.POSITIVE_INFINITY : millis)
                .toList());
        assertThat(latencies.median()).isEqualTo(52);
        assertThat(latencies.p99()).isInfinite();
        assertThat(latencies.lost()).isEqualTo(2);
    }

    @Test
    void aSectionBringsTheLoadOnlyIfItNeedsIt() {
        assertThat(selected(Section.READS)).containsExactly(Section.LOAD, Section.READS);
        assertThat(selected(Section.DEDUPE)).containsExactly(Section.DEDUPE);
        assertThat(selected()).containsExactly(Section.values());
    }

    private static List<Section> selected(Section... only) {
        Options options = new Options();
        options.only = List.of(only);
        return Stream.of(Section.values()).filter(options::selects).toList();
    }
}
