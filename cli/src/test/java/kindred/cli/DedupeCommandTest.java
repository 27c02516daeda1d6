package kindred.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.files.ReadOptions;
import kindred.files.RowFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DedupeCommandTest {
    @TempDir
    Path directory;

    private record Outcome(int code, String out, String err) {
        void isRefusal(String... parts) {
            assertThat(code).isEqualTo(1);
            assertThat(err.lines().filter(line -> !line.startsWith("[")))
                    .singleElement()
                    .asString()
                    .startsWith("kindred: ")
                    .contains(parts);
        }
    }

    @BeforeEach
    void people() throws IOException {
        Files.writeString(directory.resolve("in.csv"), people(",", "yyyy-MM-dd"));
    }

    @Test
    void learnsAndWritesEveryOutput() throws IOException {
        Outcome outcome = run(
                "dedupe @in.csv --id id --out @out.csv --golden @golden.xlsx --report @report.html --save-config @rules.json");

        assertThat(outcome.code).as(outcome.err).isZero();
        assertThat(outcome.out).contains("250 rows describe 200 entities", "50 clusters have more than one row");
        assertThat(outcome.err).contains("Matching", "100% Done");
        assertThat(RowFile.open(directory.resolve("golden.xlsx"), ReadOptions.DETECT)
                        .columns())
                .startsWith("cluster_id", "cluster_size", "id");
        assertThat(directory.resolve("report.html"))
                .content()
                .contains("Learned weights", "Match probability", "Most doubtful clusters", "Largest clusters");
        assertThat(directory).isDirectoryNotContaining("glob:**.part");

        Files.writeString(
                directory.resolve("truth.csv"),
                IntStream.range(0, 250)
                        .mapToObj(i -> "r" + i + "," + i % 200 + "\n")
                        .collect(Collectors.joining("", "id,cluster\n", "")));
        assertThat(run("evaluate @out.csv @truth.csv").out).contains("F1         1.0000", "50 found, 50 true, 50 both");

        run("dedupe @in.csv --id id --config @rules.json --out @again.csv");
        assertThat(directory.resolve("again.csv")).hasSameBinaryContentAs(directory.resolve("out.csv"));
    }

    @Test
    void aFileAsExcelSavesItLearnsTheSameConfiguration() throws IOException {
        Files.writeString(
                directory.resolve("excel.csv"),
                "Our people\r\n\r\n" + people(";", "d/M/yyyy").replace("\n", "\r\n"),
                Charset.forName("windows-1252"));
        run("dedupe @in.csv --id id --out @a.csv --save-config @a.json");
        assertThat(run("dedupe @excel.csv --id ID --out @b.csv --save-config @b.json").err)
                .contains("Windows-1252", "Line 3");

        assertThat(directory.resolve("b.json")).hasSameBinaryContentAs(directory.resolve("a.json"));
    }

    @Test
    void neverOverwritesItsInput() throws IOException {
        Files.createSymbolicLink(directory.resolve("soft.csv"), directory.resolve("in.csv"));
        Files.createLink(directory.resolve("hard.csv"), directory.resolve("in.csv"));
        for (String name : List.of("in.csv", "./in.csv", "soft.csv", "hard.csv")) {
            run("dedupe @in.csv --out @" + name).isRefusal("never overwritten");
        }
        run("dedupe @in.csv --out @out.csv --report @in.csv").isRefusal("--report");
        assertThat(directory.resolve("in.csv")).hasContent(people(",", "yyyy-MM-dd"));
    }

    @Test
    void mistakesAreNamedAndWriteNothing() throws IOException {
        run("dedupe @none.csv --out @out.csv").isRefusal("none.csv", "no such file");
        run("dedupe @in.csv --out @no/out.csv").isRefusal("Cannot write", "no such file or directory");
        run("dedupe @in.csv --out @out.xls").isRefusal(".xlsx");
        run("dedupe @in.csv --out @out.csv --golden @out.csv").isRefusal("already writes");
        run("dedupe @in.csv --out @out.csv --id idd").isRefusal("nearest known name is 'id'");
        run("dedupe @in.csv --out @out.csv --config @in.csv").isRefusal("in.csv is not valid JSON at line 1");
        run("dedupe @in.csv --out @out.csv --date-order first").isRefusal("day-first or month-first");
        Files.writeString(directory.resolve("other.csv"), "a,b\nx,y\n");
        run("dedupe @in.csv --link @other.csv --out @out.csv").isRefusal("no column name in common");
        run("import @in.csv --tenant t").isRefusal("KINDRED_TOKEN");
        run("import @in.csv --tenant t --url localhost:8080").isRefusal("--url");
        assertThat(directory.resolve("out.csv")).doesNotExist();
    }

    /** Rows 200 to 249 repeat the first fifty people, each with one slip. */
    private static String people(String separator, String datePattern) {
        List<String> syllables = List.of("ka", "lo", "mi", "ren", "so", "tü", "va", "ber", "di", "no", "ph", "gra");
        StringBuilder text = new StringBuilder(
                        String.join(separator, "id", "first_name", "last_name", "born", "email", "phone"))
                .append('\n');
        for (int row = 0; row < 250; row++) {
            Random dice = new Random(new Random(row % 200).nextLong());
            Supplier<String> name = () ->
                    dice.ints(3, 0, syllables.size()).mapToObj(syllables::get).collect(Collectors.joining());
            String[] cells = {
                "r" + row,
                name.get(),
                name.get(),
                LocalDate.of(1940, 1, 1)
                        .plusDays(dice.nextInt(20_000))
                        .format(DateTimeFormatter.ofPattern(datePattern)),
                name.get().replace('ü', 'u') + dice.nextInt(1000) + "@example.org",
                "0" + (700_000_000 + dice.nextInt(99_999_999))
            };
            if (row >= 200) {
                int slip = 1 + row % 5;
                cells[slip] = slip <= 2 ? cells[slip] + "e" : "";
            }
            text.append(String.join(separator, cells)).append('\n');
        }
        return text.toString();
    }

    /** An {@code @} stands for the test's directory. */
    private Outcome run(String command) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = KindredCommand.commandLine((settings, ready) -> fail("No server may start"), Map.of())
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Stream.of(command.split(" ", -1))
                        .map(word -> word.replace("@", directory + "/"))
                        .toArray(String[]::new));
        return new Outcome(code, out.toString(), err.toString());
    }
}
