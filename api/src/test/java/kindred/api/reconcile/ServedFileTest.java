package kindred.api.reconcile;

import static kindred.api.reconcile.Register.form;
import static kindred.api.reconcile.Register.quoted;
import static kindred.api.testing.Api.ok;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import kindred.api.testing.Api;
import kindred.cli.files.ServedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** {@code kindred reconcile}, with the tests' server in place of one of its own. */
@QuarkusTest
class ServedFileTest {
    private static final String SHOPS = """
            shop no;Shop name;town
            s-1;Café Aurora;Porto
            s-2;Harbour Books;Leith
            s-3;Harbour Books;Cork
            s-4;Nordlys Bakeri;Tromsø
            s-5;Nordlys Bakeri;Tromsø
            s-5;Twice;Nowhere
            """;

    private final StringWriter printed = new StringWriter();

    @Test
    void everyRowIsAnEntityUnderItsOwnIdAndTheUrlOutlastsARestart(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("shops.csv"), SHOPS);
        serve(file, "shop no", "shop name");
        assertThat(printed.toString()).contains("Loaded 5 rows", "Rows left out, as for a missing or repeated id: 1");
        String url = printed.toString().replaceAll("(?s).*  (http\\S+).*", "$1");
        serve(file, "shop no", "shop name");

        JsonNode answer = ok(form("queries", quoted("""
                {'exact':{'query':'café aurora'},'typo':{'query':'Aurroa Cafe'},'twins':{'query':'Nordlys Bakeri'},
                 'town':{'query':'Harbour Books','properties':[{'pid':'town','v':'Cork'}]}}""")).post(url));
        assertThat(answer.valueStream()
                        .map(one -> one.get("result")
                                .valueStream()
                                .map(found -> found.get("id").asText()
                                        + (found.get("match").asBoolean() ? "!" : ""))
                                .collect(Collectors.joining(" "))))
                .containsExactly("s-1!", "s-1", "s-4 s-5", "s-3! s-2");
        assertThat(ok(form("extend", quoted("{'ids':['s-2'],'properties':[{'id':'Town'}]}"))
                                .post(url))
                        .at("/rows/s-2/Town/0/str")
                        .asText())
                .isEqualTo("Leith");
    }

    @Test
    void aWrongColumnIsRefusedWithTheNearestName(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("shops.csv"), SHOPS);
        assertThatThrownBy(() -> serve(file, "shop no", "shopnme")).hasMessageContainingAll("--name", "'Shop name'");
        assertThatThrownBy(() -> serve(file, "town", "town")).hasMessageContaining("different columns");
    }

    private void serve(Path file, String id, String name) {
        PrintWriter out = new PrintWriter(printed);
        CommandLine.populateCommand(new ServedFile(), file.toString(), "--id", id, "--name", name)
                .serve(
                        task -> {
                            task.accept("http://127.0.0.1:" + RestAssured.port, Api.operatorToken());
                            return 0;
                        },
                        out,
                        out);
    }
}
