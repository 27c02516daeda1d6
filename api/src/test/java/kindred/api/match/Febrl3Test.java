package kindred.api.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.api.testing.Api;
import kindred.api.testing.Clinic;
import kindred.api.testing.TestTenant;
import org.junit.jupiter.api.Test;

/** The whole job on labelled public data: 5,000 records of 2,000 invented people, posted over HTTP. */
@QuarkusTest
class Febrl3Test {
    @Test
    void reachesItsPrecisionAndRecall() throws IOException {
        Path root = Path.of(System.getProperty("kindred.root"));
        Path data = root.resolve(Objects.requireNonNullElse(System.getenv("KINDRED_TEST_DATA"), "../shared/data"))
                .resolve("febrl3");
        assumeTrue(Files.isDirectory(data), "KINDRED_TEST_DATA has no febrl3");
        TestTenant tenant =
                TestTenant.create().configure(Files.readString(root.resolve("examples/febrl3/configuration.json")));
        List<String[]> rows = rows(data.resolve("records.csv"));
        List<JsonNode> records =
                rows.stream().skip(1).map(row -> record(rows.get(0), row)).toList();

        long start = System.nanoTime();
        List<String> posted = new ArrayList<>();
        for (int from = 0; from < records.size(); from += 1000) {
            String batch = Clinic.array(records.subList(from, from + 1000).toArray(JsonNode[]::new));
            JsonNode items = Api.ok(tenant.writer()
                    .body(batch)
                    .post("/entities?returnUriOnly=true&waitForMatch=" + (from + 1000 == records.size())));
            assertThat(Clinic.texts(items, "/successful")).containsOnly("true");
            posted.addAll(Clinic.texts(items, "/uri"));
        }
        long millis = (System.nanoTime() - start) / 1_000_000;

        List<String> found = new ArrayList<>();
        for (int from = 0; from < posted.size(); from += 1000) {
            found.addAll(Clinic.texts(
                    Api.ok(tenant.reader()
                            .body(Map.of("uris", posted.subList(from, from + 1000), "select", "uri"))
                            .post("/entities/_byUris")),
                    "/uri"));
        }
        Map<String, String> clusters =
                rows(data.resolve("truth.csv")).stream().collect(Collectors.toMap(row -> row[0], row -> row[1]));
        List<String> truth =
                rows.stream().skip(1).map(row -> clusters.get(row[0])).toList();
        double correct = pairs(IntStream.range(0, truth.size())
                .mapToObj(i -> truth.get(i) + found.get(i))
                .toList());
        double precision = correct / pairs(found);
        double recall = correct / pairs(truth);
        System.out.printf(
                "febrl3: precision %.4f, recall %.4f, %d entities, %d ms from the first post until matched%n",
                precision, recall, Set.copyOf(found).size(), millis);

        assertThat(precision).isGreaterThanOrEqualTo(0.99);
        assertThat(recall).isGreaterThanOrEqualTo(0.95);
    }

    /** No field of these files is quoted. */
    private static List<String[]> rows(Path file) throws IOException {
        List<String[]> rows = Files.readAllLines(file).stream()
                .map(line -> line.split(",", -1))
                .toList();
        assertThat(rows).allMatch(row -> row.length == rows.get(0).length);
        return rows;
    }

    private static JsonNode record(String[] header, String[] row) {
        String[] values = IntStream.range(1, row.length)
                .mapToObj(i -> header[i] + "=" + row[i])
                .toArray(String[]::new);
        return Clinic.doctor(row[0], values).put("type", "configuration/entityTypes/Person");
    }

    private static long pairs(List<String> labels) {
        return labels.stream().collect(Collectors.groupingBy(label -> label, Collectors.counting())).values().stream()
                .mapToLong(size -> size * (size - 1) / 2)
                .sum();
    }
}
