package kindred.pipeline.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.tenant.WriteLimits;
import kindred.pipeline.ingest.Admission;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.TaskBench;
import kindred.pipeline.work.Turns;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ImportTaskTest {
    private static final String PEOPLE = """
            Customers

            key;First;last;Born;Address.City;shoe
            a;Ann;Lee;13/02/1990;Ely;38
            b;Bo;Li;31/02/1990;Ely;
            ;Cy;Ng;;;
            a;=Di;Ott;;;
            e;Ed;Poe;;;1;2
            f;;;;;40
            g;Gus;Ray;01/02/1990;;
            """;

    private final Bench bench = new Bench(new Model());
    private final Saved saved = new Saved();
    private final TaskBench tasks = new TaskBench(bench, new ImportTask(saved, 2));
    private final Imports imports = new Imports(bench.transactions, tasks.tasks, saved);

    /** Keeps the bench's configuration, and can die between saving one and answering. */
    private final class Saved implements TenantConfigurations {
        ObjectNode document;
        boolean dies;

        @Override
        public Optional<ObjectNode> document(String tenant) {
            return Optional.ofNullable(document);
        }

        @Override
        public void replace(String tenant, String user, ObjectNode next, long expectedVersion) {
            assertThat(bench.tenant().configurationVersion()).isEqualTo(expectedVersion);
            document = next;
            bench.configure(next);
            if (dies) {
                throw new Refusal(ErrorCode.UNAVAILABLE, "Gone");
            }
        }
    }

    @BeforeEach
    void configure() {
        ObjectNode document = new Model().json();
        ((ArrayNode) document.at("/entityTypes/0/attributes"))
                .addObject()
                .put("uri", Model.PERSON + "/attributes/Born")
                .put("type", "Date");
        saved.replace("", "", document, 1);
    }

    @Test
    void loadingWaitsForTheMatcherAndKeepsToHalfOfTheBacklogLimit() {
        AtomicLong clock = new AtomicLong();
        Admission admission =
                new Admission(bench.transactions, new WriteLimits(4, 0), () -> clock.addAndGet(1_000_000_000));
        TaskBench limited = new TaskBench(bench, new ImportTask(saved, 1000, admission));
        UUID id = start("key,First\na,Ann\nb,Bo\nc,Cy\nd,Di\ne,Ed\n", Map.of("id", "key", "source", "CRM"));

        Turns.Result last = Stream.generate(() -> limited.chunk(id))
                .filter(result -> result != Turns.Result.MORE)
                .findFirst()
                .orElseThrow();

        assertThat(last).isEqualTo(Turns.Result.BUSY);
        assertThat(bench.read(session -> session.queue().backlog()).size()).isEqualTo(2);
        assertThat(limited.complete(id).get("loaded").asInt()).isEqualTo(5);
    }

    @Test
    void soundRowsAreLoadedAndTheOthersComeBack() {
        UUID id = start(PEOPLE, Map.of("id", "key", "source", "CRM"));
        JsonNode state = tasks.complete(id);

        assertThat(Stream.of("loaded", "rejected", "keptAsText")
                        .map(key -> state.get(key).asInt()))
                .containsExactly(3, 4, 1);
        assertThat(state.get("ignoredColumns")).hasToString("[\"shoe\"]");
        assertThat(Stream.of("a", "b", "g").flatMap(key -> bench.values(key, "Born").stream()))
                .containsExactly("1990-02-13", "1990-02-31", "1990-02-01");
        assertThat(bench.values("a", "First")).containsExactly("Ann");
        assertThat(bench.values("b", "Address.City")).containsExactly("Ely");
        assertThat(new String(tasks.download(id, ImportTask.REJECTED), UTF_8)).isEqualTo("""
                import_line,import_reason,key,First,last,Born,Address.City,shoe
                6,The row has no id,,Cy,Ng,,,
                7,The row has the same id as line 4,a,'=Di,Ott,,,
                8,"The row has 7 cells, but the header has 6; a cell with the separator in it must be quoted",e,Ed,Poe,,,1,2
                9,The row has no value in any column that goes to an attribute,f,,,,,40
                """);
        assertThat(tasks.results(id)).containsExactly(ImportTask.REJECTED);
    }

    @Test
    void theSameFileAgainChangesNothingHoweverItIsSaved() {
        tasks.complete(start("First,Last,Address.City\nAnn,Lee,Ely\nAnn,Lee,Ely\nBo,Li,Rye\n", Map.of()));
        assertThat(bench.eventTypes())
                .filteredOn("ENTITY_CREATED"::equals)
                .as("three people and two places")
                .hasSize(5);

        tasks.complete(start("\uFEFFLAST;first;address city\r\nLi;Bo;Rye\r\nLee;Ann;Ely\r\nLee;Ann;Ely\r\n", Map.of()));
        assertThat(bench.eventTypes()).as("new events").isEmpty();
    }

    @Test
    void aChangedRowUpdatesItsRecord() {
        tasks.complete(start("key,First\na,Ann\n", Map.of("id", "key", "source", "CRM")));
        ObjectId ann = bench.id("a");
        String mapping = "{\"id\":\"key\",\"source\":\"CRM\",\"updateDate\":\"changed\"}";
        byte[] file = "key,First,changed\na,Anne,31.01.2024\n".getBytes(UTF_8);
        tasks.complete(imports.start(
                        bench.tenant(), "ops", ImportRequest.of(Map.of(), Optional.of(mapping)), file, file.length)
                .id());

        assertThat(bench.id("a")).isEqualTo(ann);
        assertThat(bench.values("a", "First")).containsExactly("Anne");
        assertThat(bench.entity("a").records())
                .singleElement()
                .extracting(record -> record.crosswalk().updateDate())
                .isEqualTo(1_706_659_200_000L);
    }

    @Test
    void aFaultOfTheWholeFileStoresNothing() {
        String late = "First,Last\n" + "Ann,Lee\n".repeat(300) + "\"Bo,Li\n";
        assertThat(tasks.run(start(late, Map.of())).error()).startsWith("Line 302");
        assertThat(tasks.run(start("First,Born\nAnn,01/02/1990\n", Map.of())).error())
                .contains("'Born'", "dateOrder");
        assertThatThrownBy(() -> start("First\nAnn\n", Map.of("id", "key")))
                .hasMessageContaining("unknown column 'key'");
        assertThat(bench.eventTypes()).isEmpty();
    }

    @Test
    void aFileMayArriveInPartsAndAPartTwice() {
        byte[] file = PEOPLE.getBytes(UTF_8);
        ImportRequest request = ImportRequest.of(Map.of("id", "key", "source", "CRM"), Optional.empty());
        UUID id = imports.start(bench.tenant(), "ops", request, Arrays.copyOf(file, 20), file.length)
                .id();
        tasks.chunk(id);
        assertThat(tasks.get(id).work().state()).contains("Receiving");

        assertThatThrownBy(() -> imports.append(bench.tenant(), "ops", id, 21, new byte[1]))
                .hasMessageContaining("20 have arrived");
        assertThatThrownBy(() -> imports.append(bench.tenant(), "other", id, 20, new byte[1]))
                .hasMessageContaining("Only the client");
        for (int time = 0; time < 2; time++) {
            assertThat(imports.append(bench.tenant(), "ops", id, 20, Arrays.copyOfRange(file, 20, 60)))
                    .isEqualTo(60);
        }
        byte[] rest = Arrays.copyOfRange(file, 50, file.length);
        imports.append(bench.tenant(), "ops", id, 50, rest);

        assertThat(tasks.complete(id).get("loaded").asInt()).isEqualTo(3);
        assertThat(imports.append(bench.tenant(), "ops", id, 50, rest)).isEqualTo(file.length);
    }

    @Test
    void aStoppedImportKeepsWhatItDid() {
        UUID id = start(PEOPLE, Map.of("id", "key", "source", "CRM"));
        while (tasks.get(id).work().processed() < 4) {
            assertThat(tasks.chunk(id)).isEqualTo(Turns.Result.MORE);
        }
        tasks.tasks.stop(bench.tenant(), "ops", id);

        assertThat(bench.find("b")).isPresent();
        assertThat(bench.find("g")).isEmpty();
        assertThat(new String(tasks.download(id, ImportTask.REJECTED), UTF_8)).hasLineCount(3);
    }

    @Test
    void learningReplacesAConfigurationOnlyWhenToldAndOnceAcrossACrash() {
        String file = "key,given name,surname,born\n"
                + IntStream.range(0, 12)
                        .mapToObj(i -> "k%d,%s,%s,%d/3/19%d\n"
                                .formatted(
                                        i,
                                        List.of("Ann", "Bo", "Cy", "Di").get(i % 4),
                                        List.of("Lee", "Ng", "Poe").get(i % 3),
                                        10 + i,
                                        60 + i))
                        .collect(Collectors.joining());
        Map<String, String> learn = Map.of("learn", "true", "id", "key", "source", "CRM");
        assertThatThrownBy(() -> start(file, learn)).hasMessageContaining("replaceConfiguration");

        saved.dies = true;
        UUID id = start(file, Map.of("learn", "true", "id", "key", "source", "CRM", "replaceConfiguration", "true"));
        assertThatThrownBy(() -> tasks.run(id)).hasMessage("Gone");
        assertThat(tasks.complete(id).get("loaded").asInt()).isEqualTo(12);
        assertThat(bench.values("k1", "Born")).containsExactly("1961-03-11");
        assertThat(bench.tenant().configuration().entityType("Record").attributes())
                .containsOnlyKeys("GivenName", "Surname", "Born");

        assertThat(bench.eventTypes()).hasSize(12);
        assertThat(tasks.complete(start(file, learn)).get("learned").asBoolean())
                .isFalse();
        assertThat(bench.tenant().configurationVersion()).isEqualTo(3);
        assertThat(bench.eventTypes()).as("new events").isEmpty();
    }

    private UUID start(String file, Map<String, String> options) {
        byte[] bytes = file.getBytes(UTF_8);
        return imports.start(bench.tenant(), "ops", ImportRequest.of(options, Optional.empty()), bytes, bytes.length)
                .id();
    }
}
