package kindred.pipeline.task.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import kindred.model.json.Json;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.task.TaskFilter;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import kindred.pipeline.testing.TaskBench;
import org.junit.jupiter.api.Test;

class ExportTest {
    private final Bench bench = new Bench(new Model().automatic("Email", "{'exact':[@Email]}"));
    private final TaskBench kit = new TaskBench(
            bench,
            new EntityExport(bench, bench.transactions, 2),
            new RelationExport(bench, bench.transactions, 2),
            new MergeTreeExport(2));

    @Test
    void csvHasAColumnForEachPathAndKeepsFormulasAsText() {
        bench.load(
                person("a", "First==1+1", "Phone=1", "Phone=2", "Secret=s").at("home", "City=Oslo, \"Sentrum\""),
                person("b", "First=Åse"));

        List<NamedCsvRecord> rows = csv(export(EntityExport.TYPE, Map.of(EntityWalk.TYPE, "Person")));

        assertThat(rows.get(0).getHeader())
                .startsWith("uri", "type", "label", "First")
                .contains("Address.Use")
                .doesNotContain("Parcel");
        assertThat(rows).extracting(row -> row.getField("First")).containsExactly("'=1+1", "Åse");
        assertThat(rows.get(0).getFieldsAsMap())
                .containsEntry("uri", bench.id("a").entityUri())
                .containsEntry("Phone", "1|2")
                .containsEntry("Secret", "s")
                .containsEntry("Address.City", "Oslo, \"Sentrum\"");
    }

    @Test
    void anExportOfNothingIsStillADocumentWithTheSelectedColumns() {
        Map<String, String> parameters = Map.of(
                Export.SELECT, "attributes.Address,attributes.Secret,attributes.Last", Export.SEND_HIDDEN, "false");
        assertThat(export(EntityExport.TYPE, parameters))
                .isEqualTo("uri,type,label,Last,Address.Street,Address.City,Address.Use\r\n");
        assertThat(Json.read(export(EntityExport.TYPE, Map.of(Export.FORMAT, "JSON"))))
                .isEqualTo(Json.array());
        assertThat(export(MergeTreeExport.TYPE, Map.of())).isEmpty();
    }

    @Test
    void everyRecordAppearsOnceAlthoughEntitiesMergeBehindTheExport() {
        bench.load(IntStream.range(0, 7)
                .mapToObj(n -> person("k" + n, "Email=" + n))
                .toArray(Post[]::new));
        UUID id = kit.start(EntityExport.TYPE, Map.of(Export.FORMAT, "JSON"));
        kit.chunk(id);
        long begun = kit.get(id).updated().time();
        await().until(() -> bench.transactions.now() > begun);
        bench.load(person("k5", "Email=0"), person("k4", "Email=3"), person("later", "Email=9"));
        assertThat(bench.entities("k0", "k3")).containsExactlyInAnyOrder("k0+k5", "k3+k4");
        kit.complete(id);

        assertThat(keys(Json.read(text(id, "entities.json.gz"))))
                .containsExactly("k0", "k1", "k2", "k3", "k4", "k5", "k6");
        assertThat(kit.get(id).work().processed()).isEqualTo(7);
    }

    @Test
    void theFileIsOneGzipMemberHoweverManyChunksWroteIt() {
        bench.load(IntStream.range(0, 9)
                .mapToObj(n -> person("k" + n, "Email=" + n))
                .toArray(Post[]::new));
        UUID id = kit.start(EntityExport.TYPE, Map.of(Export.FORMAT, "JSON"));
        kit.complete(id);
        byte[] file = kit.download(id, "entities.json.gz");

        byte[] text = gunzip(file);
        assertThat(keys(Json.read(text))).hasSize(9);
        assertThat(ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(file.length - 4))
                .as("the last member's size")
                .isEqualTo(text.length);
    }

