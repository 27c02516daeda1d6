package kindred.pipeline.task.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.model.json.Json;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.TaskBench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExternalMatchTest {
    private final Bench bench = new Bench(new Model()
                    .suspect("Last", "{'exact':[@Last]}")
                    .group(Model.PERSON, "Town", "'type':'suspect','scope':'INTERNAL','rule':{'exact':[@Town]}"))
            .load(person("a", "Last=Lee"), person("b", "Last=Lee"), person("c", "Last=Müller", "Town=Oslo"));

    private Path bucket;
    private ExternalMatch kind;
    private TaskBench kit;

    @BeforeEach
    void storage(@TempDir Path root) throws IOException {
        bucket = Files.createDirectories(root.resolve(bench.tenant().id()).resolve("box"));
        kind = new ExternalMatch(bench.transactions, new Storage(root), 2);
        kit = new TaskBench(bench, kind);
    }

    @Test
    void aBadLineFailsAloneAndNothingIsStored() throws IOException {
        bench.events();
        UUID id = start(
                String.join(
                                "\r\n",
                                "[" + line("x", "Last=Lee") + "]",
                                "",
                                "{\"Featherstonehaugh",
                                line("y", "Town=Oslo"),
                                "[1,2]",
                                line("z", "Shoe=9"),
                                "x".repeat(InputLines.LONGEST_LINE + 5),
                                line("w", "Last=Müller"))
                        .getBytes(UTF_8),
                "fileFormat=json_v2",
                "pathOut=out/result.jsonl",
                "selectAttributes=Town");
        Files.delete(bucket.resolve("in"));
        JsonNode state = kit.complete(id);

        List<JsonNode> lines = lines(id, "matches.jsonl");
        assertThat(lines).extracting(line -> line.get("index").asInt()).containsExactly(0, 1, 2, 3, 4, 5, 6);
        assertThat(lines).extracting(line -> line.get("matches").size()).containsExactly(2, 0, 0, 0, 0, 0, 1);
        assertThat(lines.get(6).at("/matches/0/attributes/Town/0/value").asText())
                .isEqualTo("Oslo");
        assertThat(lines(id, "rejected.jsonl"))
                .extracting(line -> line.get("line") + ":" + line.at("/errors/errorCode"))
                .containsExactly("3:150", "5:150", "6:9003", "7:131");
        assertThat(new String(kit.download(id, "rejected.jsonl"), UTF_8)).doesNotContain("Featherstonehaugh");
        assertThat(Stream.of("numberOfMatchedObjects", "numberOfMatches", "numberOfFailedObjects")
                        .map(key -> state.get(key).asInt()))
                .containsExactly(2, 3, 4);
        assertThat(bucket.resolve("out/result.jsonl")).hasBinaryContent(kit.download(id, "matches.jsonl"));
        assertThat(bench.events()).isEmpty();
    }

    @Test
    void jsonHasALineForEachMatchWithinTheSliceAndTheLimit() throws IOException {
        String array = IntStream.range(0, 6)
                .mapToObj(n -> line("k" + n, "Last=Lee"))
                .collect(Collectors.joining(",\n", "[\n", "\n]"));
        UUID id =
                start(array.getBytes(UTF_8), "skipEntitiesCount=1", "entitiesLimit=3", "maxPotentialMatchesPerChunk=1");

        assertThat(kit.complete(id).get("numberOfTruncatedObjects").asInt()).isEqualTo(3);
        assertThat(lines(id, "matches.jsonl"))
                .extracting(line -> line.get("index")
                        + line.at("/input/crosswalks/0/value").asText()
                        + line.get("uri").asText())
                .containsExactly(Stream.of("1k1", "2k2", "3k3")
                        .map(start -> start + bench.id("a").entityUri())
                        .toArray(String[]::new));
    }

    @Test
    void readsFilesAsTheyAreSavedAndWritesCsvAsText() throws IOException {
        String untyped = person("=1+1", "Last=Müller")
                .edit(json -> json.remove("type"))
                .json()
                .toString();
        for (List<String> saved : List.of(
                List.of("\ufeff", "UTF-8", "UTF-8"),
                List.of("\ufeff", "UTF-16LE", "UTF-8"),
                List.of("", "windows-1252", "windows-1252"))) {
            UUID id = start(
                    (saved.get(0) + untyped).getBytes(Charset.forName(saved.get(1))),
                    "fileFormat=csv",
                    "entityType=Person",
                    "fileEncoding=" + saved.get(2));
            kit.complete(id);
            assertThat(new String(kit.download(id, "matches.csv"), UTF_8).lines())
                    .containsExactly(
                            "index,crosswalk,uri,matchRules,matchScore,relevance",
                            "0,'=1+1," + bench.id("c").entityUri() + "," + Model.group("Last") + ",40,");
        }
    }

    @Test
    void anEmptyFileGivesAnEmptyResult() throws IOException {
        kit.complete(start(new byte[0], "pathOut=none"));
        assertThat(bucket.resolve("none")).isEmptyFile();
    }

    @Test
    void theResultCanBeDownloadedEvenIfItCannotBeDelivered() throws IOException {
        UUID id = start(line("x", "Last=Lee").getBytes(UTF_8), "pathOut=in/below");

        assertThat(kit.run(id).error()).contains("'pathOut'").doesNotContain(bucket.toString());
        assertThat(lines(id, "matches.jsonl")).hasSize(2);
    }

    @Test
    void aBadRequestIsRefusedBeforeATaskExists() {
        assertThatThrownBy(() -> start(new byte[0], "rules=" + Model.group("Lost")))
                .hasMessageContaining("match group");
        assertThatThrownBy(() -> start(new byte[0], "fileEncoding=morse")).hasMessageContaining("no known encoding");
        assertThatThrownBy(() -> start(new byte[0], "pathOut=../out")).hasMessageContaining("leads out");
        assertThat(kit.reads.count(bench.tenant(), false)).isZero();
    }

    private UUID start(byte[] file, String... settings) throws IOException {
        Files.write(bucket.resolve("in"), file);
        Map<String, String> parameters = new HashMap<>(Map.of("bucket", "box", "path", "in"));
        Stream.of(settings)
                .map(setting -> setting.split("=", 2))
                .forEach(setting -> parameters.put(setting[0], setting[1]));
        return kind.start(kit.tasks, bench.tenant(), "ops", parameters).id();
    }

    private List<JsonNode> lines(UUID id, String file) {
        return new String(kit.download(id, file), UTF_8).lines().map(Json::read).toList();
    }

    private static String line(String key, String... values) {
        return person(key, values).json().toString();
    }
}
