package kindred.files.dedupe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.stream.Stream;
import kindred.files.Fixtures;
import kindred.files.Format;
import kindred.files.ReadOptions;
import kindred.files.Shop;
import kindred.learning.Accuracy;
import kindred.learning.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Under written rules, so that the clusters are certain. */
class ResultTest {
    private static final String PEOPLE = """
            id,first,last,born,email,town,phone number,note
            a,Ann,Lee,1990-02-13,a@x.org,Ely,01,new
            b,Bo,Li,1990-02-31,,Rye,,=1+1
            c,Anne,Lee,13 Feb 1990,b@x.org,Ely,02,new
            d,Annie, lee ,13/02/1990,,Hull,,old
            e,Bo,Li,31.02.1990,,,,<img src=x onerror=alert(1)>
            f,Cy,Ng,,,,,
            """;

    @TempDir
    Path directory;

    private interface Writing {
        void to(OutputStream out) throws IOException;
    }

    @Test
    void rowsComeBackAsWrittenWithTheirClusters() throws IOException {
        Result result = run(PEOPLE);
        assertThat(text(out -> ClusteredRows.write(result, Format.CSV, out))).isEqualTo("""
                id,first,last,born,email,town,phone number,note,cluster_id
                a,Ann,Lee,1990-02-13,a@x.org,Ely,01,new,1
                b,Bo,Li,1990-02-31,,Rye,,'=1+1,2
                c,Anne,Lee,13 Feb 1990,b@x.org,Ely,02,new,1
                d,Annie, lee ,13/02/1990,,Hull,,old,1
                e,Bo,Li,31.02.1990,,,,<img src=x onerror=alert(1)>,2
                f,Cy,Ng,,,,,,3
                """);
        assertThat(result.summary())
                .containsExactly("6 rows describe 3 entities", "2 clusters have more than one row; the largest has 3");
    }

    @Test
    void goldenRowsFollowSurvivorship() throws IOException {
        Result result = run(PEOPLE);
        assertThat(text(out -> GoldenRows.write(result, Format.CSV, out)).lines())
                .hasSize(4)
                .startsWith(
                        "cluster_id,cluster_size,id,first,last,born,email,town,phone number,note",
                        "1,3,a,Annie,lee,1990-02-13,b@x.org|a@x.org,Ely,02,new");
    }

    @Test
    void theReportShowsValuesAsText() throws IOException {
        Result result = run(PEOPLE.replace("note", "<b>{}"));
        assertThat(text(out -> Report.write(result, out)))
                .contains(
                        "&#60;img src=x onerror=alert(1)&#62;",
                        "&#60;b&#62;{}",
                        "NameAndBirth",
                        "Cluster 1, 3 rows",
                        "default-src 'none'")
                .doesNotContain("<img", "<script", "http://", "https://");
    }

    @Test
    void jsonLinesKeepTheirShapeAndAnEarlierClusterItsValue() throws IOException {
        Result result = run("{\"id\":1,\"last\":\"Lee\",\"phone\":{\"number\":null},\"cluster_id\":9}\n");
        assertThat(text(out -> ClusteredRows.write(result, Format.JSON_LINES, out)))
                .isEqualTo(
                        "{\"id\":1,\"last\":\"Lee\",\"phone\":{\"number\":null},\"previous_cluster_id\":9,\"cluster_id\":\"1\"}\n");
        assertThat(text(out -> ClusteredRows.write(result, Format.TSV, out)))
                .startsWith("id\tlast\tphone.number\tprevious_cluster_id\tcluster_id\n");
    }

    @Test
    void linkingPairsRowsOfDifferentFilesOnly() {
        Result result = run(
                "id,last,born\n1,Lee,1990-02-13\n2,Ng,1980-01-01\n3,Ng,1980-01-01\n4,02134,1970-01-01\n",
                "BORN;Last;ID;shoe\n2/13/1990;Lee;1;38\n1/1/1970;2134;2;40\n");
        assertThat(result.clustering().labels()).containsExactly(0, 1, 2, 3, 0, 3);
        assertThat(result.notes()).anyMatch(note -> note.endsWith("has them: shoe"));
    }

    @Test
    void anOpenDateOrderIsRefusedWhereItMatters() {
        assertThatThrownBy(() -> run("id,last,born\n1,Lee,1/2/1990\n2,Lee,1990-02-01\n"))
                .hasMessageContainingAll("'born'", "--date-order");
        assertThat(run("id,last,seen\n1,Lee,1/2/1990\n").notes()).anyMatch(note -> note.contains("'seen'"));
    }

    @Test
    void evaluationPairsRowsById() {
        Evaluation evaluation = Evaluation.of(
                source("name,ID,cluster_id\nx,a,1\nx,b,1\nx,c,1\nx,d,\nx,z,1\n"),
                source("id;person\nd;q\nc;q\nb;p\na;p\ne;p\n"),
                null,
                null,
                null);
        assertThat(evaluation).isEqualTo(new Evaluation(new Accuracy(3, 4, 1), 5, 1, 1));
        assertThatThrownBy(() ->
                        Evaluation.of(source("id,cluster\na,1\na,2\n"), source("id,cluster\na,1\n"), null, null, null))
                .hasMessageContaining("line 3 repeats");
    }

    private Result run(String... contents) {
        Dataset data = Dataset.read(Stream.of(contents).map(this::source).toList(), ReadOptions.DETECT, "id", true);
        return Result.byRules(data, Shop.configuration(), null, Progress.NONE);
    }

    private Dataset.Source source(String content) {
        Path file = new Fixtures(directory).write(content);
        return new Dataset.Source(file, file);
    }

    private static String text(Writing writing) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writing.to(bytes);
        return bytes.toString(UTF_8);
    }
}