    @Test
    void eachPartIsAWholeDocument() {
        bench.load(IntStream.range(0, 7)
                .mapToObj(n -> person("k" + n, "Email=" + n))
                .toArray(Post[]::new));
        UUID id = kit.start(
                EntityExport.TYPE,
                Map.of(Export.FORMAT, "JSON", Export.SELECT, "uri", Export.NAME, "all", Export.PART_SIZE, "70"));
        kit.complete(id);

        assertThat(kit.results(id)).containsExactly("all-00001.json.gz", "all-00002.json.gz", "all-00003.json.gz");
        assertThat(kit.results(id))
                .extracting(name -> Json.read(text(id, name)).size())
                .containsExactly(3, 3, 1);
    }

    @Test
    void filtersTimesAndActivenessChooseTheEntities() {
        bench.load(
                person("a", "Last=Lee"),
                person("b", "Last=Kim"),
                person("c", "Last=Lee"),
                person("d", "Last=Lee"),
                person("ended", "Last=Park").edit(json -> json.put("endDate", 1000)));
        UUID id = kit.start(
                EntityExport.TYPE,
                Map.of(Export.FORMAT, "JSON"),
                TaskFilter.input(List.of("equals(attributes.Last,'Lee')", " ")));
        kit.complete(id);

        assertThat(keys(Json.read(text(id, "entities.json.gz")))).containsExactly("a", "c", "d");
        assertThat(keys(Json.read(
                        export(EntityExport.TYPE, Map.of(Export.FORMAT, "JSON", TaskFilter.ACTIVENESS, "NOT_ACTIVE")))))
                .containsExactly("ended");
        assertThat(csv(export(EntityExport.TYPE, Map.of(EntityWalk.TILL, "1000"))))
                .isEmpty();
        assertThat(csv(export(EntityExport.TYPE, Map.of(EntityWalk.SINCE, "1000"))))
                .hasSize(5);
    }

    @Test
    void relationsNameTheirEnds() {
        bench.load(Stream.of("a", "b", "c")
                .map(key -> person(key).at("home", "City=Oslo", "Use=" + key))
                .toArray(Post[]::new));

        List<NamedCsvRecord> rows = csv(export(RelationExport.TYPE, Map.of()));

        assertThat(rows).extracting(row -> row.getField("Use")).containsExactly("a", "b", "c");
        assertThat(rows.get(1).getFieldsAsMap())
                .containsEntry("startObject", bench.id("b").entityUri())
                .containsEntry("endObject", bench.id("home").entityUri());
        assertThat(Json.read(export(RelationExport.TYPE, Map.of(Export.FORMAT, "JSON", Export.SELECT, "uri"))))
                .hasSize(3)
                .allSatisfy(relation ->
                        assertThat(relation.fieldNames()).toIterable().containsExactly("uri"));
    }

    @Test
    void mergeTreesComeOneALineOrAsAnArray() {
        bench.load(person("a", "Email=1"), person("b", "Email=2"), person("c", "Email=1"));

        List<JsonNode> lines =
                export(MergeTreeExport.TYPE, Map.of()).lines().map(Json::read).toList();

        assertThat(lines).hasSize(2);
        assertThat(lines.get(0).at("/merges/0/losers/0/crosswalks/0/value").asText())
                .isEqualTo("c");
        assertThat(Json.read(export(MergeTreeExport.TYPE, Map.of(MergeTreeExport.AS_ARRAY, "true"))))
                .containsExactlyElementsOf(lines);
    }

    private String export(String type, Map<String, String> parameters) {
        UUID id = kit.start(type, parameters);
        kit.complete(id);
        assertThat(kit.results(id)).hasSize(1);
        return text(id, kit.results(id).get(0));
    }

    private String text(UUID id, String name) {
        return new String(gunzip(kit.download(id, name)), UTF_8);
    }

    private static byte[] gunzip(byte[] file) {
        try (InputStream text = new GZIPInputStream(new ByteArrayInputStream(file))) {
            return text.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static List<NamedCsvRecord> csv(String text) {
        return CsvReader.builder().ofNamedCsvRecord(text).stream().toList();
    }

    private static List<String> keys(JsonNode entities) {
        return entities.valueStream()
                .flatMap(entity -> entity.get("crosswalks").valueStream())
                .map(crosswalk -> crosswalk.get("value").asText())
                .toList();
    }
}
